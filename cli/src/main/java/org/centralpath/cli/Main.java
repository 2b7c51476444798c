package org.centralpath.cli;

import java.nio.file.AccessDeniedException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.io.PrintWriter;
import static java.nio.charset.StandardCharsets.UTF_8;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point, and the one place where a failure becomes a message and an exit status. */
@Command(
        name = "centralpath",
        description = "Solves linear programs, and proves its answers.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {SolveCommand.class})
public final class Main {
    static final int PROVED = 0;
    static final int UNPROVED = 1;
    static final int REFUSED = 2;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(new PrintWriter(System.out, false, UTF_8), new PrintWriter(System.err, true, UTF_8), arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return new CommandLine(new Main())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExecutionExceptionHandler((failure, command, parsed) -> {
                        if (failure instanceof IOException || failure instanceof IllegalArgumentException) {
                            return refuse(err, failure);
                        }
                        throw failure;
                    })
                    .execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("centralpath: out of memory; allow more with JAVA_OPTS=-Xmx<size>");
            return UNPROVED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    static int refuse(PrintWriter err, Exception failure) {
        String cause = failure instanceof NoSuchFileException
                ? ": no such file or folder"
                : failure instanceof AccessDeniedException ? ": permission denied" : "";
        err.println("centralpath: " + failure.getMessage() + cause);
        return REFUSED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"centralpath " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}

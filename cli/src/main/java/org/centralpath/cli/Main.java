package org.centralpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.centralpath.InsufficientHeapException;
import picocli.AutoComplete;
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
        footer = "%nExit status: 0 for a proved answer, 1 for a limit or trouble, 2 for bad usage or a refused file.")
public final class Main {
    static final int PROVED = 0;
    static final int UNPROVED = 1;
    static final int REFUSED = 2;

    private Main() {}

    /** Reading a command's options takes longer than solving a small model, so only the one asked for is loaded. */
    private static final List<Map.Entry<String, Supplier<Object>>> VERBS = List.of(
            Map.entry("solve", () -> new SolveCommand()),
            Map.entry("sensitivity", () -> new SensitivityCommand()),
            Map.entry("parametric", () -> new ParametricCommand()),
            Map.entry("explain", () -> new ExplainCommand()),
            Map.entry("compare", () -> new CompareCommand()),
            Map.entry("backends", () -> new BackendsCommand()),
            Map.entry("methods", () -> new MethodsCommand()),
            Map.entry("generate-completion", () -> new AutoComplete.GenerateCompletion()),
            Map.entry("convert", () -> new ConvertCommand()),
            Map.entry("verify", () -> new VerifyCommand()),
            Map.entry("inspect", () -> new InspectCommand()));

    public static void main(String[] arguments) {
        var out = new PrintWriter(System.out, false, UTF_8);
        var err = new PrintWriter(System.err, true, UTF_8);
        Interruption.exitAfter(() -> run(out, err, arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        var commands = new CommandLine(new Main());
        var asked = VERBS.stream()
                .filter(verb -> arguments.length > 0
                        && verb.getKey().equals(arguments[0])
                        && !verb.getKey().endsWith("completion"))
                .toList();
        (asked.isEmpty() ? VERBS : asked)
                .forEach(verb ->
                        commands.addSubcommand(verb.getKey(), verb.getValue().get()));
        try {
            return commands.setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExecutionExceptionHandler((failure, command, parsed) -> {
                        if (failure instanceof IOException || failure instanceof IllegalArgumentException) {
                            return refuse(err, failure);
                        }
                        if (failure instanceof InsufficientHeapException || failure instanceof CancellationException) {
                            refuse(err, failure);
                            return UNPROVED;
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

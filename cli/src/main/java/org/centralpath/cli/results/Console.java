package org.centralpath.cli.results;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.cli.text.Printer;
import org.centralpath.core.text.Spelling;
import org.centralpath.formats.text.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's results, messages and exit status go. */
@SuppressWarnings("NullAway.Init") // picocli injects the command.
public final class Console {
    /** The name of standard input or output. */
    public static final Path STANDARD = Path.of("-");

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--quiet", description = "Print no log.")
    public boolean quiet;

    private boolean outputIsForPeople = true;
    private ExitStatus exitStatus = ExitStatus.PROVED;

    /** The files that the command line names. */
    public CommandFiles namedFiles() {
        return new CommandFiles(command);
    }

    /** Refuses outputs that would replace each other or an input. */
    public void claim(CommandFiles files) {
        files.requireDistinct();
        outputIsForPeople = !files.takesStandardOutput();
    }

    /** Where tables go: nowhere, if a result for a program has taken standard output. */
    public Printer forPeople() {
        return outputIsForPeople ? out() : new Printer(new PrintWriter(Writer.nullWriter()));
    }

    /** Keeps the worst. */
    public void note(ExitStatus status) {
        exitStatus = status.code > exitStatus.code ? status : exitStatus;
    }

    public ExitStatus exitStatus() {
        return exitStatus;
    }

    public void say(String message) {
        err().say(message);
    }

    /** A solution's warnings are in the log, but must be seen even if that is off. */
    public void warnOf(Solution solution) {
        if (quiet) {
            solution.warnings()
                    .forEach(warning -> say("warning: " + solution.model().name() + ": " + warning));
        }
    }

    /** Says what went wrong, and notes its status. */
    public void report(Failure failure) {
        say(failure.message());
        note(failure.status());
    }

    /** Says that a limit or Ctrl-C has cut some work short, such as "the analysis", and notes the exit status. */
    public void reportStop(String work, Status stop) {
        report(new Failure(work + " is incomplete: " + Spelling.of(stop), ExitStatus.UNPROVED));
    }

    /** Reports a refusal after which the command goes on. */
    public void refuse(Exception refusal) {
        report(Failure.of(refusal));
    }

    public Printer out() {
        return new Printer(command.commandLine().getOut());
    }

    public Printer err() {
        return new Printer(command.commandLine().getErr());
    }

    public static boolean isStandard(@Nullable Path file) {
        return file != null && file.toString().equals("-");
    }

    /** Writes to a file, to standard output for {@code -}, or to nowhere if no file was asked for. */
    public void write(@Nullable Path file, WholeFile.Content content) throws IOException {
        if (file == null) {
            content.writeTo(Writer.nullWriter());
        } else if (isStandard(file)) {
            PrintWriter out = command.commandLine().getOut();
            content.writeTo(out);
            out.flush();
        } else {
            try {
                WholeFile.write(file, content);
            } catch (IOException e) {
                throw Failure.naming(file.toString(), e);
            }
        }
    }
}

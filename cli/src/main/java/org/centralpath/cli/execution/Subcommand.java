package org.centralpath.cli.execution;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.centralpath.cli.results.CommandFiles;
import org.centralpath.cli.results.Console;
import org.centralpath.cli.results.ExitStatus;
import org.centralpath.cli.results.Failure;
import picocli.CommandLine.Mixin;

/** A subcommand. Its exit status is the worst that its console has noted. */
public abstract class Subcommand implements Callable<Integer> {
    @Mixin
    protected Console console = new Console();

    protected abstract void run() throws IOException;

    /** Adds what the command line does not show of the files that the command reads and writes. */
    protected void addImpliedFiles(CommandFiles files) throws IOException {}

    /** What to tell the user of something that ended the command. */
    Failure failureOf(Throwable thrown) {
        return Failure.of(thrown);
    }

    @Override
    public final Integer call() {
        try {
            CommandFiles files = console.namedFiles();
            addImpliedFiles(files);
            console.claim(files);
            run();
        } catch (NoResults alreadyReported) {
            console.note(ExitStatus.UNPROVED);
        } catch (Throwable thrown) {
            console.report(failureOf(thrown));
        }
        return console.exitStatus().code;
    }

    /** Ends a command whose models have all failed, so that its result files stay as they were. */
    static final class NoResults extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}

package org.centralpath.cli.execution;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.centralpath.Model;
import org.centralpath.cli.options.ReadOptions;
import org.centralpath.cli.results.Console;
import org.centralpath.cli.results.ExitStatus;
import org.centralpath.cli.results.Failure;
import org.centralpath.cli.results.PendingResult;
import org.centralpath.formats.ModelReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** A subcommand that reads models. */
public abstract class ReadingSubcommand extends Subcommand {
    protected static final String MODEL = "A model file, or - for standard input.";

    @Mixin
    private ReadOptions reading = new ReadOptions();

    private Duration readTime = Duration.ZERO;

    /** The file of the model being worked on, for the message of a failure. */
    private @Nullable String current;

    /** All the work on one model of several. */
    protected interface ModelTask {
        PendingResult run(Model model) throws IOException;
    }

    protected Model read(Path file) throws IOException {
        long started = System.nanoTime();
        ModelReader reader = reading.reader().withWarningsTo(warning -> console.say("warning: " + warning));
        String name = nameOf(file);
        current = name;
        try {
            Model model = Console.isStandard(file) ? reader.read(System.in, name) : reader.read(file);
            readTime = Duration.ofNanos(System.nanoTime() - started);
            return model;
        } catch (IOException e) {
            throw Failure.naming(name, e);
        }
    }

    /**
     * Reports whatever goes wrong in one model, and goes on to the next. Ends the command if none succeeds.
     *
     * @return the files that were not read because of Ctrl-C
     */
    protected List<String> forEachModel(List<Path> files, ModelTask task) throws IOException {
        // A bad option is refused once, and is no model's failure.
        reading.reader();
        boolean anySucceeded = false;
        int done = 0;
        do {
            anySucceeded |= attempt(files.get(done++), task);
        } while (done < files.size() && !Interruption.wasRequested());
        List<String> skipped =
                files.stream().skip(done).map(ReadingSubcommand::nameOf).toList();
        if (!skipped.isEmpty()) {
            console.report(new Failure(
                    "cancelled after " + done + " of " + files.size() + " models, before " + skipped.get(0),
                    ExitStatus.UNPROVED));
        }
        if (!anySucceeded) {
            throw new NoResults();
        }
        return skipped;
    }

    private boolean attempt(Path file, ModelTask task) throws IOException {
        PendingResult result;
        try {
            result = task.run(read(file));
        } catch (Throwable thrown) {
            console.report(Failure.in(nameOf(file), thrown));
            return false;
        } finally {
            current = null;
        }
        result.save();
        return true;
    }

    private static String nameOf(Path file) {
        return Console.isStandard(file) ? "stdin" : file.toString();
    }

    /** An error of input or output may concern another file than the model's. */
    @Override
    Failure failureOf(Throwable thrown) {
        return current == null || thrown instanceof IOException ? Failure.of(thrown) : Failure.in(current, thrown);
    }

    /** How long the latest model took to read. */
    protected Duration readTime() {
        return readTime;
    }
}

package org.centralpath.internal;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.centralpath.Status;
import org.centralpath.spi.Workers;

/** One solve in progress: its options, clock, threads, log and tally. */
public final class Run implements AutoCloseable {
    private final long started = System.nanoTime();
    private final Options options;
    private final double objectiveSign;
    private final Team team;
    private final Tally tally = new Tally();

    public Run(Options options, double objectiveSign) {
        this.objectiveSign = objectiveSign;
        this.options = options;
        team = new Team(options.threads());
    }

    public Options options() {
        return options;
    }

    /** The factor that turns a minimised objective into the model's, for the log. */
    public double objectiveSign() {
        return objectiveSign;
    }

    public Workers workers() {
        return team;
    }

    public Tally tally() {
        return tally;
    }

    public long nanos() {
        return System.nanoTime() - started;
    }

    public double seconds() {
        return nanos() / 1e9;
    }

    /** Whether the time is up or the thread was interrupted. */
    public boolean isOverdue() {
        return Thread.currentThread().isInterrupted()
                || Duration.ofNanos(nanos()).compareTo(options.timeLimit()) >= 0;
    }

    /** The status to stop with instead of starting another iteration, if any. */
    public Optional<Status> limitReached() {
        if (isOverdue()) {
            return Optional.of(Thread.currentThread().isInterrupted() ? Status.CANCELLED : Status.TIME_LIMIT);
        }
        boolean spent = tally.iterations + tally.simplexIterations >= options.iterationLimit();
        return spent ? Optional.of(Status.ITERATION_LIMIT) : Optional.empty();
    }

    /** Logs one line, formatted only if somebody listens. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be this module's only dependency.
    public void log(String format, Object... arguments) {
        Consumer<String> log = options.log();
        if (log != null) {
            log.accept(String.format(Locale.ROOT, format, arguments));
        }
    }

    @Override
    public void close() {
        team.close();
    }
}

package org.centralpath.core.control;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.centralpath.Listener;
import org.centralpath.PivotProgress;
import org.centralpath.core.text.Spelling;

/** Shows the progress of crossover or a simplex method to the log and the listener, at intervals of counted work. */
public final class PivotReporter {
    /** The work between two calls of the listener, in entries read: some tens of milliseconds. */
    private static final long LISTENER_INTERVAL = 20_000_000;

    /** Likewise between two lines of the log: about a second. */
    private static final long LOG_INTERVAL = 500_000_000;

    /** A method at work. Each answer but the name costs a pass over the variables. */
    public interface Source {
        String name();

        /** As in {@link PivotProgress#remaining}. */
        int remaining();

        /** The objective of the minimisation. */
        double objective();
    }

    private record Report(long pivots, int remaining, double objective, Duration elapsed) implements PivotProgress {}

    private final Limits limits;
    private final StatisticsCollector statistics;
    private final Log log;
    private final Optional<Listener> listener;
    private final double objectiveFactor;
    /** The listener hears of the first step. */
    private long sinceListener = LISTENER_INTERVAL;

    private long sinceLog;

    /** The factor turns the minimised objective into the model's, in sign and unit. */
    public PivotReporter(
            Limits limits,
            StatisticsCollector statistics,
            Log log,
            Optional<Listener> listener,
            double objectiveFactor) {
        this.limits = limits;
        this.statistics = statistics;
        this.log = log;
        this.listener = listener;
        this.objectiveFactor = objectiveFactor;
    }

    /** For a problem whose objective is not the model's, and of which only the log hears. */
    public static PivotReporter auxiliary(Limits limits, StatisticsCollector statistics, Log log) {
        return new PivotReporter(limits, statistics, log, Optional.empty(), Double.NaN);
    }

    public Limits limits() {
        return limits;
    }

    public StatisticsCollector statistics() {
        return statistics;
    }

    public Log log() {
        return log;
    }

    /** Takes note of the work since the last step. The listener may cancel. */
    public void step(long work, Source source) {
        statistics.pivotWork += work;
        sinceListener += work;
        sinceLog += work;
        if (sinceListener >= LISTENER_INTERVAL && listener.isPresent()) {
            sinceListener = 0;
            if (!listener.get().onPivots(report(source))) {
                limits.cancel();
            }
        }
        if (sinceLog >= LOG_INTERVAL && log.lines().isPresent()) {
            sinceLog = 0;
            Report now = report(source);
            String objective = String.format(Locale.ROOT, ", objective %.9e", now.objective);
            log.line(
                    "%s: %s, %,d infeasibilities or pushes left%s, %.2fs",
                    source.name(),
                    Spelling.count(now.pivots, "pivot"),
                    now.remaining,
                    Double.isNaN(now.objective) ? "" : objective,
                    limits.elapsedSeconds());
        }
    }

    private Report report(Source source) {
        return new Report(
                statistics.simplexIterations + statistics.crossoverPivots,
                source.remaining(),
                objectiveFactor * source.objective(),
                Duration.ofNanos(limits.elapsedNanos()));
    }
}

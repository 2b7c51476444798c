package org.centralpath.internal;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.centralpath.Phase;
import org.centralpath.Status;
import org.centralpath.spi.Workers;
import org.jspecify.annotations.Nullable;

/** One solve in progress: its options, clock, threads, log and tally. Only the limits may be asked by other threads. */
public final class Run implements AutoCloseable {
    private final long started = System.nanoTime();
    private final Thread caller = Thread.currentThread();
    private final Options options;
    private final Options.Control control;
    private final double objectiveSign;
    private final long nanosAllowed;
    private final Team team;
    private final Tally tally = new Tally();
    private final Handover handover;
    private volatile boolean cancelled;
    private @Nullable Phase phase;
    private long phaseStarted;
    private UnaryOperator<Answer> toOriginal = UnaryOperator.identity();

    /** The sign turns a minimised objective into the model's, for the log. */
    public Run(Options options, double objectiveSign) {
        this.options = options;
        this.objectiveSign = objectiveSign;
        control = options.control();
        handover = new Handover(options);
        nanosAllowed = TimeUnit.NANOSECONDS.convert(control.timeLimit());
        team = new Team(control.threads(), control.executor(), this::isOverdue);
    }

    public Options options() {
        return options;
    }

    public Workers workers() {
        return team;
    }

    public Tally tally() {
        return tally;
    }

    public Handover handover() {
        return handover;
    }

    public long nanos() {
        return System.nanoTime() - started;
    }

    /** Whether the time is up or the solve was cancelled. Once true, it stays so. */
    public boolean isOverdue() {
        if (!cancelled && (caller.isInterrupted() || control.cancelled().getAsBoolean())) {
            cancelled = true;
        }
        return cancelled || nanos() >= nanosAllowed;
    }

    /** The status of a solve that is overdue. */
    public Status overdueStatus() {
        return cancelled ? Status.CANCELLED : Status.TIME_LIMIT;
    }

    /** The result of work that has nothing to show unless it ends. */
    public <T> T completely(Supplier<T> work) {
        try {
            return work.get();
        } catch (Stopped stopped) {
            throw new CancellationException("the work ended early: " + Spelling.of(overdueStatus()));
        }
    }

    /** The status to stop with instead of starting another iteration, if any. */
    public Optional<Status> limitReached() {
        if (isOverdue()) {
            return Optional.of(overdueStatus());
        }
        boolean spent = tally.iterations + tally.simplexIterations >= control.iterationLimit();
        return spent ? Optional.of(Status.ITERATION_LIMIT) : Optional.empty();
    }

    /** Books the time so far to the phase that ends, and tells the listener of the one that begins. */
    public void enter(Phase next) {
        if (next != phase) {
            book();
            phase = next;
            if (!control.listener().map(listener -> listener.onPhase(next)).orElse(true)) {
                cancelled = true;
            }
        }
    }

    /** Brings the tally's times up to date. */
    public void book() {
        tally.solveNanos = nanos();
        if (phase != null) {
            tally.phaseNanos.merge(phase, tally.solveNanos - phaseStarted, Long::sum);
        }
        phaseStarted = tally.solveNanos;
    }

    /** Sets the way from the answers of the problem now being solved to those of the original. */
    public void setWayBack(UnaryOperator<Answer> wayBack) {
        toOriginal = wayBack;
    }

    public Answer toOriginal(Answer answer) {
        return toOriginal.apply(answer);
    }

    public void logHeadings() {
        log("Iter   Primal objective    Dual objective  Primal res  Dual res        Mu     Time");
    }

    /** Logs an iterate, whose objectives are those of the minimisation, and tells the listener. */
    public void report(
            double primal, double dual, double primalError, double dualError, double mu, Supplier<Answer> point) {
        if (control.log().isPresent()) {
            log(
                    "%4d  %17.9e %17.9e  %10.2e %9.2e %9.2e %7.2fs",
                    tally.iterations,
                    objectiveSign * primal,
                    objectiveSign * dual,
                    primalError,
                    dualError,
                    mu,
                    nanos() / 1e9);
        }
        if (control.listener().isPresent()) {
            var live = new AtomicBoolean(true);
            var iteration = new IterationRecord(
                    tally.iterations,
                    objectiveSign * primal,
                    objectiveSign * dual,
                    primalError,
                    dualError,
                    mu,
                    Duration.ofNanos(nanos()),
                    () -> {
                        if (!live.get()) {
                            throw new IllegalStateException(
                                    "an iteration has its values only during the listener's call");
                        }
                        return toOriginal(point.get()).x();
                    });
            if (!control.listener().get().onIteration(iteration)) {
                cancelled = true;
            }
            live.set(false);
        }
    }

    /** Logs one line, formatted only if somebody listens. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be this module's only dependency.
    public void log(String format, Object... arguments) {
        control.log().ifPresent(log -> log.accept(String.format(Locale.ROOT, format, arguments)));
    }

    @Override
    public void close() {
        team.close();
    }
}

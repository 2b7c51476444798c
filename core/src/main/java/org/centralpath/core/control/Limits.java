package org.centralpath.core.control;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.centralpath.Status;
import org.centralpath.core.text.Spelling;

/**
 * When a solve must stop: its time, its iterations, and cancellation. The clock starts when the limits are made, and
 * interrupting the thread that made them cancels. Any thread may ask, but only that one about iterations.
 */
public final class Limits {
    private final long started = System.nanoTime();
    private final Thread caller = Thread.currentThread();
    private final long nanosAllowed;
    private final BooleanSupplier cancelRequested;
    private final BooleanSupplier iterationsSpent;
    private volatile boolean cancelled;

    public Limits(Duration time, BooleanSupplier cancelRequested, BooleanSupplier iterationsSpent) {
        nanosAllowed = TimeUnit.NANOSECONDS.convert(time);
        this.cancelRequested = cancelRequested;
        this.iterationsSpent = iterationsSpent;
    }

    /** Limits that only an interrupt or {@link #cancel} reaches. */
    public static Limits none() {
        return new Limits(Duration.ofNanos(Long.MAX_VALUE), () -> false, () -> false);
    }

    public long elapsedNanos() {
        return System.nanoTime() - started;
    }

    public double elapsedSeconds() {
        return elapsedNanos() / 1e9;
    }

    public void cancel() {
        cancelled = true;
    }

    /** Whether the time is up or the solve was cancelled. Once true, it stays so. */
    public boolean mustStop() {
        if (!cancelled && (caller.isInterrupted() || cancelRequested.getAsBoolean())) {
            cancelled = true;
        }
        return cancelled || elapsedNanos() >= nanosAllowed;
    }

    /** The status of a solve that {@link #mustStop}. */
    public Status stopStatus() {
        return cancelled ? Status.CANCELLED : Status.TIME_LIMIT;
    }

    /** Throws {@link Stopped} if the solve must stop. */
    public void checkpoint() {
        if (mustStop()) {
            throw new Stopped();
        }
    }

    /** The status to stop with instead of starting another iteration, if any. */
    public Optional<Status> reached() {
        if (mustStop()) {
            return Optional.of(stopStatus());
        }
        return iterationsSpent.getAsBoolean() ? Optional.of(Status.ITERATION_LIMIT) : Optional.empty();
    }

    /**
     * Runs work that has no partial result.
     *
     * @throws CancellationException if a checkpoint stops it
     */
    public <T> T runToEnd(Supplier<T> work) {
        try {
            return work.get();
        } catch (Stopped stopped) {
            throw new CancellationException("the work ended early: " + Spelling.of(stopStatus()));
        }
    }
}

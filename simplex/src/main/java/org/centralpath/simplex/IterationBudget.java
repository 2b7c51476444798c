package org.centralpath.simplex;

import java.util.Optional;
import org.centralpath.Status;
import org.centralpath.core.control.Limits;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.PivotReporter;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.internal.Lp;

/**
 * Counts the iterations of a simplex run and their work, and says when the run must return. Work is in entries read,
 * the unit of the {@code CostModel}.
 */
public final class IterationBudget {
    /** A run that ends takes a few iterations for each variable. One that takes this many is cycling. */
    private static final long MOST_PER_VARIABLE = 50;

    private static final long LEAST = 10_000;

    private final PivotReporter reporter;
    private long left;
    private long work;
    private long pauseAt = Long.MAX_VALUE;

    /** The status that ends the run, once there is one. */
    private Optional<Status> end = Optional.empty();

    /** A budget for one run on this problem. */
    public IterationBudget(Lp lp, PivotReporter reporter) {
        this.reporter = reporter;
        left = LEAST + MOST_PER_VARIABLE * lp.variables();
    }

    /** Likewise, for an {@linkplain PivotReporter#auxiliary auxiliary} problem. */
    public IterationBudget(Lp lp, Limits limits, StatisticsCollector statistics, Log log) {
        this(lp, PivotReporter.auxiliary(limits, statistics, log));
    }

    /** Lowers the number of iterations after which the run fails. */
    public IterationBudget atMost(long most) {
        left = Math.min(left, most);
        return this;
    }

    /** Makes the run pause once its total work is this much. */
    public void pauseAt(long totalWork) {
        pauseAt = totalWork;
    }

    /** The work so far. */
    public long work() {
        return work;
    }

    /** The status of a run that has {@linkplain SimplexStatus#STOPPED stopped}. */
    Status stopStatus() {
        return end.orElseGet(reporter.limits()::stopStatus);
    }

    /** Takes one iteration on this basis, or says why there is none. */
    Optional<SimplexStatus> spend(SimplexBasis basis, PivotReporter.Source run) {
        long newWork = basis.takeWork();
        work += newWork;
        reporter.step(newWork, run);
        if (work >= pauseAt) {
            return Optional.of(SimplexStatus.PAUSED);
        }
        if (left-- <= 0) {
            return Optional.of(SimplexStatus.FAILED);
        }
        end = reporter.limits().reached();
        reporter.statistics().simplexIterations += end.isEmpty() ? 1 : 0;
        return end.map(status -> SimplexStatus.STOPPED);
    }
}

package org.centralpath.solver.method;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import org.centralpath.KktCost;
import org.centralpath.Phase;
import org.centralpath.core.CostModel;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.PivotReporter;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.Lp;
import org.centralpath.ipm.InteriorPoint;
import org.centralpath.simplex.SimplexStatus;
import org.jspecify.annotations.Nullable;

/**
 * Runs the simplex method beside the interior-point method, in slices of counted work. During the analysis and during
 * each iteration, the simplex method gets the work that the {@link CostModel} expects of that step. The slice runs on
 * another thread if there is one, and else first. The race is decided only between steps, so threads and clocks have no
 * say in the result.
 */
final class Race {
    private final Method.Task task;
    private final SolveResources resources;
    private final Lp lp;
    private final SimplexRun simplex;

    /** The simplex method counts here, since it may be on another thread. */
    private final StatisticsCollector pivots = new StatisticsCollector();

    private final PivotReporter reporter;
    private volatile SimplexStatus outcome = SimplexStatus.PAUSED;
    private Optional<WorkerPool.Fork> slice = Optional.empty();
    private double granted;
    private long reportedWork;

    Race(Method.Task task, SolveResources resources) {
        this.task = task;
        this.resources = resources;
        lp = task.transformation().problem();
        simplex = new SimplexRun(
                task,
                resources.settings.tolerance(),
                factor -> PivotReporter.auxiliary(resources.limits, pivots, Log.NONE),
                WorkerPool.alone(resources.limits::checkpoint));
        reporter = resources.pivotReporter(simplex.objectiveFactor());
    }

    InteriorPoint.Result run() {
        resources.phases.enter(Phase.SIMPLEX);
        InteriorPoint.Result interior = null;
        try {
            startSlice(CostModel.analysis(lp));
            if (!hasSimplexWon()) {
                interior = PrimalDualMethod.MEHROTRA.solve(
                        task, resources, resources.kktSolvers.stoppingWhen(this::analysisIsVain), this::nextSlice);
            }
        } finally {
            endSlice();
        }
        if (interior == null || hasSimplexWon()) {
            return simplexResult(interior);
        }
        if (interior.candidate().status().isProved()) {
            resources.log.line("The interior-point method wins, against %s", pivotsSoFar());
        }
        return interior;
    }

    private String pivotsSoFar() {
        return Spelling.count(resources.statistics.simplexIterations, "simplex iteration");
    }

    private boolean hasSimplexWon() {
        SimplexStatus now = outcome;
        return now == SimplexStatus.OPTIMAL || now == SimplexStatus.INFEASIBLE || now == SimplexStatus.UNBOUNDED;
    }

    /** Only the analysis is cut short, since it leaves no trace in the statistics. */
    private boolean analysisIsVain() {
        return hasSimplexWon() && isFirstSlice();
    }

    private boolean isFirstSlice() {
        return granted == CostModel.analysis(lp);
    }

    private boolean nextSlice() {
        endSlice();
        if (hasSimplexWon()) {
            return false;
        }
        startSlice(CostModel.iteration(lp, resources.statistics.factor));
        return true;
    }

    private void startSlice(double work) {
        if (outcome == SimplexStatus.PAUSED) {
            granted += work;
            long until = (long) granted;
            Runnable pivot = () -> outcome = simplex.runUntil(until);
            if (work > CostModel.HANDOVER) {
                slice = Optional.of(resources.workers.fork(pivot));
            } else {
                pivot.run();
                slice = Optional.of(() -> {});
            }
        }
    }

    private void endSlice() {
        Optional<WorkerPool.Fork> running = slice;
        slice = Optional.empty();
        if (running.isPresent()) {
            running.get().join();
            resources.statistics.simplexIterations += pivots.simplexIterations;
            pivots.simplexIterations = 0;
            simplex.progress().ifPresent(source -> reporter.step(simplex.work() - reportedWork, source));
            reportedWork = simplex.work();
        }
    }

    private InteriorPoint.Result simplexResult(InteriorPoint.@Nullable Result interior) {
        if (isFirstSlice()) {
            resources.statistics.backend = Optional.empty();
            resources.statistics.factor = KktCost.NONE;
        }
        resources.log.line("The simplex method wins, in %s", pivotsSoFar());
        return new InteriorPoint.Result(
                simplex.answer(), POSITIVE_INFINITY, interior == null ? Optional.empty() : interior.center());
    }
}

package org.centralpath.solver.method;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import org.centralpath.InsufficientHeapException;
import org.centralpath.KktCost;
import org.centralpath.Phase;
import org.centralpath.core.CostModel;
import org.centralpath.core.algebra.KktSolverFactory;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.PivotReporter;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.core.result.CenteredPoint;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.Lp;
import org.centralpath.ipm.InteriorPoint;
import org.centralpath.simplex.SimplexStatus;
import org.centralpath.spi.Workers;

/**
 * Runs the simplex method beside the interior-point method, in slices of counted work. During the analysis and during
 * an iteration, the simplex method gets the work that the {@link CostModel} expects of that step. The slice runs on
 * another thread if there is one, and else first. The race is decided only between steps, so threads and clocks have no
 * say in the result.
 *
 * <p>Between steps, the projected work of the simplex method is compared with that of all the iterations. A method that
 * is far behind waits, and leaves the threads to the other.
 */
final class Race {
    /** The interior-point method waits while the simplex method's projected share of its work is below this. */
    private static final double FAR_AHEAD = 0.45;

    /** The simplex method waits while that share is above this. Racing a near tie would only slow both. */
    private static final double PROMISING = 0.6;

    private final Method.Task task;
    private final SolveResources resources;
    private final Lp lp;
    private final double analysis;
    private final SimplexRun simplex;
    private final PivotReporter reporter;

    /** The simplex method counts here, since it may be on another thread. */
    private final StatisticsCollector own = new StatisticsCollector();

    private volatile SimplexStatus status = SimplexStatus.PAUSED;
    private volatile boolean isAnalyzing = true;
    private boolean isForked;
    private WorkerPool.Fork slice = () -> {};
    private boolean hasIterated;
    private long countedPivots;
    private long countedWork;

    Race(Method.Task task, SolveResources resources) {
        this.task = task;
        this.resources = resources;
        lp = task.transformation().problem();
        analysis = CostModel.analysis(lp);
        simplex = new SimplexRun(
                task,
                resources.settings.tolerance(),
                factor -> PivotReporter.auxiliary(resources.limits, own, Log.NONE),
                new BorrowedWorkers());
        reporter = resources.pivotReporter(simplex.objectiveFactor());
    }

    /** The solve's workers while the simplex method has the calling thread, and else its own thread alone. */
    private final class BorrowedWorkers implements Workers {
        @Override
        public int count() {
            return resources.workers.count();
        }

        @Override
        public void run(int tasks, Task each) {
            (isForked ? Workers.single() : resources.workers).run(tasks, each);
        }

        @Override
        public void checkpoint() {
            resources.limits.checkpoint();
        }
    }

    InteriorPoint.Result run() {
        resources.phases.enter(Phase.SIMPLEX);
        InteriorPoint.Result interior = null;
        try {

            boolean beside = analysis > CostModel.HANDOVER;
            if (beside) {
                // Announced now, since whether the analysis begins before the slice ends depends on the threads.
                resources.phases.enter(Phase.ANALYSIS);
            }
            startSlice(analysis, beside);
            if (!hasSimplexWon()) {
                // Only the analysis is cut short, since it leaves no trace in the statistics.
                KktSolverFactory stoppable = resources.kktSolvers.stoppingWhen(() -> isAnalyzing && hasSimplexWon());
                interior = PrimalDualMethod.MEHROTRA.solve(task, resources, stoppable, this::beforeStep);
            }
        } catch (InsufficientHeapException noRoomForFactor) {
            endSlice();
            if (!hasSimplexWon()) {
                throw noRoomForFactor;
            }
        } finally {
            endSlice();
        }
        if (interior == null || hasSimplexWon()) {
            return simplexResult(interior == null ? Optional.empty() : interior.center());
        }
        if (interior.candidate().status().isProved()) {
            resources.log.line("The interior-point method wins, against %s", pivotsSoFar());
        }
        return interior;
    }

    private boolean hasSimplexWon() {
        SimplexStatus now = status;
        return now == SimplexStatus.OPTIMAL || now == SimplexStatus.INFEASIBLE || now == SimplexStatus.UNBOUNDED;
    }

    /** Returns whether the interior-point method should take its next step. */
    private boolean beforeStep() {
        endSlice();
        isAnalyzing = false;
        double iteration = CostModel.iteration(lp.size(), resources.statistics.factor);
        while (status == SimplexStatus.PAUSED && projectedShare() < FAR_AHEAD) {
            resources.phases.enter(Phase.SIMPLEX);
            // Short slices keep the projection, the log and the listener up to date.
            startSlice(Math.min(iteration, analysis), false);
            endSlice();
        }
        if (hasSimplexWon()) {
            return false;
        }
        resources.phases.enter(Phase.INTERIOR_POINT);
        if (status == SimplexStatus.PAUSED && projectedShare() <= PROMISING) {
            startSlice(iteration, true);
        }
        hasIterated = true;
        return true;
    }

    private double projectedShare() {
        return CostModel.simplex(simplex.size(), own.simplexIterations, simplex.work())
                / CostModel.interiorPoint(lp.size(), resources.statistics.factor);
    }

    private void startSlice(double work, boolean beside) {
        long until = simplex.work() + (long) work;
        Runnable pivot = () -> status = simplex.runUntil(until);
        isForked = beside;
        if (beside) {
            slice = resources.workers.fork(pivot);
        } else {
            pivot.run();
        }
    }

    /** Waits for the slice, and tells the statistics, the log and the listener of it. */
    private void endSlice() {
        WorkerPool.Fork running = slice;
        slice = () -> {};
        running.join();
        if (simplex.work() > countedWork || own.simplexIterations > countedPivots) {
            resources.statistics.simplexIterations += own.simplexIterations - countedPivots;
            countedPivots = own.simplexIterations;
            simplex.progress().ifPresent(source -> reporter.step(simplex.work() - countedWork, source));
            countedWork = simplex.work();
        }
    }

    private InteriorPoint.Result simplexResult(Optional<CenteredPoint> center) {
        if (!hasIterated) {
            resources.statistics.backend = Optional.empty();
            resources.statistics.factor = KktCost.NONE;
        }
        resources.log.line("The simplex method wins, in %s", pivotsSoFar());
        return new InteriorPoint.Result(simplex.answer(), POSITIVE_INFINITY, center);
    }

    private String pivotsSoFar() {
        return Spelling.count(countedPivots, "simplex iteration");
    }
}

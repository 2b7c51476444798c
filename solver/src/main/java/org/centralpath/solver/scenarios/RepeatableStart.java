package org.centralpath.solver.scenarios;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.core.Scaling;
import org.centralpath.core.control.Limits;
import org.centralpath.core.result.SolutionRecord;
import org.centralpath.core.result.WarmStartData;
import org.centralpath.core.solve.Settings;
import org.centralpath.internal.units.Noise;
import org.centralpath.solver.Solver;
import org.centralpath.solver.WarmStart;
import org.centralpath.solver.warm.KeptBasis;
import org.jspecify.annotations.Nullable;

/**
 * A warm start that depends on nothing but a model, a basis and the settings.
 *
 * <p>A live solution carries the pricing weights and the updated factors of the pivots that led to it. A serialised
 * copy has neither, the garbage collector may take the factors, and each case rounds differently. So all of that is
 * dropped, and the base is solved once more from its bare basis. The factors of that solve are dropped too: the start
 * makes its own from the basis, and makes the same ones again if the garbage collector takes them.
 *
 * @param control the threads and the cancellation of the solver
 */
record RepeatableStart(WarmStart start, Settings.Control control) {
    static RepeatableStart of(Solver solver, Solution base) {
        Model model = base.model();
        // A time limit would make the basis depend on the clock. A stopped base gets no pivots, as they may be many.
        Solution again = solver.toBuilder()
                .crossover(true)
                .timeLimit(Duration.ofNanos(Long.MAX_VALUE))
                .iterationLimit(base.status().isProved() ? Long.MAX_VALUE : 0)
                .listener(iteration -> true)
                .log(line -> {})
                .build()
                .solve(model, WarmStart.basisOf(with(base, null)));
        if (again.status() == Status.CANCELLED) {
            throw new CancellationException("the work ended early: cancelled");
        }
        Settings settings = WarmStartData.of(again).orElseThrow().settings();
        Noise noise = settings.read(model);
        BasisStatus[] statuses = KeptBasis.of(again).orElseThrow().statuses();
        var kept = new KeptBasis(model, statuses, new double[0], new Scaling(noise.without()), settings);
        if (isPlainOptimum(again) && !noise.hasSuspects()) {
            kept.keepOptimum(((SolutionRecord) again).content());
        }
        // Factorises now, and not on the clock of the first scenario.
        kept.restart(model, noise.without(), Limits.none());
        var data = new WarmStartData(settings, Map.of(), Optional.empty(), Optional.of(kept));
        return new RepeatableStart(WarmStart.basisOf(with(again, data)), settings.control());
    }

    /** Whether a scenario that leaves the basis optimal may be answered by updating this solution. */
    private static boolean isPlainOptimum(Solution solution) {
        return solution.model().objectiveCount() == 1
                && solution.conditionEstimate().isPresent()
                && solution.warnings().isEmpty()
                && solution.statistics().fallbacks().isEmpty();
    }

    private static Solution with(Solution solution, @Nullable WarmStartData data) {
        return solution instanceof SolutionRecord own
                ? new SolutionRecord(own.model(), own.content(), own.statistics(), data)
                : solution;
    }
}

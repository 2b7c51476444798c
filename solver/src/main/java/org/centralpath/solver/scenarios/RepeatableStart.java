package org.centralpath.solver.scenarios;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.core.result.SolutionRecord;
import org.centralpath.core.result.WarmStartData;
import org.centralpath.core.solve.Settings;
import org.centralpath.solver.Solver;
import org.centralpath.solver.WarmStart;
import org.jspecify.annotations.Nullable;

/**
 * A warm start that depends on nothing but a model, a basis and the settings.
 *
 * <p>A live solution without an optimum remembers its last basis, and a serialised copy does not. So that basis is
 * dropped, and the base is solved once more from what both have.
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
        return new RepeatableStart(
                WarmStart.basisOf(again),
                WarmStartData.of(again).orElseThrow().settings().control());
    }

    private static Solution with(Solution solution, @Nullable WarmStartData data) {
        return solution instanceof SolutionRecord own
                ? new SolutionRecord(own.model(), own.content(), own.statistics(), data)
                : solution;
    }
}

package org.centralpath.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.testkit.RandomModels;
import org.junit.jupiter.api.Test;

/** Wherever an explanation is stopped, it either is whole or says why not. */
class StoppedExplanationTest {
    private static final List<Solution> INFEASIBLE = IntStream.range(0, 200)
            .mapToObj(seed -> Solver.create().solve(RandomModels.degenerate(seed, 7, 5)))
            .filter(solution -> solution.status() == Status.INFEASIBLE)
            .limit(10)
            .toList();

    private static boolean isStopped(SolverBuilder limited, Solution solution, Status cause) {
        Explanation explanation = limited.threads(1).build().explain(solution);
        assertThat(explanation.conflict()).isNotEmpty();
        assertThat(explanation.hasProtectedConflict()).isFalse();
        if (explanation.stoppedBy().isPresent()) {
            assertThat(explanation.stoppedBy()).contains(cause);
            return true;
        }
        assertThat(explanation.isIrreducible()).isTrue();
        assertThat(explanation.relaxations()).isNotEmpty();
        return false;
    }

    @Test
    void aCancellationAtAnyCheckpointIsReported() {
        for (Solution solution : INFEASIBLE) {
            var left = new AtomicInteger();
            SolverBuilder limited = Solver.builder().cancelWhen(() -> left.decrementAndGet() < 0);
            int allowed = 0;
            while (isStopped(limited, solution, Status.CANCELLED)) {
                left.set(++allowed);
            }
            assertThat(allowed).isPositive();
        }
    }

    @Test
    void anIterationLimitAtAnyIterationIsReported() {
        int stops = 0;
        for (Solution solution : INFEASIBLE) {
            int limit = 0;
            while (isStopped(Solver.builder().iterationLimit(limit), solution, Status.ITERATION_LIMIT)) {
                limit++;
            }
            stops += limit;
        }
        assertThat(stops).isGreaterThan(INFEASIBLE.size());
    }

    @Test
    void theTimeLimitIsReported() {
        assertThat(isStopped(Solver.builder().timeLimit(Duration.ZERO), INFEASIBLE.get(0), Status.TIME_LIMIT))
                .isTrue();
    }
}

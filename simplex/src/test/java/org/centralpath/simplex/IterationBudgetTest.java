package org.centralpath.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centralpath.Status;
import org.centralpath.core.control.Limits;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.internal.Lp;
import org.junit.jupiter.api.Test;

class IterationBudgetTest {
    private final Lp lp = Problems.primalFeasible(1, 100, 200);
    private final StatisticsCollector statistics = new StatisticsCollector();

    private SimplexStatus spendAll(IterationBudget budget) {
        SimplexBasis basis = Problems.slackBasis(lp);
        var method = new PrimalSimplex(basis, new RatioTest(basis), Problems.TOLERANCE);
        return IntStream.range(0, 100_000)
                .mapToObj(k -> {
                    basis.computeColumn(0);
                    return budget.spend(basis, method);
                })
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aCapEndsTheRunInTroubleAndIsNeverRaised() {
        var budget = new IterationBudget(lp, Limits.none(), statistics, Log.NONE);
        assertThat(spendAll(budget.atMost(3).atMost(9))).isEqualTo(SimplexStatus.FAILED);
        assertThat(statistics.simplexIterations).isEqualTo(3);
    }

    @Test
    void theUsersLimitEndsTheRunWithItsOwnStatus() {
        var limits = new Limits(Duration.ofDays(1), () -> false, () -> statistics.simplexIterations >= 5);
        var budget = new IterationBudget(lp, limits, statistics, Log.NONE);
        assertThat(spendAll(budget)).isEqualTo(SimplexStatus.STOPPED);
        assertThat(budget.stopStatus()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(statistics.simplexIterations).isEqualTo(5);
    }

    @Test
    void aRunThatCyclesEndsAfterManyIterationsForEachVariable() {
        assertThat(spendAll(new IterationBudget(lp, Limits.none(), statistics, Log.NONE)))
                .isEqualTo(SimplexStatus.FAILED);
        assertThat(statistics.simplexIterations).isGreaterThan(50L * lp.variables());
    }

    @Test
    void aRunPausesAtTheWorkThatItWasGiven() {
        var budget = new IterationBudget(lp, Limits.none(), statistics, Log.NONE);
        budget.pauseAt(100_000);
        assertThat(spendAll(budget)).isEqualTo(SimplexStatus.PAUSED);
        assertThat(budget.work()).isBetween(100_000L, 110_000L);
        assertThat(statistics.simplexIterations).isGreaterThan(10);
    }
}

package org.centralpath.simplex;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.centralpath.simplex.Problems.TOLERANCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.Status;
import org.centralpath.core.control.Limits;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.testkit.RandomModels;
import org.centralpath.testkit.internal.ExactSolver;
import org.junit.jupiter.api.Test;

class SimplexTest {
    private final StatisticsCollector statistics = new StatisticsCollector();

    private Candidate optimize(SimplexBasis basis, Runnable observer) {
        Lp lp = basis.lp();
        return new Simplex(basis, TOLERANCE)
                .solve(
                        Simplex.Start.WARM,
                        StoppingRule.of(Problems.budget(lp, statistics, observer), Problems.proof(lp)));
    }

    @Test
    void degenerateProblemsGetTheAnswerOfExactArithmetic() {
        var seen = EnumSet.noneOf(Status.class);
        for (int seed = 0; seed < 40; seed++) {
            Model model = RandomModels.degenerate(seed, 4, 5);
            Lp lp = Lp.of(model);
            ExactSolver.Result exact = ExactSolver.solve(model);
            Candidate answer = Problems.solve(lp);
            // An improving ray says nothing about feasibility.
            boolean infeasible = answer.status() == Status.UNBOUNDED
                    && Problems.solve(lp.feasibilityProblem()).status() == Status.INFEASIBLE;
            assertThat(infeasible ? Status.INFEASIBLE : answer.status()).isEqualTo(exact.status());
            if (exact.status() == Status.OPTIMAL) {
                assertThat(Lp.sign(model) * lp.objective(answer.x()))
                        .isCloseTo(exact.objective().toDouble(), within(1e-9));
            }
            seen.add(answer.status());
        }
        assertThat(seen).containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    }

    @Test
    void anyStatusesAreAStartEvenIfTheyAreNoBasis() {
        var random = new SplittableRandom(1);
        for (int seed = 0; seed < 30; seed++) {
            Lp lp = Lp.of(RandomModels.degenerate(seed, 12, 16));
            BasisStatus[] start = new BasisStatus[lp.variables()];
            Arrays.setAll(start, j -> BasisStatus.values()[random.nextInt(4)]);
            assertThat(optimize(Problems.basis(lp, start), () -> {})).matches(Problems.proof(lp));
        }
    }

    @Test
    void anOptimalBasisTakesNoIterationsAndLosesItsShifts() {
        Lp lp = Problems.dualFeasible(1, 10, 25);
        SimplexBasis basis = Problems.basis(lp, Problems.solve(lp).basis());
        for (int j = 0; j < lp.variables(); j++) {
            basis.addToCost(j, j);
            basis.setBounds(j, basis.lower(j) - 1, basis.upper(j) + 1);
            basis.setValue(j, basis.value(j) + 1e-6);
            basis.setReducedCost(j, -1);
        }
        assertThat(optimize(basis, () -> {}).status()).isEqualTo(Status.OPTIMAL);
        assertThat(statistics.simplexIterations).isZero();
        Problems.assertOptimal(basis);
    }

    /** Neither primal nor dual feasible at its slack basis, yet with an optimum: its costs come from feasible duals. */
    private static Lp needingPhaseOne(long seed) {
        Lp lp = Problems.dualFeasible(seed, 10, 25);
        double[] y = new SplittableRandom(seed).doubles(lp.rows(), 0, 3).toArray();
        Arrays.setAll(lp.cost(), j -> lp.cost()[j] + lp.matrix().dot(j, y));
        Arrays.fill(lp.upper(), 0, lp.columns(), POSITIVE_INFINITY);
        return lp;
    }

    @Test
    void phaseOneSolvesABoxedProblemAfterWhichNoCostNeedsMoreThanAPerturbation() {
        for (int seed = 0; seed < 8; seed++) {
            Lp lp = needingPhaseOne(seed);
            SimplexBasis basis = Problems.slackBasis(lp);
            var auxiliary = new ArrayList<Boolean>();
            optimize(basis, () -> {
                auxiliary.add(basis.upper(0) == 1);
                for (int j = 0; j < lp.columns(); j++) {
                    assertThat(basis.cost(j)).isCloseTo(lp.cost()[j], within(1e-4));
                    assertThat(basis.dualInfeasibility(j)).isLessThan(1e-4);
                }
                assertThat(IntStream.range(0, lp.columns())).anyMatch(j -> basis.cost(j) != lp.cost()[j]);
            });
            assertThat(auxiliary).startsWith(true).endsWith(false);
            Problems.assertOptimal(basis);
        }
    }

    @Test
    void boxedVariablesNeedNoPhaseOne() {
        Lp lp = Problems.dualFeasible(1, 10, 25);
        lp.cost()[1] = -5;
        SimplexBasis basis = Problems.slackBasis(lp);
        optimize(basis, () -> assertThat(basis.upper(0)).isInfinite());
        Problems.assertOptimal(basis);
    }

    @Test
    void aStopInPhaseOneGivesAPointOfTheTrueProblem() {
        Lp lp = needingPhaseOne(0);
        SimplexBasis basis = Problems.slackBasis(lp);
        Candidate end = new Simplex(basis, TOLERANCE)
                .solve(Simplex.Start.WARM, StoppingRule.of(Problems.budget(lp).atMost(1)));
        assertThat(end.status()).isEqualTo(Status.NUMERICAL_TROUBLE);
        assertThat(end.x())
                .containsExactly(Arrays.copyOf(Problems.basis(lp, end.basis()).values(), lp.columns()), within(1e-9));
        new DenseBasis(basis).assertValuesAndReducedCosts();
    }

    @Test
    void cancellationIsAStatusAndNoException() {
        Lp lp = Problems.dualFeasible(1, 10, 25);
        Limits limits = Limits.none();
        limits.cancel();
        var budget = new IterationBudget(lp, limits, statistics, Log.NONE);
        var simplex = new ColdSimplex(lp, TOLERANCE, StoppingRule.of(budget), WorkerPool.alone(limits::checkpoint));
        assertThat(simplex.run()).isEqualTo(SimplexStatus.STOPPED);
        assertThat(simplex.answer().status()).isEqualTo(Status.CANCELLED);
        assertThat(statistics.simplexIterations).isZero();
    }

    @Test
    void aRunThatPausesOftenEndsAtTheSameBasisAfterTheSamePivots() {
        for (Lp lp :
                List.of(needingPhaseOne(0), Problems.dualFeasible(2, 40, 90), Problems.primalFeasible(2, 40, 90))) {
            var whole = new StatisticsCollector();
            var sliced = new StatisticsCollector();
            var straight = new ColdSimplex(
                    lp, TOLERANCE, StoppingRule.of(Problems.budget(lp, whole, () -> {})), WorkerPool.alone(() -> {}));
            IterationBudget budget = Problems.budget(lp, sliced, () -> {});
            var pausing = new ColdSimplex(lp, TOLERANCE, StoppingRule.of(budget), WorkerPool.alone(() -> {}));
            int slices = 0;
            do {
                budget.pauseAt(3000L * ++slices);
            } while (pausing.run() == SimplexStatus.PAUSED);

            assertThat(straight.run()).isEqualTo(SimplexStatus.OPTIMAL);
            assertThat(slices).isGreaterThan(3);
            assertThat(pausing.answer().basis()).isEqualTo(straight.answer().basis());
            assertThat(sliced.simplexIterations).isEqualTo(whole.simplexIterations);
        }
    }
}

package org.centralpath.simplex;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.centralpath.BasisStatus.BASIC;
import static org.centralpath.BasisStatus.FREE;
import static org.centralpath.BasisStatus.LOWER;
import static org.centralpath.BasisStatus.UPPER;
import static org.centralpath.simplex.Problems.TOLERANCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.centralpath.Status;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Vectors;
import org.junit.jupiter.api.Test;

class DualSimplexTest {
    private final StatisticsCollector statistics = new StatisticsCollector();

    private static DualSimplex method(SimplexBasis basis) {
        return new DualSimplex(basis, new RatioTest(basis), TOLERANCE);
    }

    /** Empty at the optimum; else the ray, or the basis at which the budget ended. */
    private static Optional<Candidate> run(SimplexBasis basis, StoppingRule rule) {
        DualSimplex method = method(basis);
        method.begin();
        return method.run(rule)
                .map(end -> end == SimplexStatus.FAILED ? basis.toCandidate(Status.NUMERICAL_TROUBLE) : method.ray());
    }

    private Optional<Candidate> run(SimplexBasis basis, Runnable observer, Predicate<Candidate> rayProof) {
        return run(basis, StoppingRule.of(Problems.budget(basis.lp(), statistics, observer), rayProof));
    }

    private Optional<Candidate> run(SimplexBasis basis) {
        return run(basis, () -> {}, Problems.proof(basis.lp()));
    }

    @Test
    void aloneItTakesADualFeasibleBasisToTheOptimum() {
        for (int seed = 0; seed < 10; seed++) {
            SimplexBasis basis = Problems.slackBasis(Problems.dualFeasible(seed, 10, 25));
            assertThat(run(basis)).isEmpty();
            Problems.assertOptimal(basis);
        }
    }

    @Test
    void theLeavingVariableHasTheLargestViolationForTheExactNormOfItsRow() {
        SimplexBasis basis = Problems.slackBasis(Problems.dualFeasible(1, 50, 120));
        var expected = new ArrayList<Integer>();
        var fresh = new ArrayList<Boolean>();
        Runnable observer = () -> {
            if (!expected.isEmpty()) {
                assertThat(basis.isBasic(expected.get(expected.size() - 1)))
                        .as("the steepest edge of iteration %d is still basic", expected.size())
                        .isFalse();
            }
            var dense = new DenseBasis(basis);
            expected.add(IntStream.range(0, basis.rows())
                    .mapToObj(basis::basic)
                    .max(Comparator.comparingDouble(
                            j -> Math.pow(basis.violation(j), 2) / dense.weight(basis.rowOf(j))))
                    .orElseThrow());
            fresh.add(basis.isFresh());
        };
        assertThat(run(basis, observer, ray -> true)).isEmpty();
        assertThat(fresh.lastIndexOf(true)).as("the run spans a factorisation").isPositive();
        Problems.assertOptimal(basis);
    }

    @Test
    void boundFlippingSolvesAContinuousKnapsackInOneIteration() {
        Lp lp = Problems.of(
                new double[][] {{1, 1, -1, 1, 1}},
                new double[] {4, 1, -2, 5, 3},
                0,
                1,
                0,
                1,
                -1,
                0,
                0,
                1,
                0,
                1,
                3.5,
                POSITIVE_INFINITY);
        SimplexBasis basis = Problems.slackBasis(lp);
        assertThat(run(basis)).isEmpty();
        assertThat(basis.values()).containsExactly(0.5, 1, -1, 0, 1, 3.5);
        assertThat(statistics.simplexIterations).isOne();
    }

    @Test
    void anInfeasibleProblemGivesAFarkasRayFromEitherSide() {
        for (double sign : new double[] {1, -1}) {
            double[][] rows = {{1, 2}, {sign, 2 * sign}};
            Lp lp = Problems.of(rows, new double[] {1, 1}, 0, 9, 0, 9, 4, 5, 2 * sign - 1, 2 * sign + 1);
            SimplexBasis basis = Problems.slackBasis(lp);
            Candidate ray = run(basis).orElseThrow();
            assertThat(ray.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(ray).matches(Problems.proof(lp));
            assertThat(basis.isFresh()).as("a ray comes from fresh factors").isTrue();
        }
    }

    @Test
    void aRejectedRayShiftsTheBound() {
        SimplexBasis basis = Problems.slackBasis(Problems.of(new double[][] {{1}}, new double[] {1}, 1, 1, 2, 3));
        assertThat(run(basis, () -> {}, ray -> false)).isEmpty();
        assertThat(new double[] {basis.lower(1), basis.upper(1)}).containsExactly(1, 3);
    }

    @Test
    void aTinyPivotIsTakenWhenThereIsNoOther() {
        SimplexBasis basis = Problems.slackBasis(Problems.of(new double[][] {{1e-8}}, new double[] {1}, 0, 1e9, 1, 2));
        assertThat(run(basis)).isEmpty();
        assertThat(basis.value(0)).isCloseTo(1e8, within(1e-6));
    }

    @Test
    void wrongReducedCostsAreMendedByAFlipIfLargeAndBoxedAndElseByAShift() {
        double inf = POSITIVE_INFINITY;
        Lp lp = Problems.of(
                new double[][] {{1, 1, 1, 1, 1}},
                new double[] {-1, -1e-8, -1, 1, 1},
                0,
                2,
                0,
                2,
                0,
                inf,
                -inf,
                0,
                -inf,
                inf,
                -9,
                9);
        SimplexBasis basis = Problems.slackBasis(lp);
        assertThat(run(basis)).isEmpty();
        assertThat(basis.values()).containsExactly(2, 0, 0, 0, 0, 2);
        assertThat(basis.cost(0)).isEqualTo(-1);
        assertThat(new double[] {basis.reducedCost(1), basis.reducedCost(2), -basis.reducedCost(3)})
                .containsExactly(Vectors.filled(3, 1.5 * TOLERANCE), within(0.5 * TOLERANCE));
        assertThat(basis.reducedCost(4)).isZero();
        new DenseBasis(basis).assertValuesAndReducedCosts();
    }

    @Test
    void aSlightlyWrongReducedCostEntersWithNoStepBack() {
        SimplexBasis basis =
                Problems.slackBasis(Problems.of(new double[][] {{1e-3}}, new double[] {-1e-10}, 0, 1e9, 1, 2));
        assertThat(run(basis)).isEmpty();
        assertThat(basis.dualInfeasibility(1)).isLessThanOrEqualTo(TOLERANCE);
    }

    @Test
    void perturbationBreaksTiesOnTheFeasibleSideInProportionToTheCost() {
        double inf = POSITIVE_INFINITY;
        double[] cost = {0, 0, 1000, -1000, 0, 7, 7};
        Lp lp = Problems.of(
                new double[][] {{1, 1, 1, 1, 1, 1, 1}}, cost, 0, 1, 0, 1, 0, 1, -1, 0, -inf, inf, 2, 2, 0, 9, 2, 9);
        SimplexBasis basis = Problems.basis(lp, LOWER, LOWER, LOWER, UPPER, FREE, LOWER, BASIC, LOWER);
        method(basis).perturbCosts(5e-7);
        assertThat(basis.cost(0)).isBetween(100 * TOLERANCE, 1e-5).isNotEqualTo(basis.cost(1));
        assertThat(basis.cost(2) - 1000).isBetween(1e-4, 1e-2);
        assertThat(basis.cost(3) + 1000).isBetween(-1e-2, -1e-4);
        assertThat(IntStream.range(4, 8).mapToDouble(basis::cost).toArray()).containsExactly(0, 7, 7, 0);
    }

    @Test
    void aSpentBudgetGivesTheBasisReached() {
        Lp lp = Problems.dualFeasible(1, 10, 25);
        SimplexBasis basis = Problems.slackBasis(lp);
        Candidate end =
                run(basis, StoppingRule.of(Problems.budget(lp).atMost(1))).orElseThrow();
        assertThat(end.status()).isEqualTo(Status.NUMERICAL_TROUBLE);
        assertThat(Arrays.copyOf(end.basis(), lp.columns())).containsOnlyOnce(BASIC);
    }
}

package org.centralpath.simplex;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.centralpath.simplex.Problems.TOLERANCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import org.centralpath.Status;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.internal.proof.Proof;
import org.junit.jupiter.api.Test;

class PrimalSimplexTest {
    private final StatisticsCollector statistics = new StatisticsCollector();

    private static PrimalSimplex method(SimplexBasis basis) {
        return new PrimalSimplex(basis, new RatioTest(basis), TOLERANCE);
    }

    /** Empty at the optimum; else the ray, or the basis at which the budget ended. */
    private static Optional<Candidate> run(SimplexBasis basis, StoppingRule rule) {
        PrimalSimplex method = method(basis);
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
    void aloneItTakesAFeasibleBasisToTheOptimum() {
        for (int seed = 0; seed < 10; seed++) {
            SimplexBasis basis = Problems.slackBasis(Problems.primalFeasible(seed, 10, 25));
            assertThat(run(basis)).isEmpty();
            Problems.assertOptimal(basis);
        }
    }

    @Test
    void aLongRunRenewsItsFactorsAndNeverGoesUphill() {
        Lp lp = Problems.primalFeasible(1, 50, 120);
        SimplexBasis basis = Problems.slackBasis(lp);
        var objectives = new ArrayList<Double>();
        var fresh = new ArrayList<Boolean>();
        Runnable observer = () -> {
            objectives.add(lp.objective(basis.values()));
            fresh.add(basis.isFresh());
        };
        assertThat(run(basis, observer, ray -> true)).isEmpty();
        assertThat(objectives).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(fresh.lastIndexOf(true)).isGreaterThan(fresh.indexOf(false));
        Problems.assertOptimal(basis);
    }

    @Test
    void devexPrefersAShortEdgeToALargerReducedCost() {
        // Once column 0 is basic, column 1 has a reduced cost of -11 and a weight of 100, and column 2 has -2 and 1.
        Lp lp = Problems.of(new double[][] {{1, -10, 0}}, new double[] {-3, 19, -2}, 0, 99, 0, 1, 0, 1, -1, 1);
        SimplexBasis basis = Problems.slackBasis(lp);
        var points = new ArrayList<double[]>();
        assertThat(run(basis, () -> points.add(basis.values()), ray -> true)).isEmpty();
        assertThat(points.get(2)).startsWith(1, 0, 1);
        Problems.assertOptimal(basis);
    }

    @Test
    void anUnboundedProblemGivesARayInEitherDirection() {
        double inf = POSITIVE_INFINITY;
        for (double sign : new double[] {1, -1}) {
            Lp lp = Problems.of(new double[][] {{1, -2 * sign}}, new double[] {-1, 0}, 0, inf, -inf, inf, -inf, 1);
            SimplexBasis basis = Problems.slackBasis(lp);
            Candidate ray = run(basis).orElseThrow();
            assertThat(ray.status()).isEqualTo(Status.UNBOUNDED);
            assertThat(ray.x()).containsExactly(2, sign);
            assertThat(basis.isFresh()).as("a ray comes from fresh factors").isTrue();
        }
    }

    @Test
    void aRejectedRayShiftsTheCost() {
        double inf = POSITIVE_INFINITY;
        SimplexBasis basis = Problems.slackBasis(Problems.of(new double[][] {{1}}, new double[] {-1}, 0, inf, 0, inf));
        assertThat(run(basis, () -> {}, ray -> false)).isEmpty();
        assertThat(basis.cost(0)).isZero();
    }

    @Test
    void aVariablePastItsBoundLeavesWithNoStepBackAndAFixedOneStaysFixed() {
        for (double lower : new double[] {-5, -1e-3}) {
            SimplexBasis basis =
                    Problems.slackBasis(Problems.of(new double[][] {{1}}, new double[] {-1}, 0, 9, lower, -1e-3));
            assertThat(run(basis)).isEmpty();
            assertThat(basis.values()).containsOnly(0);
            assertThat(basis.upper(1)).isZero();
            assertThat(basis.lower(1)).isEqualTo(lower == -5 ? -5 : 0);
        }
    }

    @Test
    void aStallIsEndedByWideningTheBoundsThatHoldBasicVariables() {
        // Each column is blocked at once by a row of its own.
        int size = 80;
        double[][] rows = new double[size][size];
        double[] bounds = new double[4 * size];
        for (int j = 0; j < size; j++) {
            rows[j][j] = j % 2 == 0 ? 1 : -1;
            bounds[2 * j] = 1;
            bounds[2 * j + 1] = 9;
            bounds[2 * (size + j)] = j % 2 == 0 ? -9 : -1;
            bounds[2 * (size + j) + 1] = j % 2 == 0 ? 1 : 9;
        }
        Lp lp = Problems.of(rows, Vectors.filled(size, -1.0), bounds);
        SimplexBasis basis = Problems.slackBasis(lp);
        assertThat(run(basis)).isEmpty();
        for (int j = 0; j < lp.variables(); j++) {
            assertThat(lp.lower()[j] - basis.lower(j)).isBetween(0.0, 1e-5);
            assertThat(basis.upper(j) - lp.upper()[j]).isBetween(0.0, 1e-5);
        }
        assertThat(Arrays.stream(basis.values(), 0, size)
                        .filter(x -> x > 1 + 1e-6)
                        .distinct()
                        .count())
                .as("steps of distinct positive lengths")
                .isBetween(10L, size / 2L);
    }

    @Test
    void aSpentBudgetGivesAFeasiblePointThatIsBetterThanTheStart() {
        Lp lp = Problems.primalFeasible(1, 10, 25);
        SimplexBasis basis = Problems.slackBasis(lp);
        Candidate end =
                run(basis, StoppingRule.of(Problems.budget(lp).atMost(2))).orElseThrow();
        assertThat(end.status()).isEqualTo(Status.NUMERICAL_TROUBLE);
        assertThat(new Proof(lp, TOLERANCE).isFeasible(end.x())).isTrue();
        assertThat(lp.objective(end.x())).isNegative();
    }
}

package org.centralpath.simplex.refinement;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.centralpath.BasisStatus.BASIC;
import static org.centralpath.BasisStatus.LOWER;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.centralpath.BasisStatus;
import org.centralpath.Status;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Triplets;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.simplex.Bases;
import org.centralpath.simplex.ExtendedBasis;
import org.centralpath.simplex.IterationBudget;
import org.centralpath.simplex.Problems;
import org.centralpath.simplex.incremental.IncrementalSimplex;
import org.junit.jupiter.api.Test;

class BasisRefinementTest {
    private static final double HAIR = 0x1p-40;

    private int budgetsTaken;

    private Candidate refine(Lp lp, BasisStatus... start) {
        Supplier<IterationBudget> budgets = () -> {
            budgetsTaken++;
            return Problems.budget(lp);
        };
        return new BasisRefinement(Problems.extendedBasis(lp, start), () -> {}, budgets).refine(Problems.proof(lp));
    }

    /** Two columns, the first of limited size, meet a demand of one. */
    private static Lp twoSuppliers(double firstCost, double firstSize) {
        return Problems.of(new double[][] {{1, 1}}, new double[] {firstCost, 2}, 0, firstSize, 0, 4, 1, 1);
    }

    /** A Pascal matrix, whose inverse has integer entries, with the rows' activities fixed at these values. */
    private static Lp pascal(double[] activities) {
        int size = activities.length;
        double[][] rows = new double[size][size];
        double[] bounds = new double[4 * size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                rows[i][j] = i == 0 || j == 0 ? 1 : rows[i - 1][j] + rows[i][j - 1];
            }
            bounds[2 * i] = NEGATIVE_INFINITY;
            bounds[2 * i + 1] = POSITIVE_INFINITY;
            Arrays.fill(bounds, 2 * (size + i), 2 * (size + i + 1), activities[i]);
        }
        double[] cost = new double[size];
        cost[0] = 1;
        return Problems.of(rows, cost, bounds);
    }

    private static BasisStatus[] allColumns(int size) {
        return IntStream.range(0, 2 * size)
                .mapToObj(j -> j < size ? BASIC : LOWER)
                .toArray(BasisStatus[]::new);
    }

    @Test
    void anOptimalBasisNeedsNoSimplexMethod() {
        assertThat(refine(twoSuppliers(1, 1), BASIC, LOWER, LOWER).x()).containsExactly(1, 0);
        assertThat(budgetsTaken).isZero();
    }

    @Test
    void aViolationOfOneRoundingIsForgiven() {
        assertThat(refine(twoSuppliers(1, Math.nextDown(1.0)), BASIC, LOWER, LOWER)
                        .basis())
                .startsWith(BASIC);
        assertThat(budgetsTaken).isZero();
    }

    @Test
    void oneMagnifiedSolveRemovesAViolationFarBelowTheTolerance() {
        assertThat(refine(twoSuppliers(1, 1 - HAIR), BASIC, LOWER, LOWER).x()).containsExactly(1 - HAIR, HAIR);
        assertThat(refine(twoSuppliers(2 + HAIR, 3), BASIC, LOWER, LOWER).x()).containsExactly(0, 1);
        assertThat(budgetsTaken).isEqualTo(2);
    }

    @Test
    void aPivotTooSmallForOrdinaryArithmeticIsTaken() {
        double[][] rows = {{1, -1}, {1, -1 - HAIR}};
        Lp far = Problems.of(
                rows, new double[] {0, 1}, 0, POSITIVE_INFINITY, 0, POSITIVE_INFINITY, 1, 1, NEGATIVE_INFINITY, 0);
        assertThat(refine(far, BASIC, LOWER, LOWER, BASIC).x()).containsExactly(1 / HAIR + 1, 1 / HAIR);
        Lp deep = Problems.of(
                rows, new double[] {0, -1}, 0, POSITIVE_INFINITY, 0, POSITIVE_INFINITY, 1, 1, 0, POSITIVE_INFINITY);
        assertThat(refine(deep, BASIC, LOWER, LOWER, BASIC).x()).containsExactly(1 / HAIR + 1, 1 / HAIR);
    }

    @Test
    void anInfeasibilityFarBelowTheToleranceGetsItsRay() {
        Lp lp = Problems.of(new double[][] {{1}}, new double[] {1}, 0, 1 - HAIR, 1, 1);
        assertThat(refine(lp, BASIC, LOWER).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void anIllConditionedBasisGetsEveryDigit() {
        // The first row and column of the inverse are binomial coefficients with alternating signs.
        Lp lp = pascal(new double[] {1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0});
        double[] exact = {11, -55, 165, -330, 462, -462, 330, -165, 55, -11, 1};
        Candidate refined = refine(lp, allColumns(11));
        assertThat(refined.x()).containsExactly(exact);
        assertThat(refined.y()).containsExactly(exact);
        assertThat(Problems.basis(lp, allColumns(11)).values()).isNotEqualTo(lp.values(exact));
    }

    @Test
    void conditioningIsThatOfTheDenseInverse() {
        // The matrix has column sums 3, 6, 10, and its inverse 7, 10, 4. The solution is (3, -3, 1) on both sides.
        ExtendedBasis basis = Problems.extendedBasis(pascal(new double[] {1, 0, 0}), allColumns(3));
        Conditioning conditioning = Conditioning.of(basis, basis.toCandidate(Status.OPTIMAL));
        assertThat(conditioning.condition()).isCloseTo(100, withinPercentage(1e-9));
        assertThat(conditioning.objectiveDrift()).isCloseTo(0x1p-53 * (3 + 21 + 36 + 18) / 3, withinPercentage(1e-9));
        assertThat(conditioning.valueDrift()).isBetween(1e-16, 1e-14);
    }

    @Test
    void aSeriesOfProblemsGetsRefinedAnswersAndProvedRays() {
        Lp first = twoSuppliers(1, 1 - HAIR);
        var simplex = IncrementalSimplex.from(Problems.basis(first, Bases.slack(first)), Problems.TOLERANCE, () -> {});
        Supplier<IterationBudget> budgets = () -> Problems.budget(first);
        assertThat(simplex.certify(budgets).x()).containsExactly(1 - HAIR, HAIR);
        assertThat(simplex.values()).containsExactly(1 - HAIR, HAIR, 1);
        simplex.setBounds(1, 0, 0);
        assertThat(simplex.certify(budgets)).matches(Candidate::isRay).matches(Problems.proof(simplex.problem()));
        Lp last = twoSuppliers(3, 1);
        for (int j = 0; j < last.columns(); j++) {
            simplex.setBounds(j, last.lower()[j], last.upper()[j]);
            simplex.setCost(j, last.cost()[j]);
        }
        assertThat(simplex.certify(budgets).x()).containsExactly(0, 1);
    }

    /** The last column is the sum of the others, but rounding leaves it a pivot. */
    @Test
    void aSingularBasisIsGivenUpWithNoPivot() {
        int size = 30;
        var random = new SplittableRandom(1);
        var entries = new Triplets();
        for (int k = 0; k < size * (size - 1); k++) {
            int entry = random.nextInt(-99, 100);
            entries.add(k % size, k / size, entry);
            entries.add(k % size, size - 1, entry);
        }
        double[] ones = Vectors.filled(size, 1.0);
        double[] lower = Vectors.concat(new double[size], ones);
        var basis = new ExtendedBasis(
                new Lp(entries.toCsc(size, size), ones, 0, lower, Vectors.concat(ones, ones)), () -> {});
        basis.load(allColumns(size));

        assertThat(basis.isMadeOf(allColumns(size))).isTrue();
        assertThat(new BasisRefinement(basis, () -> {}, () -> null).refineUnlessSingular(ray -> true))
                .isEmpty();
    }
}

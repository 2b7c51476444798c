package org.centralpath.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.centralpath.BasisStatus.BASIC;
import static org.centralpath.BasisStatus.LOWER;
import static org.centralpath.BasisStatus.UPPER;
import static org.centralpath.Status.OPTIMAL;
import static org.centralpath.internal.proof.DenseProblems.INF;
import static org.centralpath.internal.proof.DenseProblems.lp;
import static org.centralpath.internal.proof.DenseProblems.vector;

import org.centralpath.BasisStatus;
import org.centralpath.Residuals;
import org.centralpath.Status;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.junit.jupiter.api.Test;

/** Each expected residual is worked out from the formulas in the manual's page on proofs. */
class ProofTest {
    /** Minimise 2x + 3y with x + y >= 4 and x - y <= 2. The optimum is (3, 1), with the duals (2.5, -0.5). */
    private static final Lp PLAN = lp(new double[][] {{1, 1}, {1, -1}}, vector(2, 3), 0, INF, 0, INF, 4, INF, -INF, 2);

    private final Proof proof = new Proof(PLAN, 1e-8);

    private static Candidate pair(double[] x, double[] y, BasisStatus... basis) {
        return new Candidate(OPTIMAL, x, y, basis.length == 0 ? null : basis);
    }

    private static void assertNear(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(1e-4));
    }

    @Test
    void theOptimumHasNoResidualAndProvesOnlyItsOwnStatus() {
        Candidate optimum = pair(vector(3, 1), vector(2.5, -0.5), BASIC, BASIC, LOWER, UPPER);
        assertThat(proof.residuals(optimum)).isEqualTo(new Residuals(0, 0, 0));
        assertThat(proof.holds(optimum)).isTrue();
        for (Status status : Status.values()) {
            assertThat(proof.holds(optimum.withStatus(status))).isEqualTo(status == OPTIMAL);
        }
    }

    @Test
    void aResidualPassesUpToTenTimesTheTolerance() {
        assertNear(proof.limit(), 1e-7);
        assertNear(new Proof(PLAN, proof.units(), 1e-6).limit(), 1e-5);
        assertThat(proof.accepts(new Residuals(0, proof.limit(), 0))).isTrue();
        assertThat(proof.accepts(new Residuals(0, 0, Math.nextUp(proof.limit()))))
                .isFalse();
        assertThat(proof.isFeasible(vector(2, 2 - 4e-7))).isTrue();
        assertThat(proof.isFeasible(vector(2, 2 - 6e-7))).isFalse();
    }

    @Test
    void aToleranceOutsideItsRangeIsRefused() {
        assertThat(Proof.checkedTolerance(1e-14)).isEqualTo(1e-14);
        assertThat(Proof.checkedTolerance(1e-2)).isEqualTo(1e-2);
        for (double bad : vector(9e-15, 0.011, Double.NaN)) {
            assertThatThrownBy(() -> Proof.checkedTolerance(bad)).hasMessageContaining("from 1e-14 to 1e-2");
        }
    }

    @Test
    void notANumberNeverPasses() {
        assertThat(proof.holds(pair(vector(3, Double.NaN), vector(2.5, -0.5)))).isFalse();
        assertThat(proof.holds(pair(vector(3, 1), vector(2.5, Double.NaN)))).isFalse();
    }

    @Test
    void aViolatedRowIsDividedByItsBoundPlusOne() {
        assertNear(proof.primalError(vector(2, 1.5)), 0.5 / (4 + 1));
        assertNear(proof.primalError(vector(4, 1)), 1.0 / (2 + 1));
    }

    @Test
    void aReducedCostOfTheWrongSignIsDividedByItsCostPlusOne() {
        assertNear(proof.residuals(pair(vector(3, 1), vector(2.5, 0))).dual(), 0.5 / (2 + 1));
    }

    @Test
    void theGapIsDividedByTheObjectivePlusOne() {
        // The objective is 17 and the dual objective 9.
        Residuals residuals = proof.residuals(pair(vector(4, 3), vector(2.5, -0.5)));
        assertNear(residuals.gap(), (17.0 - 9) / (17 + 1));
        assertThat(residuals.primal()).isZero();
        assertThat(residuals.dual()).isZero();
    }

    @Test
    void movingAValueOrADualCountsAsAViolation() {
        Candidate outside = pair(vector(-2, 5), vector(1, 3));
        assertThat(proof.withinBounds(outside).x()).containsExactly(0, 5);
        assertThat(proof.withinBounds(outside).y()).containsExactly(1, 0);
        double valueUnit = Math.min(1, proof.units().ofVariable(0));
        double dualUnit = Math.min(1, proof.units().restoreMultiplier(3, 1));
        assertNear(proof.residuals(outside).primal(), 2 / valueUnit);
        assertNear(proof.primalError(outside.x()), 2 / valueUnit);
        assertNear(proof.residuals(outside).dual(), 3 / dualUnit);
    }

    @Test
    void aBasisMustAgreeWithTheValuesAndTheDuals() {
        double[] x = vector(3, 1);
        double[] y = vector(2.5, -0.5);
        Residuals wrongBasis = proof.residuals(pair(x, y, LOWER, BASIC, BASIC, UPPER));
        assertNear(wrongBasis.primal(), 3);
        assertNear(wrongBasis.dual(), 2.5);
        assertThat(proof.residuals(pair(x, y, BASIC, BASIC, UPPER, UPPER)).primal())
                .isInfinite();
    }

    @Test
    void smallCoefficientsCapTheDivisor() {
        var small = new Proof(lp(new double[][] {{1e-3, -2e-3}}, vector(1, 1), 0, INF, 0, INF, 5, INF), 1e-8);
        Residuals residuals = small.residuals(pair(vector(4000, 0), vector(3000)));
        assertNear(residuals.primal(), (5 - 4) / (5 + 2e-3));
        assertNear(residuals.dual(), (3 - 1) / (1 + 1e-3));
    }

    @Test
    void aSmallSumIsMeasuredByItsOwnMagnitudeAndItsNaturalUnit() {
        var tiny = new Proof(lp(new double[][] {{1, 1}}, vector(1e-6, 1e-6), 0, INF, 0, INF, 4e-6, INF), 1e-8);
        Residuals residuals = tiny.residuals(pair(vector(1e-6, 0), vector(3e-6)));
        assertNear(residuals.primal(), 3e-6 / (4e-6 + 1e-6 + tiny.units().ofVariable(2)));
        assertNear(residuals.dual(), 2e-6 / (1e-6 + 4e-6 + tiny.units().restoreMultiplier(0, 1)));
        assertNear(
                residuals.gap(),
                (3e-6 * 3e-6 + 2e-6 * 1e-6) / (1e-12 + 1e-12 + tiny.units().ofObjective()));
    }

    @Test
    void hugeValuesThatCancelExcuseAViolationOnlyAtAVertex() {
        // The row x - y = 1 is violated by 1, which is less than 1e-15 of its magnitude.
        double[] x = vector(1e15, 1e15);
        double[][] row = {{1, -1}};
        var open = new Proof(lp(row, vector(0, 0), 0, INF, 0, INF, 1, 1), 1e-8);
        assertNear(open.primalError(x), (1 - 1e-7 * (1 + 1)) / (1 + 1));
        assertNear(open.residuals(pair(x, vector(0))).primal(), (1 - 1e-7 * (1 + 1)) / (1 + 1));
        for (double[] bounds : new double[][] {{0, INF, 1e15, INF, 1, 1}, {0, 1e15, 0, INF, 1, 1}}) {
            assertThat(new Proof(lp(row, vector(0, 0), bounds), 1e-8).primalError(x))
                    .isZero();
        }
        var vertex = new Proof(lp(row, vector(0, 0), 0, INF, 1e15, INF, 1, 1), 1e-8);
        assertThat(vertex.holds(pair(x, vector(0), BASIC, LOWER, LOWER))).isTrue();
    }

    @Test
    void theTestForStoredAnswersAlsoDividesByTheMagnitudeAndTheUnit() {
        Proof looser = proof.looser();
        assertNear(
                looser.primalError(vector(2, 1.5)),
                0.5 / (4 + 1 + looser.units().ofVariable(2) + 3.5));
        assertNear(
                looser.residuals(pair(vector(3, 1), vector(2.5, 0))).dual(),
                0.5 / (2 + 1 + looser.units().restoreMultiplier(0, 1) + 4.5));
        assertNear(
                looser.residuals(pair(vector(4, 3), vector(2.5, -0.5))).gap(),
                8 / (17 + looser.units().ofObjective() + 17));
    }

    @Test
    void theTestForStoredAnswersLimitsWhatHugeValuesExcuse() {
        // The strict divisor D is 3. No natural unit times s can exceed the smallest bound, which is 2.
        double error = proof.looser().primalError(vector(1e9 + 1002, 1e9));
        assertThat(error).isBetween(999 / (2 + 1e4 * (3 + 2.0)), 1000 / (2 + 1e4 * 3));
    }

    @Test
    void reportedNumbersMayDifferFromTheirSumsByWhatTheProofAllows() {
        var derived = new DerivedNumbers(proof);
        double[] x = vector(3, 1);
        assertThat(derived.areActivities(x, vector(4 + 4e-7, 2))).isTrue();
        assertThat(derived.areActivities(x, vector(4, 2 + 4e-7))).isFalse();
        assertThat(derived.areReducedCosts(vector(1, 0), vector(1, 2 + 3.5e-7))).isTrue();
        assertThat(derived.areReducedCosts(vector(1, 0), vector(1 + 3.5e-7, 2))).isFalse();
        assertThat(derived.isObjective(x, 9 + 0.9e-6)).isTrue();
        assertThat(derived.isObjective(x, 9 + 1.1e-6)).isFalse();
    }

    @Test
    void aReportedObjectiveMayCarryTheRoundingOfALongSum() {
        var derived = new DerivedNumbers(proof);
        double[] cancelling = vector(3e12, -2e12);
        assertThat(derived.isObjective(cancelling, 1.1)).isTrue();
        assertThat(derived.isObjective(cancelling, 1.3)).isFalse();
    }

    @Test
    void sumsKeepWhatPlainArithmeticLoses() {
        Lp row = lp(new double[][] {{2, 2, -2}}, vector(0, 0, 0), 0, INF, 0, INF, 0, INF, 0, 0);
        assertThat(Sums.ofValues(row, vector(1e17, 1, 1e17)).value()[3]).isEqualTo(2);
        Lp column = lp(new double[][] {{2}, {-2}}, vector(3), 0, INF, 0, 0, 0, 0);
        assertThat(Sums.ofMultipliers(column, 1, vector(1e17, 1e17)).value()[0]).isEqualTo(3);
    }
}

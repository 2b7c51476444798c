package org.centralpath.check;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.centralpath.Basis;
import org.centralpath.BasisStatus;
import org.centralpath.Constraint;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolutionCheckTest {
    /** {@code max x} with {@code entry * x} between two bounds, and {@code x >= 0}. */
    private static SolutionCheck check(double entry, double lower, double upper) {
        ModelBuilder builder = Model.builder("one");
        Variable x = builder.addVariable("x");
        builder.addConstraint("row", x.times(entry).between(lower, upper));
        return SolutionCheck.of(builder.maximize(x).build());
    }

    private static double[] of(double value) {
        return new double[] {value};
    }

    @Test
    void onlyAnOptimalPairPasses() {
        SolutionCheck check = check(2, NEGATIVE_INFINITY, 6);
        assertThat(check.provesOptimal(of(3), of(0.5))).isTrue();
        assertThat(check.provesOptimal(of(3.001), of(0.5))).isFalse();
        assertThat(check.provesOptimal(of(2.999), of(0.5))).isFalse();
        assertThat(check.provesOptimal(of(3), of(-0.5))).isFalse();
        assertThat(check.provesOptimal(of(Double.NaN), of(0.5))).isFalse();
        assertThat(check.provesOptimal(of(3), of(Double.NaN))).isFalse();
    }

    @Test
    void onlyATrueRayPasses() {
        assertThat(check(1, NEGATIVE_INFINITY, -1).provesInfeasible(of(-1))).isTrue();
        assertThat(check(1, NEGATIVE_INFINITY, -1).provesInfeasible(of(0))).isFalse();
        assertThat(check(1e-9, 1, POSITIVE_INFINITY).provesInfeasible(of(1))).isFalse();
        assertThat(check(1, 1, POSITIVE_INFINITY).provesUnbounded(of(1), of(1))).isTrue();
        assertThat(check(1, 1, POSITIVE_INFINITY).provesUnbounded(of(0), of(1))).isFalse();
        assertThat(check(1e-9, 0, 1).provesUnbounded(of(1), of(1))).isFalse();
    }

    @Test
    void oneHugeBoundOrCostExcusesNoOther() {
        ModelBuilder builder = Model.builder("huge");
        Variable x = builder.addVariable("x");
        Variable y = builder.addVariable("y");
        Constraint least = builder.addConstraint("least", x.atLeast(50));
        builder.addConstraint("far", y.atMost(1e12));
        assertThat(SolutionCheck.of(builder.build()).provesOptimal(new double[2], new double[2]))
                .isFalse();
        Model unbounded = builder.remove(least).minimize(y.times(1e12).minus(x)).build();
        assertThat(SolutionCheck.of(unbounded).provesOptimal(new double[2], of(0)))
                .isFalse();
    }

    @Test
    void hugeNumbersThatCancelProveNothing() {
        ModelBuilder builder = Model.builder("twice");
        Variable x = builder.addVariable("x");
        Variable y = builder.addVariable("y");
        Constraint first = builder.addConstraint("first", x.plus(y).equalTo(100));
        Constraint second = builder.addConstraint("second", x.plus(y).equalTo(100));
        SolutionCheck twice = SolutionCheck.of(builder.minimize(x.plus(2, y)).build());
        assertThat(twice.provesOptimal(new double[] {0, 100}, new double[] {1e14, -1e14}))
                .isFalse();

        builder.coefficient(first, y, -1).coefficient(second, y, -1).bounds(second, 99, 99);
        SolutionCheck infeasible =
                SolutionCheck.of(builder.minimize(LinearExpression.zero()).build());
        assertThat(infeasible.provesOptimal(new double[] {1e14 + 100, 1e14}, new double[2]))
                .isFalse();
    }

    /** {@code x - y >= 1} and {@code x - y <= 0}, both times a factor, beside demands of the given size. */
    private static SolutionCheck contradiction(double factor, double demand) {
        ModelBuilder builder = Model.builder("contradiction");
        Variable x = builder.addVariable("x");
        Variable y = builder.addVariable("y");
        builder.addConstraint("a", x.minus(y).times(factor).atLeast(factor));
        builder.addConstraint("b", x.minus(y).times(factor).atMost(0));
        for (int k = 1; k <= 8; k++) {
            builder.addConstraint("demand" + k, x.plus(k, y).atLeast(demand));
        }
        return SolutionCheck.of(builder.build());
    }

    @ParameterizedTest
    @CsvSource({"1, 1e9", "1, 1e12", "1e-9, 1e9", "1e9, 1e9", "1e-12, 1e11"})
    void noRowIsExcusedByTheSizeOfOthers(double factor, double demand) {
        SolutionCheck check = contradiction(factor, demand);
        for (double excess : new double[] {0, 0.5, 1}) {
            double[] point = {demand + excess, demand};
            assertThat(check.provesOptimal(point, new double[10])).isFalse();
            assertThat(check.residuals(point, new double[10]).primal()).isGreaterThan(1e-4);
        }
    }

    @Test
    void aSingularBasisBuysNoAllowanceForHugeNumbers() {
        var rows = new ArrayList<>(List.of(BasisStatus.LOWER, BasisStatus.UPPER));
        rows.addAll(Collections.nCopies(8, BasisStatus.BASIC));
        Basis singular = Basis.of(List.of(BasisStatus.BASIC, BasisStatus.BASIC), rows);
        double[] huge = {1e17, 1e17};
        assertThat(contradiction(1, 1).provesOptimal(huge, new double[10], singular))
                .isFalse();
    }

    @Test
    void onlyAVertexIsForgivenTheRoundingOfHugeValues() {
        ModelBuilder builder = Model.builder("far");
        Variable x = builder.addVariable("x");
        Variable y = builder.addVariable("y", 1e17, POSITIVE_INFINITY);
        builder.addConstraint("step", x.minus(y).equalTo(1));
        Basis basis = Basis.of(List.of(BasisStatus.BASIC, BasisStatus.LOWER), List.of(BasisStatus.LOWER));
        SolutionCheck bounded = SolutionCheck.of(builder.minimize(y).build());
        SolutionCheck unbounded = SolutionCheck.of(builder.maximize(y).build());

        assertThat(bounded.provesOptimal(new double[] {1e17, 1e17}, of(0), basis))
                .isTrue();
        assertThat(unbounded.provesUnbounded(new double[] {1e17, 1e17}, new double[] {1, 1}))
                .isTrue();
        assertThat(unbounded.provesUnbounded(new double[] {2e17, 2e17}, new double[] {1, 1}))
                .isFalse();
    }

    @Test
    void aTinyEntryCountsWhenItsValueIsLarge() {
        ModelBuilder builder = Model.builder("tiny");
        Variable x = builder.addVariable("x", 0, 1e17);
        Variable y = builder.addVariable("y");
        builder.addConstraint("row", y.plus(1e-15, x).atMost(1));
        builder.addConstraint("other", x.plus(y).atLeast(1));
        SolutionCheck check = SolutionCheck.of(builder.maximize(x).build());
        assertThat(check.provesOptimal(new double[] {1e17, 0}, new double[2])).isFalse();
        assertThat(check.provesOptimal(new double[] {1e15, 0}, new double[] {1e15, 0}))
                .isTrue();
    }

    @Test
    void anAnswerThatIsAccurateOnlyBesideItsTermsPassesTheLooserTest() {
        ModelBuilder builder = Model.builder("stored");
        Variable x = builder.addVariable("x", 0, 1e6);
        Variable y = builder.addVariable("y", 0, 2e6);
        builder.addConstraint("balance", x.minus(y).equalTo(0));
        SolutionCheck check = SolutionCheck.of(builder.maximize(x).build());
        double[] stored = {1e6, 1e6 + 1e-3};

        assertThat(check.residuals(stored, of(0)).primal()).isCloseTo(1e-3, withinPercentage(0.01));
        assertThat(check.provesOptimal(stored, of(0))).isTrue();
        assertThat(check.provesOptimal(new double[] {1e6, 1e6 + 1}, of(0))).isFalse();
    }

    @Test
    void aRayThatUnderflowsOrOverflowsProvesNothing() {
        assertThat(check(0.25, 1, POSITIVE_INFINITY).provesInfeasible(of(Double.MIN_VALUE)))
                .isFalse();
        assertThat(check(0.25, NEGATIVE_INFINITY, 1).provesUnbounded(of(0), of(Double.MIN_VALUE)))
                .isFalse();
        assertThat(check(1, NEGATIVE_INFINITY, -1).provesInfeasible(of(-Double.MAX_VALUE)))
                .isTrue();

        ModelBuilder builder = Model.builder("narrow");
        Variable x = builder.addVariable("x", NEGATIVE_INFINITY, POSITIVE_INFINITY);
        builder.addConstraint("least", x.atLeast(0.5));
        builder.addConstraint("most", x.atMost(0.52));
        builder.addConstraint("empty", LinearExpression.zero().atLeast(0));
        builder.addConstraint("quarter", x.times(0.25).atLeast(0.1));
        SolutionCheck check = SolutionCheck.of(builder.build());
        assertThat(check.provesInfeasible(new double[] {1e308, -9e307, 0, 0})).isFalse();
        assertThat(check.provesInfeasible(new double[] {0, 0, 1, Double.MIN_VALUE}))
                .isFalse();
    }

    @Test
    void multipliersThatCancelOnAnEquationWrittenAsTwoRowsProveNothing() {
        ModelBuilder builder = Model.builder("twice");
        Variable x = builder.addVariable("x", 0, 1e6);
        Variable w = builder.addVariable("w");
        builder.addConstraint("a", x.minus(w).atLeast(0));
        builder.addConstraint("b", x.minus(w).atMost(0));
        for (double cost : new double[] {5e-4, 5e-8}) {
            assertThat(SolutionCheck.of(builder.maximize(x.times(cost)).build())
                            .provesOptimal(new double[2], new double[] {-1e12, 1e12}))
                    .isFalse();
        }
        builder.upper(x, POSITIVE_INFINITY).addConstraint("c", x.atLeast(1));
        assertThat(SolutionCheck.of(builder.build()).provesInfeasible(new double[] {1e15, -1e15, 1}))
                .isFalse();
    }

    @Test
    void stepsThatCancelOnASplitVariableProveNothing() {
        ModelBuilder builder = Model.builder("split");
        Variable x = builder.addVariable("x");
        LinearExpression free = builder.addVariable("p").minus(builder.addVariable("q"));
        builder.addConstraint("a", x.plus(free).atMost(1));
        builder.addConstraint("b", free.atLeast(0));
        assertThat(SolutionCheck.of(builder.maximize(x).build())
                        .provesUnbounded(new double[3], new double[] {1, 1e15, 1e15}))
                .isFalse();
    }
}

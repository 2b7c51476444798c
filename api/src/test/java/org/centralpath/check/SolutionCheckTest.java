package org.centralpath.check;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import org.centralpath.Constraint;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Variable;
import org.junit.jupiter.api.Test;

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
}

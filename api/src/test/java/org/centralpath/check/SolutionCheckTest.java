package org.centralpath.check;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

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
}

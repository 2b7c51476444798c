package org.centralpath.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.centralpath.internal.arrays.Csc;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoiseFilterTest {
    /** The rows are {@code x0 + x1}, {@code x1 - x2} and {@code x2 - x3}. All but {@code x0} are suspect. */
    private static double[] cleared(double firstSide, double... x) {
        int[] rows = {0, 0, 1, 1, 2, 2};
        int[] columns = {0, 1, 1, 2, 2, 3};
        Csc a = Csc.ofTriplets(3, 4, rows, columns, new double[] {1, 1, 1, -1, 1, -1});
        return NoiseFilter.clear(a, a.transpose(), new double[] {firstSide, 0, 0}, x, j -> j > 0, 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-20, 1, 1e20})
    void errorsDoNotVouchForEachOther(double unit) {
        double error = 2.3e-13 * unit;
        assertThat(cleared(unit, unit, error, error, error)).containsExactly(unit, 0, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-20, 1, 1e20})
    void aSmallValueThatAnEquationNeedsVouchesForThoseThatFollowFromIt(double unit) {
        double small = 2.3e-13 * unit;
        assertThat(cleared(small, 0, small, small, small)).containsExactly(0, small, small, small);
    }
}

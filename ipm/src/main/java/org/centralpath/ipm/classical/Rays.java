package org.centralpath.ipm.classical;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Arithmetic along a ray {@code x + alpha p}. */
final class Rays {
    private Rays() {}

    static double[] map(int length, IntToDoubleFunction entry) {
        double[] vector = new double[length];
        Arrays.setAll(vector, entry);
        return vector;
    }

    static double[] along(double[] x, double alpha, double[] p) {
        return map(x.length, j -> x[j] + alpha * p[j]);
    }

    /** The longest step that keeps the point nonnegative. */
    static double reach(double[] x, double[] p) {
        return IntStream.range(0, x.length)
                .filter(j -> p[j] < 0)
                .mapToDouble(j -> -x[j] / p[j])
                .min()
                .orElse(POSITIVE_INFINITY);
    }

    static double logSum(double[] x) {
        return Arrays.stream(x).map(Math::log).sum();
    }

    /** The step, short of the boundary, that gives a function with one minimum its least value. */
    static double minimize(DoubleUnaryOperator function, double reach) {
        double low = 0;
        double high = 0.99 * reach;
        for (int round = 0; round < 30; round++) {
            double third = (high - low) / 3;
            if (function.applyAsDouble(low + third) < function.applyAsDouble(high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return low;
    }

    /** The longest step up to one that passes a test, which zero passes. */
    static double longest(DoublePredicate test) {
        double step = 0;
        for (double piece = 0.5; piece > 1e-9; piece /= 2) {
            step += test.test(step + piece) ? piece : 0;
        }
        return step;
    }
}

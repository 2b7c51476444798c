package org.centralpath.kernels.supernodal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The diagonal of the factor, and what becomes of a pivot that is lost in rounding.
 *
 * <p>In a definite matrix such a pivot marks a dependent row, and is made infinite: its unknown is set to zero
 * (Cholesky-Infinity). In an indefinite one a later column may still give the row its rank, so the pivot is raised to
 * the level of the noise instead.
 */
final class Pivots {
    /** A few units of rounding, relative to the terms that were summed to the pivot. */
    private static final double NOISE = 1e-15;

    /** Far enough above the noise that dividing by it does not spread the noise. */
    private static final double RAISED = 1e-12;

    /** Each pivot grows by this share of its terms, so that rounding alone does not change its sign. */
    private static final double LIFT = 4e-15;

    final double[] sign;
    final boolean definite;
    /** One over each diagonal entry of {@code L}; zero for an infinite pivot. */
    final double[] inverse;
    /** The sum of the magnitudes of each pivot's terms so far. */
    final double[] magnitude;

    final AtomicInteger replaced = new AtomicInteger();

    Pivots(double[] sign) {
        this.sign = sign;
        definite = Arrays.stream(sign).allMatch(s -> s > 0);
        inverse = new double[sign.length];
        magnitude = new double[sign.length];
    }

    double lifted(int column, double value) {
        return sign[column] * value + LIFT * magnitude[column];
    }

    boolean isLost(int column, double pivot) {
        return !(pivot > NOISE * magnitude[column]);
    }

    void accept(int column, double value) {
        double pivot = lifted(column, value);
        if (isLost(column, pivot)) {
            replaced.incrementAndGet();
            pivot = definite ? POSITIVE_INFINITY : Math.max(-pivot, RAISED * magnitude[column]);
        }
        inverse[column] = pivot > 0 ? 1 / Math.sqrt(pivot) : 0;
    }
}

package org.centralpath.internal.proof;

import java.util.stream.IntStream;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Triplets;

/** Small problems, written out in full. */
final class DenseProblems {
    static final double INF = Double.POSITIVE_INFINITY;

    private DenseProblems() {}

    /** The bounds are a lower and an upper one for each column, and then for each row. */
    static Lp lp(double[][] rows, double[] cost, double... bounds) {
        var entries = new Triplets();
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < cost.length; j++) {
                entries.add(i, j, rows[i][j]);
            }
        }
        return new Lp(entries.toCsc(rows.length, cost.length), cost, 0, side(bounds, 0), side(bounds, 1));
    }

    private static double[] side(double[] bounds, int first) {
        return IntStream.range(0, bounds.length / 2)
                .mapToDouble(j -> bounds[2 * j + first])
                .toArray();
    }

    static double[] vector(double... entries) {
        return entries;
    }
}

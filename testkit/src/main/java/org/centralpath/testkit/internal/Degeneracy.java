package org.centralpath.testkit.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.SparseMatrix;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.arrays.Csc;

/** Makes a heavily degenerate model of a matrix. */
public final class Degeneracy {
    private Degeneracy() {}

    /** Small integer bounds and costs, most of them tight at one point; some seeds leave no optimum. */
    public static Model around(SparseMatrix matrix, SplittableRandom random) {
        int n = matrix.columnCount();
        Csc a = Matrices.open(matrix);
        double[] point = random.ints(n, -1, 4).asDoubleStream().toArray();
        double[] value = DoubleStream.concat(Arrays.stream(point), Arrays.stream(a.times(point)))
                .toArray();
        double[] lower = new double[value.length];
        double[] upper = new double[value.length];
        double[] multiplier = new double[value.length];
        int flaw = random.nextInt(6);
        for (int j = 0; j < value.length; j++) {
            double center = value[j] + (flaw == 0 && j >= n ? random.nextInt(-3, 4) : 0);
            lower[j] = random.nextInt(4) == 0 ? NEGATIVE_INFINITY : center - Math.max(0, random.nextInt(-3, 3));
            upper[j] = random.nextInt(2) == 0
                    ? POSITIVE_INFINITY
                    : center + Math.max(0, random.nextInt(j < n ? 0 : -4, 4));
            multiplier[j] = (lower[j] == center ? random.nextInt(3) : 0) - (upper[j] == center ? random.nextInt(3) : 0);
        }
        double[] y = Arrays.copyOfRange(multiplier, n, value.length);
        int sign = random.nextBoolean() ? 1 : -1;
        double[] cost = new double[n];
        Arrays.setAll(cost, j -> 0.0 + sign * (flaw >= 4 ? random.nextInt(-2, 3) : a.dot(j, y) + multiplier[j]));
        return Model.bulkBuilder("degenerate", matrix)
                .objective(sign > 0 ? Sense.MINIMIZE : Sense.MAXIMIZE, cost, random.nextInt(3))
                .columnBounds(Arrays.copyOf(lower, n), Arrays.copyOf(upper, n))
                .rowBounds(Arrays.copyOfRange(lower, n, value.length), Arrays.copyOfRange(upper, n, value.length))
                .build();
    }
}

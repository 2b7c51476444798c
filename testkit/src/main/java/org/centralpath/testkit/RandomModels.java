package org.centralpath.testkit;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.SparseMatrix;
import org.centralpath.internal.Csc;
import org.centralpath.internal.Triplets;

/** Generated models. The same arguments give the same model. */
public final class RandomModels {
    private RandomModels() {}

    /**
     * A small model of small integers, with every kind of bound. Most of its rows pass through one point, so it is
     * heavily degenerate. Most seeds give an optimum; the others an infeasible or an unbounded model.
     */
    public static Model degenerate(long seed, int rows, int columns) {
        var random = new SplittableRandom(seed);
        var entries = new Triplets();
        for (int k = 0; k < rows * columns; k++) {
            entries.add(k % rows, k / rows, random.nextInt(5) < 2 ? random.nextInt(-2, 4) : 0);
        }
        return around(entries.toMatrix(rows, columns), random);
    }

    /** Degenerate bounds and costs, as in {@link #degenerate}, for a matrix of one's own. */
    public static Model around(SparseMatrix matrix, SplittableRandom random) {
        int n = matrix.columns();
        Csc a = Csc.of(matrix);
        double[] point = random.ints(n, -1, 4).asDoubleStream().toArray();
        double[] value = DoubleStream.concat(Arrays.stream(point), Arrays.stream(a.times(point)))
                .toArray();
        double[] lower = new double[value.length];
        double[] upper = new double[value.length];
        double[] multiplier = new double[value.length];
        int flaw = random.nextInt(6);
        for (int j = 0; j < value.length; j++) {
            double centre = value[j] + (flaw == 0 && j >= n ? random.nextInt(-3, 4) : 0);
            lower[j] = random.nextInt(4) == 0 ? NEGATIVE_INFINITY : centre - Math.max(0, random.nextInt(-3, 3));
            upper[j] = random.nextInt(2) == 0
                    ? POSITIVE_INFINITY
                    : centre + Math.max(0, random.nextInt(j < n ? 0 : -4, 4));
            multiplier[j] = (lower[j] == centre ? random.nextInt(3) : 0) - (upper[j] == centre ? random.nextInt(3) : 0);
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

    /** A feasible minimum-cost flow on a random graph. It has no small separators, so its Cholesky factor fills in. */
    public static Model network(long seed, int nodes, int arcs) {
        var random = new SplittableRandom(seed);
        var entries = new Triplets();
        for (int arc = 0; arc < arcs; arc++) {
            entries.add(arc % nodes, arc, 1);
            entries.add((arc + 1 + random.nextInt(nodes - 1)) % nodes, arc, -1);
        }
        Csc incidence = entries.toCsc(nodes, arcs);
        double[] supply =
                incidence.times(random.ints(arcs, 1, 10).asDoubleStream().toArray());
        return Model.bulkBuilder("network", incidence.toMatrix())
                .objective(Sense.MINIMIZE, random.doubles(arcs, 1, 100).toArray(), 0)
                .columnBounds(new double[arcs], random.doubles(arcs, 10, 20).toArray())
                .rowBounds(supply, supply)
                .build();
    }
}

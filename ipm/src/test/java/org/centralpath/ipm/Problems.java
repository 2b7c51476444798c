package org.centralpath.ipm;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Triplets;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.ipm.newton.Iterate;
import org.centralpath.ipm.newton.Point;
import org.centralpath.ipm.newton.StandardForm;
import org.centralpath.testkit.internal.ExactSolver;

/** Small generated problems and points. */
public final class Problems {
    public static final double INF = POSITIVE_INFINITY;

    private Problems() {}

    /** Ten columns and five rows with every kind of bound. It and its dual have interior points. */
    public static Model mixed(int seed) {
        var random = new Random(seed);
        int m = 5;
        int n = 10;
        double[][] rows = new double[m][];
        Arrays.setAll(rows, i -> random.ints(n, -4, 6).asDoubleStream().toArray());
        Csc a = matrix(rows);
        double[] x = random.ints(n, -5, 6).asDoubleStream().toArray();
        double[] activity = a.times(x);
        // The kinds, in turn: a lower bound, an upper bound, both, fixed, free.
        double[] below = {2, INF, 1, 0, INF};
        double[] above = {INF, 3, 4, 0, INF};
        double[] multipliers = {2, -1, 1, 3, 0};
        double[] lower = new double[n + m];
        double[] upper = new double[n + m];
        Arrays.setAll(lower, v -> (v < n ? x[v] : activity[v - n]) - below[v % 5]);
        Arrays.setAll(upper, v -> (v < n ? x[v] : activity[v - n]) + above[v % 5]);
        double[] cost = new double[n];
        Arrays.setAll(cost, j -> a.dot(j, multipliers) + multipliers[j % 5] * random.nextInt(1, 6));
        return Model.bulkBuilder("mixed", Matrices.of(a))
                .objective(Sense.MINIMIZE, cost, 7)
                .columnBounds(Arrays.copyOf(lower, n), Arrays.copyOf(upper, n))
                .rowBounds(Arrays.copyOfRange(lower, n, n + m), Arrays.copyOfRange(upper, n, n + m))
                .build();
    }

    public static double optimum(Model model) {
        return ExactSolver.solve(model).objective().toDouble();
    }

    public static Csc matrix(double[]... rows) {
        var entries = new Triplets();
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows[i].length; j++) {
                entries.add(i, j, rows[i][j]);
            }
        }
        return entries.toCsc(rows.length, rows[0].length);
    }

    public static double[] vector(double... entries) {
        return entries;
    }

    /** Minimises {@code c'x} subject to {@code Ax = b, x >= 0}. */
    public static Lp equalities(double[] c, double[] b, double[]... rows) {
        double[] lower = new double[c.length + b.length];
        double[] upper = Vectors.filled(lower.length, INF);
        System.arraycopy(b, 0, lower, c.length, b.length);
        System.arraycopy(b, 0, upper, c.length, b.length);
        return new Lp(matrix(rows), c, 0, lower, upper);
    }

    /** An infeasible point of a mixed problem, with positive and uneven products. */
    public static Iterate iterate(int seed, boolean homogeneous) {
        var form = new StandardForm(Lp.of(mixed(seed)));
        var random = new Random(seed);
        Point point = direction(form, random);
        Arrays.setAll(point.t, k -> Math.exp(random.nextGaussian()));
        Arrays.setAll(point.z, k -> Math.exp(random.nextGaussian()));
        if (!homogeneous) {
            point.t[form.bounds()] = 1;
            point.z[form.bounds()] = 0;
        }
        return new Iterate(form, point, homogeneous);
    }

    /** A random direction that leaves {@code tau} and {@code kappa} alone. */
    public static Point direction(StandardForm form, Random random) {
        var point = new Point(form);
        for (double[] part : List.of(point.x, point.y, point.t, point.z)) {
            Arrays.setAll(part, k -> 2 * random.nextGaussian());
        }
        point.t[form.bounds()] = 0;
        point.z[form.bounds()] = 0;
        return point;
    }

    public static Point copy(StandardForm form, Point point) {
        var copy = new Point(form);
        copy.copyFrom(point);
        return copy;
    }
}

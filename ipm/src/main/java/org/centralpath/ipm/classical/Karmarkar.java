package org.centralpath.ipm.classical;

import java.util.Arrays;
import org.centralpath.spi.StandardProblem;

/**
 * The projective method, as in section 3 of Gill and others. It needs {@code Cx = 0, e'x = 1} and an optimal value of
 * zero. The {@link Embedding} has that value, and a last variable makes it homogeneous: {@code C = [A -b]}.
 */
public final class Karmarkar implements ClassicalMethod {
    @Override
    public String name() {
        return "karmarkar";
    }

    @Override
    public Trajectory start(StandardProblem problem) {
        var embedding = new Embedding(problem);
        int n = embedding.c.length + 1;
        ColumnMatrix homogeneous = embedding.a.withColumn(DenseVectors.times(-1, embedding.b));
        double[] cost = Arrays.copyOf(embedding.c, n);
        var point = new PrimalIterate(
                problem.derive(homogeneous.toSparseMatrix(), new double[embedding.order], cost),
                DenseVectors.filled(n, 1.0 / n));
        return embedding.trajectory(() -> step(point, cost), () -> DenseVectors.times(1 / point.x[n - 1], point.x));
    }

    /** In the space where the point is the simplex's centre, the direction is {@code -(P D c - (c'x / n) e)}. */
    static double[] direction(PrimalIterate point, double[] cost) {
        point.factorize();
        return DenseVectors.plus(point.descent(), DenseVectors.dot(cost, point.x) / cost.length, point.x);
    }

    static void step(PrimalIterate point, double[] cost) {
        double[] p = direction(point, cost);
        double alpha = LineSearch.minimize(
                length -> potential(cost, DenseVectors.plus(point.x, length, p)),
                LineSearch.stepToBoundary(point.x, p));
        double[] moved = DenseVectors.plus(point.x, alpha, p);
        point.x = DenseVectors.times(1 / Arrays.stream(moved).sum(), moved);
    }

    static double potential(double[] cost, double[] x) {
        return x.length * Math.log(DenseVectors.dot(cost, x)) - DenseVectors.sumOfLogs(x);
    }
}

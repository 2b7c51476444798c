package org.centralpath.ipm.papers;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.spi.StandardProblem;

/**
 * An infeasible iterate for {@code Ax = b, x + s = u} and {@code A'y + z - w = c}, with its Newton system. Only a
 * variable with an upper bound has an {@code s} and a {@code w}.
 */
final class BoxedIterate {
    /** A point or a direction: {@code primal} is {@code (x, s)}, and {@code dual} is {@code (z, w)}. */
    record Point(double[] primal, double[] dual, double[] y) {}

    /** Primal and dual step lengths. */
    record Steps(double primal, double dual) {
        Steps times(double factor) {
            return new Steps(factor * primal, factor * dual);
        }

        double sum() {
            return primal + dual;
        }

        Steps atMostOne() {
            return new Steps(Math.min(1, primal), Math.min(1, dual));
        }
    }

    final StandardProblem problem;
    final double[] b;
    final double[] c;

    /** The variables that have upper bounds, and those bounds. */
    final int[] boxed;

    final double[] u;

    /** All zeros until a method sets it. */
    final Point point;

    Steps latestSteps = new Steps(Double.NaN, Double.NaN);

    private final Csc a;

    BoxedIterate(StandardProblem problem) {
        this.problem = problem;
        a = Matrices.open(problem.matrix());
        b = problem.rhs();
        c = problem.costs();
        double[] upper = problem.upperBounds();
        boxed = Vectors.indicesWhere(c.length, j -> upper[j] < POSITIVE_INFINITY);
        u = Arrays.stream(boxed).mapToDouble(j -> upper[j]).toArray();
        point = new Point(new double[pairs()], new double[pairs()], new double[b.length]);
    }

    /** The number of complementary pairs. */
    int pairs() {
        return c.length + u.length;
    }

    double[] x() {
        return Arrays.copyOf(point.primal, c.length);
    }

    double gap() {
        return Vectors.dot(point.primal, point.dual);
    }

    /** {@code b - Ax}. */
    double[] rowResidual() {
        double[] residual = b.clone();
        Vectors.addMultiple(-1, a.times(x()), residual);
        return residual;
    }

    /** {@code u - x - s}. */
    double[] boundResidual() {
        return IntStream.range(0, u.length)
                .mapToDouble(k -> u[k] - point.primal[boxed[k]] - point.primal[c.length + k])
                .toArray();
    }

    /** {@code c - A'y - z + w}. */
    double[] dualResidual() {
        double[] residual = new double[c.length];
        Arrays.setAll(residual, j -> c[j] - a.dot(j, point.y) - point.dual[j]);
        for (int k = 0; k < u.length; k++) {
            residual[boxed[k]] += point.dual[c.length + k];
        }
        return residual;
    }

    double primalObjective() {
        return Vectors.dot(c, x());
    }

    double dualObjective() {
        return Vectors.dot(b, point.y) - Vectors.dot(u, Arrays.copyOfRange(point.dual, c.length, pairs()));
    }

    void factorize() {
        double[] inverse = new double[c.length];
        for (int k = 0; k < pairs(); k++) {
            inverse[k < c.length ? k : boxed[k - c.length]] += point.dual[k] / point.primal[k];
        }
        problem.factorize(Arrays.stream(inverse).map(entry -> 1 / entry).toArray());
    }

    /** Newton's direction towards feasibility, and towards these products of the pairs. */
    Point direction(IntToDoubleFunction target) {
        int n = c.length;
        double[] change = new double[pairs()];
        Arrays.setAll(change, k -> target.applyAsDouble(k) - point.primal[k] * point.dual[k]);
        double[] boundResidual = boundResidual();
        double[] r = dualResidual();
        Arrays.setAll(r, j -> r[j] - change[j] / point.primal[j]);
        for (int k = 0; k < u.length; k++) {
            r[boxed[k]] += (change[n + k] - point.dual[n + k] * boundResidual[k]) / point.primal[n + k];
        }
        StandardProblem.Direction solved = problem.solve(r, rowResidual());
        double[] primal = new double[pairs()];
        Arrays.setAll(primal, k -> k < n ? solved.dx()[k] : boundResidual[k - n] - solved.dx()[boxed[k - n]]);
        double[] dual = new double[pairs()];
        Arrays.setAll(dual, k -> (change[k] - point.dual[k] * primal[k]) / point.primal[k]);
        return new Point(primal, dual, solved.dy());
    }

    /** The predictor plus its corrector, which aims at {@code mu} and takes off the predictor's second-order term. */
    Point corrected(Point predictor, double mu) {
        return direction(k -> mu - predictor.primal[k] * predictor.dual[k]);
    }

    /** The longest steps that keep the pairs nonnegative. */
    Steps stepsToBoundary(Point direction) {
        return new Steps(stepToBoundary(point.primal, direction.primal), stepToBoundary(point.dual, direction.dual));
    }

    private static double stepToBoundary(double[] values, double[] rates) {
        double step = POSITIVE_INFINITY;
        for (int k = 0; k < values.length; k++) {
            step = values[k] + step * rates[k] < 0 ? -values[k] / rates[k] : step;
        }
        return step;
    }

    /** The products of the pairs after these steps. */
    DoubleSummaryStatistics productsAfter(Point direction, Steps steps) {
        return IntStream.range(0, pairs())
                .mapToDouble(k -> (point.primal[k] + steps.primal * direction.primal[k])
                        * (point.dual[k] + steps.dual * direction.dual[k]))
                .summaryStatistics();
    }

    /** The gap at the boundary, or after a full step if that comes first. */
    double predictedGap(Point direction) {
        return productsAfter(direction, stepsToBoundary(direction).atMostOne()).getSum();
    }

    void move(Point direction, Steps steps) {
        latestSteps = steps;
        Vectors.addMultiple(steps.primal, direction.primal, point.primal);
        Vectors.addMultiple(steps.dual, direction.dual, point.dual);
        Vectors.addMultiple(steps.dual, direction.y, point.y);
    }

    static double norm(double[] vector) {
        return Math.sqrt(Vectors.dot(vector, vector));
    }
}

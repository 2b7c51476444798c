package org.centralpath.testkit;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.DenseVector;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Triplets;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;
import org.centralpath.spi.Workers;

/** A Newton system {@code [-P A'; A Q] (dx, dy) = (r, h)}. */
record KktSample(Csc a, double[] p, double[] q, double[] r, double[] h) {
    /** The regularisation of an equation. */
    private static final double SLIGHT = 1e-10;

    static KktSample random(int rows, int columns, long seed) {
        var random = new SplittableRandom(seed);
        var entries = new Triplets();
        for (int k = 0; k < 4 * columns && rows > 0; k++) {
            entries.add(random.nextInt(rows), k / 4, random.nextDouble(-2, 2));
        }
        return new KktSample(
                entries.toCsc(rows, columns),
                random.doubles(columns, 0.1, 10).toArray(),
                random.doubles(rows, 0.01, 1).toArray(),
                random.doubles(columns, -1, 1).toArray(),
                random.doubles(rows, -1, 1).toArray());
    }

    KktSample withDenseColumns(int count) {
        var random = new SplittableRandom(count);
        var entries = new Triplets();
        for (int j = 0; j < p.length; j++) {
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                entries.add(a.index()[k], j, a.value()[k]);
            }
            for (int i = 0; i < q.length && j < count; i++) {
                entries.add(i, j, random.nextDouble(-1, 1));
            }
        }
        return new KktSample(entries.toCsc(q.length, p.length), p, q, r, h);
    }

    /** All rows become equations, and the last few repeat the first. */
    KktSample withRepeatedEquations(int count) {
        int[] rows =
                IntStream.range(0, q.length).map(i -> i % (q.length - count)).toArray();
        double[] repeated = Arrays.stream(rows).mapToDouble(i -> h[i]).toArray();
        return new KktSample(a.transpose().select(rows).transpose(), p, Vectors.filled(q.length, SLIGHT), r, repeated);
    }

    /** As in the last iterations, where the right-hand side shrinks with the root of the diagonal. */
    KktSample withSpreadDiagonals() {
        var random = new SplittableRandom(0);
        double[] spread =
                random.doubles(p.length, -12, 12).map(e -> Math.pow(10, e)).toArray();
        double[] scaled = IntStream.range(0, p.length)
                .mapToDouble(j -> r[j] * Math.min(1, Math.sqrt(spread[j])))
                .toArray();
        return new KktSample(
                a,
                spread,
                random.doubles(q.length, -12, 12).map(e -> Math.pow(10, e)).toArray(),
                scaled,
                h);
    }

    KktSolver analyze(KktBackend backend, Workers workers) {
        return backend.analyze(problem(workers));
    }

    KktProblem problem(Workers workers) {
        return KktProblem.of(Matrices.of(a), j -> false, i -> q[i] <= SLIGHT, workers);
    }

    /** The solution after one step of refinement, which the solver would make too. */
    double[] solveWith(KktSolver solver) {
        solver.factorize(p, q);
        double[] solution = solve(solver, r, h);
        double[] residual = residual(solution);
        Vectors.addMultiple(
                1,
                solve(
                        solver,
                        Arrays.copyOf(residual, p.length),
                        Arrays.copyOfRange(residual, p.length, residual.length)),
                solution);
        return solution;
    }

    private double[] solve(KktSolver solver, double[] first, double[] second) {
        double[] dx = Vectors.filled(p.length, Double.NaN);
        double[] dy = Vectors.filled(q.length, Double.NaN);
        solver.solve(first, second, dx, dy);
        return Doubles.concat(dx, dy);
    }

    private double[] residual(double[] solution) {
        double[] dy = Arrays.copyOfRange(solution, p.length, solution.length);
        double[] product = a.times(solution);
        double[] residual = rhs();
        for (int j = 0; j < p.length; j++) {
            residual[j] += p[j] * solution[j] - a.dot(j, dy);
        }
        for (int i = 0; i < q.length; i++) {
            residual[p.length + i] -= product[i] + q[i] * dy[i];
        }
        return residual;
    }

    double backwardError(double[] solution) {
        return Vectors.maxNorm(residual(solution)) / (Vectors.maxNorm(solution) + Vectors.maxNorm(rhs()));
    }

    double[] denseSolution() {
        int size = p.length + q.length;
        var matrix = new DenseMatrix(size, size);
        double[] diagonal = diagonal();
        for (int j = 0; j < size; j++) {
            matrix.set(j, j, j < p.length ? -diagonal[j] : diagonal[j]);
        }
        for (int j = 0; j < p.length; j++) {
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                matrix.set(p.length + a.index()[k], j, a.value()[k]);
                matrix.set(j, p.length + a.index()[k], a.value()[k]);
            }
        }
        var solution = new DenseVector(size);
        if (size > 0) {
            matrix.solve(new DenseVector(rhs()), solution);
        }
        return solution.getData();
    }

    double[] diagonal() {
        return Doubles.concat(p, q);
    }

    double[] rhs() {
        return Doubles.concat(r, h);
    }
}

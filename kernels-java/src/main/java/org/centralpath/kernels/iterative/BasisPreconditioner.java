package org.centralpath.kernels.iterative;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.centralpath.core.Tolerances;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.BuiltInService;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.kernels.lu.BasisMatrix;
import org.centralpath.kernels.lu.SparseVector;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.Preconditioner;
import org.centralpath.spi.Workers;

/**
 * The normal matrix is {@code W W'} for {@code W = [A P^-1/2, -Q^1/2]}. With a basis {@code B} of its columns,
 * {@code B^-1 W W' B'^-1 = I + T T'} for the tableau {@code T} of the others. Pivoting on large entries of {@code T}
 * raises the basis's volume and leaves them all small, however far apart the weights are: so this stays good in the
 * last iterations (Oliveira and Sorensen; Schork and Gondzio).
 */
public final class BasisPreconditioner implements Preconditioner, BuiltInService {
    /** The least gain in volume that is worth a pivot. */
    private static final double MIN_VOLUME_GAIN = 2;

    /** Passes over the candidate columns in one update. */
    private static final int MAX_ROUNDS = 8;

    /** Lifts a vector far above the drop tolerance of the LU solves. A power of two, so it changes no digit. */
    private static final double PRESCALE = 0x1p200;

    @Override
    public String name() {
        return "basis";
    }

    @Override
    public Inverse analyze(KktProblem problem) {
        return analyze(problem, Long.MAX_VALUE);
    }

    /** An update stops pivoting after this much work, in entries read, and leaves the rest to the next. */
    static Inverse analyze(KktProblem problem, long updateWork) {
        return new WeightedBasis(Matrices.open(problem.matrix()).withActivityColumns(), problem.workers(), updateWork);
    }

    private static final class WeightedBasis implements Inverse {
        private final Csc matrix;
        private final Workers workers;
        private final long updateWork;
        private final BasisMatrix factor;
        private final double[] weight;
        private final SparseVector vector;
        private final SplittableRandom random = new SplittableRandom(1);

        WeightedBasis(Csc matrix, Workers workers, long updateWork) {
            this.updateWork = updateWork;
            this.matrix = matrix;
            this.workers = workers;
            factor = new BasisMatrix(matrix, workers);
            weight = new double[matrix.columns()];
            vector = new SparseVector(matrix.rows());
            factor.choose(
                    IntStream.range(matrix.columns() - matrix.rows(), matrix.columns())
                            .toArray(),
                    Tolerances.SINGULAR_PIVOT);
        }

        @Override
        public void update(double[] p, double[] q) {
            Arrays.setAll(weight, j -> Math.sqrt(j < p.length ? 1 / p[j] : q[j - p.length]));
            long before = factor.work();
            int pivots = 1;
            for (int round = 0; round < MAX_ROUNDS && pivots > 0; round++) {
                pivots = 0;
                for (int j : candidates()) {
                    pivots += factor.work() - before <= updateWork && tryToEnter(j) ? 1 : 0;
                }
            }
            factor.refactorize(Tolerances.SINGULAR_PIVOT);
        }

        /** The columns whose weighted tableau column is large, estimated by one random projection; heaviest first. */
        private int[] candidates() {
            vector.clear();
            double least = IntStream.range(0, matrix.rows())
                    .mapToDouble(i -> weight[factor.basic(i)])
                    .min()
                    .orElse(1);
            double unit = Math.max(1, least);
            for (int i = 0; i < matrix.rows(); i++) {
                vector.add(
                        i,
                        unit * (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.5, 1.5) / weight[factor.basic(i)]);
            }
            factor.solveTransposed(vector);
            int[] candidates = Vectors.indicesWhere(
                    weight.length, j -> Math.abs(matrix.dot(j, vector.value)) * weight[j] > MIN_VOLUME_GAIN * unit);
            Vectors.sortBy(candidates, j -> -weight[j]);
            return candidates;
        }

        private boolean tryToEnter(int j) {
            workers.checkpoint();
            factor.solveEntering(j, vector);
            // Whatever the weights say, a small entry of the unweighted tableau is too inexact to pivot on.
            double floor = Tolerances.STABLE_PIVOT * Math.max(1, Math.sqrt(vector.squaredNorm()));
            int row = -1;
            double best = MIN_VOLUME_GAIN / weight[j];
            for (int k = 0; k < vector.count; k++) {
                int i = vector.index[k];
                double size = Math.abs(vector.value[i]);
                if (size > floor && size > best * weight[factor.basic(i)]) {
                    best = size / weight[factor.basic(i)];
                    row = i;
                }
            }
            if (row >= 0) {
                factor.exchange(row, j, vector.value[row]);
                if (factor.needsRefactorization()) {
                    factor.refactorize(Tolerances.SINGULAR_PIVOT);
                }
            }
            return row >= 0;
        }

        /** Scales the residual up and the result down, since the LU solves drop entries below a fixed size. */
        @Override
        public void apply(double[] residual, double[] result) {
            vector.set(Vectors.times(PRESCALE, residual));
            factor.solve(vector);
            for (int i = 0; i < matrix.rows(); i++) {
                vector.value[i] /= weight[factor.basic(i)] * weight[factor.basic(i)];
            }
            factor.solveTransposed(vector);
            Arrays.setAll(result, i -> vector.value[i] / PRESCALE);
        }

        @Override
        public long nonzeros() {
            return factor.nonzeros();
        }
    }
}

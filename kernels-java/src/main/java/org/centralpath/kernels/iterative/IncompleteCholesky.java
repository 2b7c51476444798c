package org.centralpath.kernels.iterative;

import java.util.Arrays;
import org.centralpath.core.arrays.BucketQueue;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.BuiltInService;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.kernels.lu.SparseVector;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.Preconditioner;
import org.centralpath.spi.Workers;

/**
 * A Cholesky factor of the normal matrix, scaled to a unit diagonal, that keeps only the largest entries of each
 * column, so that its memory is fixed beforehand (Lin and Moré). The matrix is formed one column at a time and never
 * stored. When a pivot fails, the factorisation starts again with a larger shift of the diagonal.
 */
public final class IncompleteCholesky implements Preconditioner, BuiltInService {
    /** The budget, as a multiple of the entries of {@code A}; the system property can change it. */
    private static final String BUDGET_PROPERTY = "centralpath.incompleteCholesky.fill";

    private static final int DEFAULT_BUDGET = 4;

    /** The least shift of the unit diagonal. */
    private static final double FIRST_SHIFT = 1e-10;

    /** Each update starts from the last shift divided by this. */
    private static final double SHIFT_DECREASE = 16;

    /** A failed pivot multiplies the shift by this. */
    private static final double SHIFT_INCREASE = 8;

    /** Columns between checks of the limits. */
    private static final int CHECKPOINT_INTERVAL = 64;

    /** The longest array that every JVM can allocate. */
    private static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

    @Override
    public String name() {
        return "incomplete-cholesky";
    }

    @Override
    public Inverse analyze(KktProblem problem) {
        Csc a = Matrices.open(problem.matrix());
        long budget = (long) Math.max(0, Integer.getInteger(BUDGET_PROPERTY, DEFAULT_BUDGET)) * a.nonzeros();
        return new Factor(
                a,
                (int) Math.min(Math.min(budget, (long) a.rows() * a.rows() / 2), MAX_ARRAY_LENGTH),
                problem.workers());
    }

    private static final class Factor implements Inverse {
        private final Csc a;
        private final Csc byRow;
        private final Workers workers;
        private final Csc lower;
        private final double[] scale;
        private final double[] pivot;
        private final SparseVector column;
        /** For each earlier column, its first entry that is still to be used; the columns are queued by that row. */
        private final int[] cursor;

        private double shift = FIRST_SHIFT;

        Factor(Csc a, int budget, Workers workers) {
            this.a = a;
            this.workers = workers;
            int m = a.rows();
            byRow = a.transpose();
            lower = new Csc(m, new int[m + 1], new int[budget], new double[budget]);
            scale = new double[m];
            pivot = new double[m];
            column = new SparseVector(m);
            cursor = new int[m];
        }

        @Override
        public void update(double[] p, double[] q) {
            double[] diagonal = DiagonalPreconditioner.diagonal(a, p, q);
            Arrays.setAll(scale, i -> 1 / Math.sqrt(diagonal[i]));
            shift = Math.max(FIRST_SHIFT, shift / SHIFT_DECREASE);
            // A shift of the matrix's order makes it diagonally dominant, and only a NaN can fail then.
            while (!factorize(p) && shift <= pivot.length) {
                shift *= SHIFT_INCREASE;
            }
        }

        private boolean factorize(double[] p) {
            var waiting = new BucketQueue(pivot.length, pivot.length);
            Arrays.fill(pivot, 1 + shift);
            for (int i = 0; i < pivot.length; i++) {
                if (!(pivot[i] > shift / 2)) {
                    return false;
                }
                if (i % CHECKPOINT_INTERVAL == 0) {
                    workers.checkpoint();
                }
                form(i, p);
                for (int k = waiting.first(i); k >= 0; k = waiting.first(i)) {
                    double factor = lower.value()[cursor[k]++] * pivot[k];
                    for (int e = cursor[k]; e < lower.start()[k + 1]; e++) {
                        column.add(lower.index()[e], -factor * lower.value()[e]);
                    }
                    requeue(k, waiting);
                }
                keepLargest(i);
                cursor[i] = lower.start()[i];
                requeue(i, waiting);
            }
            return true;
        }

        private void requeue(int k, BucketQueue waiting) {
            if (cursor[k] < lower.start()[k + 1]) {
                waiting.put(k, lower.index()[cursor[k]]);
            } else {
                waiting.remove(k);
            }
        }

        private void form(int i, double[] p) {
            column.clear();
            for (int e = byRow.start()[i]; e < byRow.start()[i + 1]; e++) {
                int j = byRow.index()[e];
                double weight = scale[i] * byRow.value()[e] / p[j];
                for (int k = a.start()[j + 1] - 1; a.index()[k] > i; k--) {
                    column.add(a.index()[k], weight * a.value()[k] * scale[a.index()[k]]);
                }
            }
        }

        /** A column may take twice its even share of what is left, since the last columns are short. */
        private void keepLargest(int i) {
            int at = lower.start()[i];
            int[] rows = Arrays.copyOf(column.index, column.count);
            int share =
                    (int) Math.min(lower.index().length - at, 2L * (lower.index().length - at) / (pivot.length - i));
            if (rows.length > share) {
                Vectors.sortBy(rows, row -> -Math.abs(column.value[row]));
                rows = Arrays.copyOf(rows, share);
            }
            Arrays.sort(rows);
            for (int row : rows) {
                lower.index()[at] = row;
                lower.value()[at++] = column.value[row] / pivot[i];
                pivot[row] -= column.value[row] * column.value[row] / pivot[i];
            }
            lower.start()[i + 1] = at;
        }

        @Override
        public void apply(double[] residual, double[] result) {
            Arrays.setAll(result, i -> scale[i] * residual[i]);
            for (int i = 0; i < pivot.length; i++) {
                lower.addColumn(i, -result[i], result);
            }
            for (int i = pivot.length - 1; i >= 0; i--) {
                result[i] = result[i] / pivot[i] - lower.dot(i, result);
            }
            Arrays.setAll(result, i -> scale[i] * result[i]);
        }

        @Override
        public long nonzeros() {
            return (long) lower.nonzeros() + pivot.length;
        }
    }
}

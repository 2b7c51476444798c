package org.centralpath.simplex;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.kernels.lu.BasisMatrix;
import org.centralpath.kernels.lu.SparseVector;

/**
 * Solves with a basis by iterative refinement, with residuals and solutions in double-double. The result is accurate to
 * the last digit of a double for as long as the basis's condition is below about 1e15. The work is in
 * proportion to the entries that the right-hand side reaches.
 *
 * <p>Each number comes with a <em>rounding bound</em>, an estimate of {@code |B^-1| (|B| |x| + |b|)}. The unit roundoff
 * times that bound is what rounding the data does to the number, so a smaller number has no sign, in any units. The
 * estimate comes from solves for two random perturbations (Kenney and Laub).
 */
final class RefinedSolves {
    /** A well-conditioned basis needs two; each further one gains as many digits as the condition leaves. */
    private static final int MOST_PASSES = 12;

    /** Refinement ends when the error that remains is this share of the largest entry. */
    private static final double TARGET = 1e-24;

    /** A pass is taken to leave at least this share of its correction as error. */
    private static final double LEAST_CONTRACTION = 1e-13;

    /** With a larger share of the largest entry as its error, refinement has failed. */
    private static final double FAILED = 1e-12;

    /** The rounding error of a sum in double-double, relative to its terms. */
    private static final double EXTENDED_ROUNDING = 1e-30;

    /** Entries beyond this do not loosen the target, since ordinary ones may stand beside them. */
    private static final double LARGEST_SIZE = 1e6;

    private static final int SAMPLES = 2;

    /** The factors drop entries below a fixed size, so a right-hand side is multiplied by this on its way through. */
    private static final double MAGNIFICATION = 0x1p400;

    /** @param error what refinement may have left in any entry */
    record Accuracy(double error, boolean converged) {}

    private final ConstraintMatrix matrix;
    private final BasisMatrix factors;
    private final SparseVector vector;
    private final ExtendedVector residual;
    private final SparseVector response;

    RefinedSolves(ConstraintMatrix matrix, BasisMatrix factors) {
        this.matrix = matrix;
        this.factors = factors;
        vector = new SparseVector(matrix.byColumn().rows());
        residual = new ExtendedVector(matrix.byColumn().rows());
        response = new SparseVector(matrix.byColumn().columns());
    }

    /** Completes a vector of nonbasic values to the solution of {@code [A -I] v = 0}. */
    Accuracy primal(ExtendedVector v) {
        Csc columns = matrix.byColumn();
        residual.clear();
        for (int k = 0; k < v.count; k++) {
            int j = v.index[k];
            residual.subtractColumn(columns, j, v.value(j));
            if (v.remainder(j) != 0) {
                residual.subtractColumn(columns, j, v.remainder(j));
            }
            for (int at = columns.start()[j]; v.roundingBound(j) > 0 && at < columns.start()[j + 1]; at++) {
                residual.addToRoundingBound(columns.index()[at], Math.abs(columns.value()[at]) * v.roundingBound(j));
            }
        }
        var progress = new Convergence();
        do {
            vector.clear();
            for (int k = 0; k < residual.count; k++) {
                put(residual.index[k], significant(residual, residual.index[k]));
            }
            factors.solve(vector);
            progress.record(solutionNorm());
            boolean goesOn = progress.shouldGoOn();
            for (int k = 0; k < vector.count; k++) {
                int j = factors.basic(vector.index[k]);
                v.add(j, solution(k));
                if (goesOn) {
                    residual.subtractColumn(columns, j, solution(k));
                }
            }
        } while (progress.shouldGoOn());
        for (int sample = 0; sample < SAMPLES; sample++) {
            estimatePrimalRounding(v, sample);
        }
        return progress.accuracy();
    }

    private void estimatePrimalRounding(ExtendedVector v, int sample) {
        vector.clear();
        for (int k = 0; k < residual.count; k++) {
            int i = residual.index[k];
            put(i, residual.roundingBound(i) * draw(i, sample));
        }
        factors.solve(vector);
        for (int k = 0; k < vector.count; k++) {
            v.addToRoundingBound(factors.basic(vector.index[k]), Math.abs(solution(k)) / SAMPLES);
        }
    }

    /** Turns a vector of costs into the reduced costs, by the duals that make those of the basic variables zero. */
    Accuracy dual(ExtendedVector d) {
        Csc rows = matrix.byRow();
        for (int k = 0; k < d.count; k++) {
            d.addToRoundingBound(d.index[k], Math.abs(d.value(d.index[k])));
        }
        var progress = new Convergence();
        do {
            vector.clear();
            for (int k = 0; k < d.count; k++) {
                int j = d.index[k];
                if (factors.rowOf(j) >= 0) {
                    put(factors.rowOf(j), significant(d, j));
                }
            }
            factors.solveTransposed(vector);
            progress.record(solutionNorm());
            for (int k = 0; k < vector.count; k++) {
                d.subtractColumn(rows, vector.index[k], solution(k));
            }
        } while (progress.shouldGoOn());
        int[] basics = basicsAmong(d);
        double[] basicBounds = new double[basics.length];
        for (int k = 0; k < basics.length; k++) {
            basicBounds[k] = d.roundingBound(basics[k]);
        }
        for (int sample = 0; sample < SAMPLES; sample++) {
            vector.clear();
            for (int k = 0; k < basics.length; k++) {
                put(factors.rowOf(basics[k]), basicBounds[k] * draw(basics[k], sample));
            }
            estimateDualRounding(d, rows);
        }
        for (int j : basics) {
            d.zero(j);
        }
        return progress.accuracy();
    }

    private int[] basicsAmong(ExtendedVector d) {
        int[] basics = new int[d.count];
        int count = 0;
        for (int k = 0; k < d.count; k++) {
            basics[count] = d.index[k];
            count += factors.rowOf(d.index[k]) >= 0 ? 1 : 0;
        }
        return Arrays.copyOf(basics, count);
    }

    private void estimateDualRounding(ExtendedVector d, Csc rows) {
        factors.solveTransposed(vector);
        response.clear();
        for (int k = 0; k < vector.count; k++) {
            response.addColumn(rows, vector.index[k], solution(k));
        }
        for (int k = 0; k < response.count; k++) {
            d.addToRoundingBound(response.index[k], Math.abs(response.value[response.index[k]]) / SAMPLES);
        }
    }

    /** An entry, unless it is only the rounding of huge terms: solving for that would spread it to small entries. */
    private static double significant(ExtendedVector sums, int at) {
        return Math.abs(sums.value(at)) <= EXTENDED_ROUNDING * sums.roundingBound(at) ? 0 : sums.value(at);
    }

    /** A random number of about unit size, which depends on the arguments alone. */
    private static double draw(int place, int sample) {
        double uniform = new SplittableRandom((long) SAMPLES * place + sample).nextDouble() - 0.5;
        return Math.copySign(0.5, uniform) + 2 * uniform;
    }

    private void put(int row, double entry) {
        if (entry != 0) {
            vector.add(row, MAGNIFICATION * entry);
        }
    }

    /** The k-th listed entry of the latest solve. */
    private double solution(int k) {
        return vector.value[vector.index[k]] / MAGNIFICATION;
    }

    private double solutionNorm() {
        double norm = 0;
        for (int k = 0; k < vector.count; k++) {
            if (!(Math.abs(solution(k)) <= norm)) {
                norm = Math.max(norm, Math.abs(solution(k)));
            }
        }
        return norm;
    }

    /**
     * Judges the error that is left by how fast the corrections shrink. The first correction is the solution itself.
     */
    private static final class Convergence {
        private double error;
        private int passes;
        private double size;
        private double last;
        private double contraction;

        void record(double norm) {
            size = passes++ == 0 ? norm : size;
            contraction = passes == 1 || norm == 0 ? 0 : norm / last;
            error = passes == 1 ? norm : norm * Math.min(1, Math.max(contraction, LEAST_CONTRACTION));
            last = norm;
        }

        boolean shouldGoOn() {
            return error > TARGET * Math.min(size, LARGEST_SIZE) && contraction < 1 && passes < MOST_PASSES;
        }

        Accuracy accuracy() {
            return new Accuracy(error, error <= FAILED * size);
        }
    }
}

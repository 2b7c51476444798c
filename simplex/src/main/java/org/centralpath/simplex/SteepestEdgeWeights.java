package org.centralpath.simplex;

import org.centralpath.internal.arrays.Vectors;
import org.centralpath.kernels.lu.SparseVector;

/**
 * The weights of dual steepest-edge pricing (Forrest and Goldfarb): for each row, the squared norm of its row of {@code
 * B^-1}. They start at one, which is exact for the slack basis. From any other, a row gets its true weight when it is
 * chosen, and is passed over if that is much larger.
 */
final class SteepestEdgeWeights {
    /** Rounding can take an updated weight to zero or below. */
    private static final double LEAST_WEIGHT = 1e-4;

    /** A row whose true weight is more than this many times its estimate may no longer be the best. */
    private static final double MOST_UNDERESTIMATE = 4;

    /** A solve with a result of so many entries takes several times as long as a handover between threads. */
    private static final int COSTLY_ENTRIES = 400;

    private final SimplexBasis basis;
    private final double[] byRow;

    /** The same by variable, which outlasts the reordering of the rows by a factorisation. */
    private final double[] byVariable;

    private final SparseVector work;

    SteepestEdgeWeights(SimplexBasis basis) {
        this.basis = basis;
        byRow = new double[basis.rows()];
        byVariable = Vectors.filled(basis.variables(), 1.0);
        work = new SparseVector(basis.rows());
    }

    double[] byRow() {
        return byRow;
    }

    void save() {
        for (int i = 0; i < byRow.length; i++) {
            byVariable[basis.basic(i)] = byRow[i];
        }
    }

    void load() {
        for (int i = 0; i < byRow.length; i++) {
            byRow[i] = byVariable[basis.basic(i)];
        }
    }

    /** Takes the exact weight from the row of the inverse. Returns false if the row was chosen by one far too small. */
    boolean recompute(int row) {
        double estimate = byRow[row];
        byRow[row] = Math.max(Double.MIN_NORMAL, basis.inverseRow().squaredNorm());
        return !(byRow[row] > MOST_UNDERESTIMATE * estimate);
    }

    /** The solve that {@link #update} needs. It may run beside the pivot column's. */
    void prepare() {
        work.set(basis.inverseRow());
        basis.factors().solveAlongside(work);
    }

    /** Whether the latest solve was large enough to be worth handing to another thread. */
    boolean isCostly() {
        return work.count > COSTLY_ENTRIES;
    }

    /**
     * Updates for a pivot in row p that is about to be made: {@code w_i += r^2 w_p - 2 r (B^-1 rho)_i}, where {@code r}
     * is the pivot column's entry divided by the pivot, and {@code rho} is row p of the inverse.
     */
    void update(int row) {
        SparseVector column = basis.pivotColumn();
        double pivot = column.value[row];
        double own = byRow[row];
        for (int k = 0; k < column.count; k++) {
            int i = column.index[k];
            double ratio = column.value[i] / pivot;
            double updated = byRow[i] + ratio * (ratio * own - 2 * work.value[i]);
            byRow[i] = updated > LEAST_WEIGHT ? updated : LEAST_WEIGHT;
        }
        byRow[row] = Math.max(LEAST_WEIGHT, own / (pivot * pivot));
    }

    /** As of the latest {@link #save}. */
    double ofVariable(int variable) {
        return byVariable[variable];
    }

    /** Takes effect at the next {@link #load}. */
    void set(int variable, double weight) {
        byVariable[variable] = weight;
    }
}

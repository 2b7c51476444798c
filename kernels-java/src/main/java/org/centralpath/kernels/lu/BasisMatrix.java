package org.centralpath.kernels.lu;

import java.util.Arrays;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.spi.Workers;

/**
 * A choice of m basic columns of {@code [A -I]}, with their LU factors. It is never singular: columns that depend on
 * the others give way to columns of {@code -I}. This is the one place where a basis is repaired.
 */
public final class BasisMatrix {
    private final Csc matrix;
    private final Workers workers;
    private final BasisFactor factor;

    /** The column of each row of the tableau. Factorising reorders them. */
    private final int[] basic;

    /** The row of each basic column, and -1 for the others. */
    private final int[] rowOf;

    /** The row for whose exchange the factor is ready, or -1. */
    private int preparedRow = -1;

    /** The basic columns before a refactorisation, and their entries. The memory is reused. */
    private final int[] before;

    private Csc selected;

    /**
     * Has no basis until {@link #choose} is called.
     *
     * @param matrix {@code [A -I]}
     * @param workers for long factorisations, which call their checkpoint
     */
    public BasisMatrix(Csc matrix, Workers workers) {
        this.matrix = matrix;
        this.workers = workers;
        factor = new BasisFactor(matrix.rows());
        basic = new int[matrix.rows()];
        rowOf = new int[matrix.columns()];
        before = new int[matrix.rows()];
        selected = matrix.select(new int[0]);
    }

    /** Makes basic as many of the candidates as have pivots above the tolerance, and fills up from {@code -I}. */
    public void choose(int[] candidates, double pivotTolerance) {
        selected = matrix.selectInto(candidates, selected);
        int[] chosen = factor.factorize(selected, pivotTolerance, workers);
        int firstOfIdentity = rowOf.length - basic.length;
        Arrays.fill(rowOf, -1);
        for (int i = 0; i < basic.length; i++) {
            basic[i] = chosen[i] >= 0 ? candidates[chosen[i]] : firstOfIdentity - 1 - chosen[i];
            rowOf[basic[i]] = i;
        }
        preparedRow = -1;
    }

    /** Factorises the present columns afresh, and repairs them if they have become singular. Returns false if so. */
    public boolean refactorize(double pivotTolerance) {
        System.arraycopy(basic, 0, before, 0, basic.length);
        choose(before, pivotTolerance);
        return Arrays.stream(before).allMatch(column -> rowOf[column] >= 0);
    }

    public int basic(int row) {
        return basic[row];
    }

    /** The row of a basic column, and -1 for any other. */
    public int rowOf(int column) {
        return rowOf[column];
    }

    /** Overwrites a vector with {@code B^-1} times it. */
    public void solve(SparseVector vector) {
        factor.solve(vector);
    }

    /** Like {@link #solve}, but it may run on another thread beside one other solve. */
    public void solveAlongside(SparseVector vector) {
        factor.solveAlongside(vector);
    }

    /** Overwrites a vector with {@code B'^-1} times it. */
    public void solveTransposed(SparseVector vector) {
        factor.solveTransposed(vector);
    }

    /** Sets the result to {@code B^-1} times a column, which the next {@link #exchange} may bring in. */
    public void solveEntering(int column, SparseVector result) {
        result.clear();
        result.addColumn(matrix, column, 1);
        factor.solveEntering(result);
    }

    /** Sets the result to a row of {@code B^-1}. An {@link #exchange} in that row reuses the work. */
    public void solveLeaving(int row, SparseVector result) {
        factor.solveLeaving(row, result);
        preparedRow = row;
    }

    /** Brings in the column of the latest {@link #solveEntering}, whose result has {@code pivot} in this row. */
    public void exchange(int row, int entering, double pivot) {
        if (preparedRow != row) {
            factor.prepareLeaving(row);
        }
        factor.update(row, pivot);
        preparedRow = -1;
        rowOf[basic[row]] = -1;
        rowOf[entering] = row;
        basic[row] = entering;
    }

    /** Whether there has been no exchange since the last factorisation, so that another would gain nothing. */
    public boolean isFresh() {
        return factor.updates() == 0;
    }

    public boolean needsRefactorization() {
        return factor.needsRefactorization();
    }

    /** All work so far, in entries that a solve reads. */
    public long work() {
        return factor.work();
    }

    public long nonzeros() {
        return factor.nonzeros();
    }

    /** Becomes a copy of a basis of the same matrix, factors included. */
    public void copyFrom(BasisMatrix other) {
        System.arraycopy(other.basic, 0, basic, 0, basic.length);
        System.arraycopy(other.rowOf, 0, rowOf, 0, rowOf.length);
        factor.copyFrom(other.factor);
        preparedRow = -1;
    }

    /**
     * Takes the columns and the factors of a basis of a smaller matrix. This one must have the same entries in the
     * other's rows, which come first. The activities of the added rows become basic.
     *
     * @param place the number here of each of the other's columns
     */
    public void extendFrom(BasisMatrix other, int[] place) {
        int added = basic.length - other.basic.length;
        factor.copyFrom(other.factor);
        Arrays.fill(rowOf, -1);
        for (int i = 0; i < basic.length; i++) {
            basic[i] = i < added ? rowOf.length - added + i : place[other.basic[i - added]];
            rowOf[basic[i]] = i;
        }
        for (int i = added; i < basic.length && added > 0; i++) {
            int first = matrix.start()[basic[i]] + other.matrix.length(other.basic[i - added]);
            for (int k = first; k < matrix.start()[basic[i] + 1]; k++) {
                factor.addToBorder(matrix.index()[k] - other.basic.length, i, matrix.value()[k]);
            }
        }
        preparedRow = -1;
    }
}

package org.centralpath.kernels.lu;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.IntList;
import org.centralpath.spi.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Gaussian elimination of a sparse matrix of any shape, until no entry above a tolerance is left. The pivots' rows and
 * columns are a largest independent set of each. Singletons go first; the rest is left to {@link Markowitz}.
 */
public final class Elimination {
    /** A row singleton changes no other column, so it may be this small beside its column's largest entry. */
    private static final double SINGLETON_THRESHOLD = 1e-3;

    /** The work counted for each row and entry, for the transpose and the search for singletons. */
    private static final long SETUP_WORK = 10;

    final IntList pivotRows = new IntList();
    /** By pivot row: its column, or -1. */
    final int[] columnOf;
    /** By pivot row: the pivot. */
    final double[] pivot;
    /** By pivot row: the multiples of it that were subtracted from other rows. */
    final SparseLines lower;
    /** By pivot row: its other entries at that time, by column. */
    final SparseLines upper;

    final boolean[] columnDone;

    /** The entries of each row in the columns that the singletons have left. */
    final int[] rowCount;

    final int[] columnCount;
    double tolerance;
    long work;
    private final Workers workers;

    /** The dense end of the elimination, until it is stored in {@link #lower} and {@link #upper}. */
    private Optional<DenseTail> tail = Optional.empty();

    private long checkedAt;
    private Csc matrix;
    private Csc byRow;
    private final IntList singleRows = new IntList();
    private final IntList singleColumns = new IntList();
    private @Nullable Markowitz markowitz;
    private boolean complete;

    /** Eliminates, giving up when the work passes the limit. */
    public Elimination(Csc matrix, double tolerance, long workLimit) {
        this(matrix, tolerance, workLimit, new WorkerPool(1));
    }

    /** Eliminates, calling the workers' checkpoint now and then. */
    public Elimination(Csc matrix, double tolerance, long workLimit, Workers workers) {
        this.workers = workers;
        this.matrix = matrix;
        int m = matrix.rows();
        byRow = matrix.transpose();
        columnOf = new int[m];
        pivot = new double[m];
        lower = new SparseLines(m);
        upper = new SparseLines(m, matrix.nonzeros());
        columnDone = new boolean[matrix.columns()];
        rowCount = new int[m];
        columnCount = new int[matrix.columns()];
        eliminate(tolerance, workLimit);
    }

    /** Eliminates another matrix of the same shape, in the same memory. */
    void repeatWith(Csc other, double newTolerance) {
        matrix = other;
        byRow = other.transposeInto(byRow);
        lower.clear();
        upper.clear();
        pivotRows.clear();
        Arrays.fill(columnDone, false);
        tail = Optional.empty();
        work = 0;
        checkedAt = 0;
        eliminate(newTolerance, Long.MAX_VALUE);
    }

    private void eliminate(double newTolerance, long workLimit) {
        tolerance = newTolerance;
        Arrays.fill(columnOf, -1);
        count(byRow, rowCount, singleRows);
        count(matrix, columnCount, singleColumns);
        eliminateSingletons();
        complete = pivotRows.size() == matrix.rows() || markowitz().eliminate(matrix, workLimit);
        work += SETUP_WORK * (matrix.rows() + matrix.nonzeros());
    }

    private Markowitz markowitz() {
        int size = Math.max(matrix.rows(), matrix.columns()) - pivotRows.size();
        if (markowitz == null || markowitz.capacity() < size) {
            markowitz = new Markowitz(this, markowitz == null ? size : size + size / 2);
        }
        return markowitz;
    }

    private static void count(Csc lines, int[] count, IntList singles) {
        singles.clear();
        for (int j = 0; j < count.length; j++) {
            count[j] = lines.length(j);
            if (count[j] == 1) {
                singles.add(j);
            }
        }
    }

    /** Whether the elimination ended within its work limit. */
    public boolean isComplete() {
        return complete;
    }

    /** The column that has its pivot in this row, or -1 if the row depends on the others. */
    public int pivotColumn(int row) {
        return columnOf[row];
    }

    /** Applies the row operations to a vector; what remains in a dependent row is its inconsistency. */
    public void reduce(double[] vector) {
        storeTailUnless(dense -> false);
        for (int p = 0; p < pivotRows.size(); p++) {
            int row = pivotRows.get(p);
            for (int k = lower.start[row]; k < lower.end(row); k++) {
                vector[lower.index[k]] -= lower.value[k] * vector[row];
            }
        }
    }

    /** The weights of the rows in the combination that cancels a dependent row, whose own weight is one. */
    public double[] dependency(int dependentRow) {
        storeTailUnless(dense -> false);
        double[] weights = new double[pivot.length];
        weights[dependentRow] = 1;
        for (int p = pivotRows.size() - 1; p >= 0; p--) {
            int row = pivotRows.get(p);
            for (int k = lower.start[row]; k < lower.end(row); k++) {
                weights[row] -= lower.value[k] * weights[lower.index[k]];
            }
        }
        return weights;
    }

    /** Returns whether the dense elimination was within the work limit. */
    boolean finishWith(DenseTail dense, long workLimit) {
        work += dense.work();
        if (work > workLimit) {
            return false;
        }
        dense.eliminate(this, workers);
        tail = Optional.of(dense);
        return true;
    }

    /** Completes the sparse factors, but for the square of a tail that passes the test, which is returned. */
    Optional<DenseTail> storeTailUnless(Predicate<DenseTail> staysDense) {
        Optional<DenseTail> kept = tail.filter(staysDense);
        tail.ifPresent(dense -> dense.store(this, kept.isEmpty()));
        tail = Optional.empty();
        return kept;
    }

    void record(int row, int column, double value) {
        if (work > checkedAt + 1_000_000) {
            checkedAt = work;
            workers.checkpoint();
        }
        pivotRows.add(row);
        columnOf[row] = column;
        pivot[row] = value;
        columnDone[column] = true;
    }

    private void eliminateSingletons() {
        int nextColumn = 0;
        int nextRow = 0;
        while (nextColumn < singleColumns.size() || nextRow < singleRows.size()) {
            if (nextColumn < singleColumns.size()) {
                tryColumn(singleColumns.get(nextColumn++));
            } else {
                tryRow(singleRows.get(nextRow++));
            }
        }
    }

    private void tryColumn(int column) {
        for (int k = matrix.start()[column]; k < matrix.start()[column + 1] && !columnDone[column]; k++) {
            if (columnOf[matrix.index()[k]] < 0 && Math.abs(matrix.value()[k]) > tolerance) {
                eliminate(matrix.index()[k], column, matrix.value()[k]);
            }
        }
    }

    private void tryRow(int row) {
        for (int k = byRow.start()[row]; k < byRow.start()[row + 1] && columnOf[row] < 0; k++) {
            int column = byRow.index()[k];
            if (!columnDone[column]
                    && Math.abs(byRow.value()[k]) > Math.max(tolerance, SINGLETON_THRESHOLD * largest(column))) {
                eliminate(row, column, byRow.value()[k]);
            }
        }
    }

    private double largest(int column) {
        double largest = 0;
        for (int k = matrix.start()[column]; k < matrix.start()[column + 1]; k++) {
            largest = columnOf[matrix.index()[k]] < 0 ? Math.max(largest, Math.abs(matrix.value()[k])) : largest;
        }
        return largest;
    }

    /** Either the row or the column has no other active entry, so nothing is left to update. */
    private void eliminate(int row, int column, double value) {
        record(row, column, value);
        lower.reserve(row, columnCount[column] - 1);
        upper.reserve(row, rowCount[row] - 1);
        for (int k = matrix.start()[column]; k < matrix.start()[column + 1]; k++) {
            int i = matrix.index()[k];
            if (columnOf[i] < 0) {
                lower.add(row, i, matrix.value()[k] / value);
                if (--rowCount[i] == 1) {
                    singleRows.add(i);
                }
            }
        }
        for (int k = byRow.start()[row]; k < byRow.start()[row + 1]; k++) {
            int j = byRow.index()[k];
            if (!columnDone[j]) {
                upper.add(row, j, byRow.value()[k]);
                if (--columnCount[j] == 1) {
                    singleColumns.add(j);
                }
            }
        }
    }
}

package org.centralpath.kernels.lu;

import java.util.Arrays;
import org.centralpath.core.Tolerances;
import org.centralpath.core.arrays.BucketQueue;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;

/**
 * Sparse LU with threshold pivoting, on the submatrix that remains after the singletons. A pivot is large within its
 * column and has a small Markowitz count {@code (r - 1)(c - 1)} among the few shortest lines. The update that follows
 * goes by columns or by rows, whichever are the shorter, so that a few long lines are not read at every pivot.
 */
final class Markowitz {
    /** Bounds the multipliers by ten: the usual balance of stability and sparsity. */
    static final double PIVOT_THRESHOLD = 0.1;

    /** The pivot search stops after this many rows and columns (Zlatev). */
    private static final int LINES_SEARCHED = 4;

    /** Past this density, dense loops are faster in spite of their zeros. */
    private static final double DENSE_SWITCH_DENSITY = 0.1;

    /** A smaller active submatrix is not worth copying to dense storage. */
    private static final int MIN_DENSE_SIZE = 24;

    /** Nor is one whose best pivot still changes fewer entries than this. */
    private static final int CHEAP_PIVOT = 64;

    /** An update by rows reads this many times as much memory for an entry, since the columns hold the values. */
    private static final int ROW_UPDATE_COST = 2;

    private final Elimination result;
    private final int[] originalRow;
    private final int[] originalColumn;

    /** The number here of each of the matrix's rows, or -1. */
    private final int[] localRow;

    private final LinkedLines columns;
    private final LinkedLines rows;
    private final BucketQueue columnQueue;
    private final BucketQueue rowQueue;
    /** The largest magnitude in each column, or zero when it must be found again. */
    private final double[] largest;

    /** The multipliers of the present pivot, by row. */
    private final SparseVector pivotColumn;
    /** The other entries of its row, by column. */
    private final SparseVector pivotRow;
    /** For each crossing line, the latest update that found an entry in it. */
    private final int[] updatedAt;

    private int updates;
    private long entries;
    private int liveRows;
    private int liveColumns;
    private int bestAt;
    private int bestColumn;
    private long bestCount;

    /** Has room for a submatrix of up to so many rows and columns, and can eliminate one after another. */
    Markowitz(Elimination result, int capacity) {
        this.result = result;
        originalRow = new int[capacity];
        originalColumn = new int[capacity];
        localRow = new int[result.columnOf.length];
        columns = new LinkedLines(capacity, true);
        rows = new LinkedLines(capacity, false);
        columnQueue = new BucketQueue(capacity, capacity);
        rowQueue = new BucketQueue(capacity, capacity);
        largest = new double[capacity];
        pivotColumn = new SparseVector(capacity);
        pivotRow = new SparseVector(capacity);
        updatedAt = new int[capacity];
    }

    int capacity() {
        return largest.length;
    }

    private void clear() {
        for (int k = 0; k < capacity(); k++) {
            columnQueue.remove(k);
            rowQueue.remove(k);
        }
        Arrays.fill(largest, 0);
        Arrays.fill(updatedAt, 0);
        columns.clear();
        rows.clear();
        updates = 0;
        entries = 0;
        liveRows = 0;
        liveColumns = 0;
    }

    private void load(Csc matrix) {
        for (int i = 0; i < localRow.length; i++) {
            localRow[i] = result.columnOf[i] < 0 ? liveRows : -1;
            if (localRow[i] >= 0) {
                rows.open(liveRows, result.rowCount[i]);
                originalRow[liveRows++] = i;
            }
        }
        for (int j = 0; j < matrix.columns(); j++) {
            if (!result.columnDone[j]) {
                columns.open(liveColumns, result.columnCount[j]);
                originalColumn[liveColumns++] = j;
            }
        }
        rows.allocate();
        columns.allocate();
        int height = liveRows;
        for (int j = liveColumns - 1; j >= 0; j--) {
            for (int k = matrix.start()[originalColumn[j]]; k < matrix.start()[originalColumn[j] + 1]; k++) {
                int i = localRow[matrix.index()[k]];
                if (i >= 0 && matrix.value()[k] != 0) {
                    insert(i, j, matrix.value()[k]);
                }
            }
            requeueColumn(j);
        }
        for (int i = 0; i < height; i++) {
            requeueRow(i);
        }
    }

    /** Eliminates what the singletons have left of the matrix. Returns whether that was within the work limit. */
    boolean eliminate(Csc matrix, long workLimit) {
        clear();
        load(matrix);
        while (entries > 0 && result.work <= workLimit) {
            search();
            if (bestAt < 0) {
                continue;
            }
            if (bestCount > CHEAP_PIVOT
                    && Math.min(liveRows, liveColumns) >= MIN_DENSE_SIZE
                    && entries > DENSE_SWITCH_DENSITY * liveRows * liveColumns) {
                return result.finishWith(new DenseTail(columns, rows, originalRow, originalColumn), workLimit);
            }
            pivot(bestAt, bestColumn);
        }
        return entries == 0;
    }

    private void search() {
        bestAt = -1;
        bestCount = Long.MAX_VALUE;
        int searched = 0;
        for (int count = 1; count <= Math.max(liveRows, liveColumns); count++) {
            long lowerBound = (count - 1L) * (count - 1L);
            for (int j = columnQueue.first(count); j >= 0; j = columnQueue.next(j)) {
                if (largest(j) <= result.tolerance) {
                    discard(j);
                    bestAt = -1;
                    return;
                }
                for (int k = columns.start[j]; k < columns.end(j); k++) {
                    consider(columns.index[k], j, k);
                }
                if (++searched >= LINES_SEARCHED || bestCount <= lowerBound) {
                    return;
                }
            }
            for (int i = rowQueue.first(count); i >= 0; i = rowQueue.next(i)) {
                for (int k = rows.start[i]; k < rows.end(i); k++) {
                    consider(i, rows.index[k], rows.twin(k, columns));
                }
                if (bestAt >= 0 && (++searched >= LINES_SEARCHED || bestCount <= lowerBound)) {
                    return;
                }
                if (bestAt < 0) {
                    // Its entries are all too small; it returns to the queue when it changes.
                    rowQueue.remove(i);
                }
            }
        }
    }

    private void consider(int i, int j, int at) {
        long count = (rows.length[i] - 1L) * (columns.length[j] - 1L);
        if (count < bestCount) {
            double size = Math.abs(columns.value[at]);
            if (size > result.tolerance && size >= PIVOT_THRESHOLD * largest(j)) {
                bestCount = count;
                bestAt = at;
                bestColumn = j;
            }
        }
    }

    private double largest(int j) {
        if (largest[j] == 0) {
            largest[j] = Vectors.maxNorm(columns.value, columns.start[j], columns.end(j));
        }
        return largest[j];
    }

    private void discard(int j) {
        for (int k = columns.end(j) - 1; k >= columns.start[j]; k--) {
            int i = columns.index[k];
            columns.unlink(j, k, rows);
            entries--;
            requeueRow(i);
        }
        requeueColumn(j);
    }

    private void pivot(int at, int column) {
        int row = columns.index[at];
        double pivot = columns.value[at];
        columns.unlink(column, at, rows);
        result.record(originalRow[row], originalColumn[column], pivot);
        entries -= columns.length[column] + rows.length[row] + 1;
        long byRows = takeColumn(column, pivot, originalRow[row]);
        long byColumns = takeRow(row);
        if (pivotColumn.count > 0 && pivotRow.count > 0) {
            result.work += Math.min(byColumns, ROW_UPDATE_COST * byRows) + (long) pivotColumn.count * pivotRow.count;
            if (byColumns <= ROW_UPDATE_COST * byRows) {
                for (int k = 0; k < pivotRow.count; k++) {
                    updateColumn(pivotRow.index[k]);
                }
            } else {
                for (int k = 0; k < pivotColumn.count; k++) {
                    updateRow(pivotColumn.index[k]);
                }
            }
        }
        for (int k = 0; k < pivotRow.count; k++) {
            largest[pivotRow.index[k]] = 0;
            requeueColumn(pivotRow.index[k]);
        }
        for (int k = 0; k < pivotColumn.count; k++) {
            requeueRow(pivotColumn.index[k]);
        }
    }

    /** Moves the pivot's column to {@code L}. Returns the entries left in the rows that it crossed. */
    private long takeColumn(int column, double pivot, int line) {
        long crossed = 0;
        pivotColumn.clear();
        result.lower.reserve(line, columns.length[column]);
        for (int k = columns.start[column], end = columns.end(column); k < end; k++) {
            int i = columns.index[k];
            pivotColumn.add(i, columns.value[k] / pivot);
            result.lower.add(line, originalRow[i], pivotColumn.value[i]);
            rows.remove(i, columns.twin(k, rows), columns);
            crossed += rows.length[i];
        }
        columns.length[column] = 0;
        requeueColumn(column);
        return crossed;
    }

    /** Moves the pivot's row to {@code U}. Returns the entries left in the columns that it crossed. */
    private long takeRow(int row) {
        long crossed = 0;
        pivotRow.clear();
        result.upper.reserve(originalRow[row], rows.length[row]);
        for (int k = rows.start[row], end = rows.end(row); k < end; k++) {
            int j = rows.index[k];
            int at = rows.twin(k, columns);
            pivotRow.add(j, columns.value[at]);
            result.upper.add(originalRow[row], originalColumn[j], columns.value[at]);
            columns.remove(j, at, rows);
            crossed += columns.length[j];
        }
        rows.length[row] = 0;
        requeueRow(row);
        return crossed;
    }

    private void updateColumn(int j) {
        int stamp = ++updates;
        double entry = pivotRow.value[j];
        double[] multiplier = pivotColumn.value;
        int missing = pivotColumn.count;
        for (int first = columns.start[j], k = columns.end(j) - 1; k >= first && missing > 0; k--) {
            int i = columns.index[k];
            if (multiplier[i] != 0) {
                updatedAt[i] = stamp;
                missing--;
                subtract(j, k, multiplier[i] * entry);
            }
        }
        for (int k = 0; missing > 0; k++) {
            int i = pivotColumn.index[k];
            if (updatedAt[i] != stamp) {
                missing--;
                insert(i, j, -multiplier[i] * entry);
            }
        }
    }

    private void updateRow(int i) {
        int stamp = ++updates;
        double multiplier = pivotColumn.value[i];
        double[] entry = pivotRow.value;
        int missing = pivotRow.count;
        for (int first = rows.start[i], k = rows.end(i) - 1; k >= first && missing > 0; k--) {
            int j = rows.index[k];
            if (entry[j] != 0) {
                updatedAt[j] = stamp;
                missing--;
                subtract(j, rows.twin(k, columns), multiplier * entry[j]);
            }
        }
        for (int k = 0; missing > 0; k++) {
            int j = pivotRow.index[k];
            if (updatedAt[j] != stamp) {
                missing--;
                insert(i, j, -multiplier * entry[j]);
            }
        }
    }

    private void subtract(int j, int at, double term) {
        columns.value[at] -= term;
        if (Math.abs(columns.value[at]) <= Tolerances.DROPPED_ENTRY * Math.abs(term)) {
            columns.unlink(j, at, rows);
            entries--;
        }
    }

    private void insert(int i, int j, double value) {
        columns.insert(j, rows, i, value);
        entries++;
    }

    /** Updates the column's count. An empty column never fills again, so it leaves the live count once. */
    private void requeueColumn(int j) {
        if (columns.length[j] > 0) {
            columnQueue.put(j, columns.length[j]);
        } else {
            columnQueue.remove(j);
            liveColumns--;
        }
    }

    private void requeueRow(int i) {
        if (rows.length[i] > 0) {
            rowQueue.put(i, rows.length[i]);
        } else {
            rowQueue.remove(i);
            liveRows--;
        }
    }
}

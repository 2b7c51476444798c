package org.centralpath;

import java.util.Arrays;
import java.util.Objects;
import org.centralpath.internal.arrays.Csc;

/** An immutable matrix in compressed columns: rows ascend within a column, and no stored value is zero. */
public final class SparseMatrix {
    static final SparseMatrix EMPTY = new SparseMatrix(new Csc(0, new int[1], new int[0], new double[0]));

    final Csc entries;

    SparseMatrix(Csc entries) {
        this.entries = entries;
    }

    /**
     * A matrix whose column {@code j} has its entries at {@code columnStarts[j]} up to {@code columnStarts[j + 1]}, in
     * any order. Repeated entries add up. The arrays are copied.
     *
     * @throws IllegalArgumentException if the arrays do not fit together, or a value is NaN or infinite
     */
    public static SparseMatrix ofColumns(int rows, int[] columnStarts, int[] rowIndices, double[] values) {
        int columns = columnStarts.length - 1;
        if (columns < 0 || columnStarts[0] != 0 || columnStarts[columns] != rowIndices.length) {
            throw new IllegalArgumentException(
                    "column starts must run from 0 to the number of entries, " + rowIndices.length);
        }
        requireShape(rows, columns);
        Numbers.requireLength(values.length, rowIndices.length, "values");
        var given = new Csc(rows, columnStarts.clone(), rowIndices.clone(), values.clone());
        boolean canonical = true;
        for (int j = 0; j < columns; j++) {
            if (columnStarts[j + 1] < columnStarts[j] || columnStarts[j + 1] > rowIndices.length) {
                throw new IllegalArgumentException(
                        "column " + j + " starts at " + columnStarts[j] + " and ends at " + columnStarts[j + 1]);
            }
            canonical &= isCanonical(given, j);
        }
        return canonical ? new SparseMatrix(given) : checked(given.canonical());
    }

    /** Whether a column can stay as it is. It refuses a row that is out of range. */
    private static boolean isCanonical(Csc a, int column) {
        boolean canonical = true;
        int[] index = a.index();
        double[] value = a.value();
        for (int k = a.start()[column], end = a.start()[column + 1], previous = -1; k < end; previous = index[k++]) {
            if (index[k] < 0 || index[k] >= a.rows()) {
                throw outside(index[k], column, a.rows(), a.columns());
            }
            canonical &= index[k] > previous && value[k] != 0 && Double.isFinite(value[k]);
        }
        return canonical;
    }

    /**
     * A matrix with {@code values[k]} at {@code (rowIndices[k], columnIndices[k])}. Repeated entries add up. The arrays
     * are copied.
     *
     * @throws IllegalArgumentException if an index is out of range, or a value is NaN or infinite
     */
    public static SparseMatrix ofTriplets(
            int rows, int columns, int[] rowIndices, int[] columnIndices, double[] values) {
        requireShape(rows, columns);
        Numbers.requireLength(columnIndices.length, rowIndices.length, "column indices");
        Numbers.requireLength(values.length, rowIndices.length, "values");
        for (int k = 0; k < values.length; k++) {
            if (rowIndices[k] < 0 || rowIndices[k] >= rows || columnIndices[k] < 0 || columnIndices[k] >= columns) {
                throw outside(rowIndices[k], columnIndices[k], rows, columns);
            }
        }
        return checked(Csc.ofTriplets(rows, columns, rowIndices, columnIndices, values));
    }

    private static SparseMatrix checked(Csc entries) {
        for (int j = 0; j < entries.columns(); j++) {
            requireFinite(entries, j);
        }
        return new SparseMatrix(entries);
    }

    private static void requireFinite(Csc a, int column) {
        double[] value = a.value();
        for (int k = a.start()[column], end = a.start()[column + 1]; k < end; k++) {
            if (!Double.isFinite(value[k])) {
                throw Numbers.notFinite(value[k], entry(a.index()[k], column));
            }
        }
    }

    private static void requireShape(int rows, int columns) {
        if (rows < 0 || columns < 0) {
            throw new IllegalArgumentException("a matrix cannot be " + rows + " by " + columns);
        }
    }

    private static IllegalArgumentException outside(int row, int column, int rows, int columns) {
        return new IllegalArgumentException(entry(row, column) + " is outside a matrix of " + Numbers.count(rows, "row")
                + " and " + Numbers.count(columns, "column"));
    }

    private static String entry(int row, int column) {
        return "the entry in row " + row + ", column " + column;
    }

    /** The number of rows. */
    public int rowCount() {
        return entries.rows();
    }

    /** The number of columns. */
    public int columnCount() {
        return entries.columns();
    }

    /** The number of stored entries. */
    public int nonzeroCount() {
        return entries.nonzeros();
    }

    /** The entry at a position, zero if none is stored. */
    public double get(int row, int column) {
        Objects.checkIndex(row, rowCount());
        Objects.checkIndex(column, columnCount());
        int k = Arrays.binarySearch(entries.index(), entries.start()[column], entries.start()[column + 1], row);
        return k < 0 ? 0 : entries.value()[k];
    }

    /** A copy of the {@code columnCount() + 1} offsets into {@link #rowIndices} and {@link #values}. */
    public int[] columnStarts() {
        return entries.start().clone();
    }

    /** A copy of the row of each entry. */
    public int[] rowIndices() {
        return entries.index().clone();
    }

    /** A copy of the value of each entry. */
    public double[] values() {
        return entries.value().clone();
    }

    @Override
    public String toString() {
        return Numbers.count(rowCount(), "row") + ", " + Numbers.count(columnCount(), "column") + ", "
                + Numbers.count(nonzeroCount(), "nonzero");
    }
}

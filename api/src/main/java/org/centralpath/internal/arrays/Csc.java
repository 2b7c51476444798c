package org.centralpath.internal.arrays;

import java.util.Arrays;

/** Compressed sparse columns with open arrays, for hot loops. Nobody writes to them once the matrix is shared. */
public record Csc(int rows, int[] start, int[] index, double[] value) {
    private static final Csc NO_MEMORY = new Csc(0, new int[0], new int[0], new double[0]);

    /** Sorts the entries, adds up repeated ones and drops zeros. */
    public static Csc ofTriplets(int rows, int columns, int[] row, int[] column, double[] value) {
        int[] start = starts(column, column.length, columns);
        int[] next = start.clone();
        var grouped = new Csc(rows, start, new int[row.length], new double[row.length]);
        for (int k = 0; k < row.length; k++) {
            int place = next[column[k]]++;
            grouped.index[place] = row[k];
            grouped.value[place] = value[k];
        }
        return grouped.canonical();
    }

    /** Where each key's run starts once the first {@code count} keys are sorted. */
    public static int[] starts(int[] keys, int count, int range) {
        int[] start = new int[range + 1];
        for (int k = 0; k < count; k++) {
            start[keys[k] + 1]++;
        }
        for (int key = 0; key < range; key++) {
            start[key + 1] += start[key];
        }
        return start;
    }

    /** Sorts each column, adds up repeated entries and drops zeros. The result takes over this one's arrays. */
    public Csc canonical() {
        int[] newStart = new int[start.length];
        for (int j = 0; j < columns(); j++) {
            sort(start[j], start[j + 1]);
            newStart[j + 1] = merge(start[j], start[j + 1], newStart[j]);
        }
        int size = newStart[columns()];
        return size == index.length
                ? new Csc(rows, newStart, index, value)
                : new Csc(rows, newStart, Arrays.copyOf(index, size), Arrays.copyOf(value, size));
    }

    /** Stable. Most columns are short or nearly sorted, so it inserts for as long as that stays linear. */
    private void sort(int from, int to) {
        long moves = 8L * (to - from);
        for (int k = from + 1; k < to && moves >= 0; k++) {
            int row = index[k];
            double entry = value[k];
            int place = k;
            for (; place > from && index[place - 1] > row; place--) {
                index[place] = index[place - 1];
                value[place] = value[place - 1];
            }
            index[place] = row;
            value[place] = entry;
            moves -= k - place;
        }
        if (moves < 0) {
            sortPacked(from, to);
        }
    }

    private void sortPacked(int from, int to) {
        double[] entries = Arrays.copyOfRange(value, from, to);
        long[] packed = new long[to - from];
        for (int k = 0; k < packed.length; k++) {
            packed[k] = (long) index[from + k] << Integer.SIZE | k;
        }
        Arrays.sort(packed);
        for (int k = 0; k < packed.length; k++) {
            index[from + k] = (int) (packed[k] >> Integer.SIZE);
            value[from + k] = entries[(int) packed[k]];
        }
    }

    /** Moves a sorted column forward to {@code target}, and returns its new end. */
    private int merge(int from, int to, int target) {
        int size = target;
        int k = from;
        while (k < to) {
            int row = index[k];
            double sum = 0;
            while (k < to && index[k] == row) {
                sum += value[k++];
            }
            if (sum != 0) {
                index[size] = row;
                value[size++] = sum;
            }
        }
        return size;
    }

    public int columns() {
        return start.length - 1;
    }

    public int nonzeros() {
        return start[columns()];
    }

    public int length(int column) {
        return start[column + 1] - start[column];
    }

    /** The transpose, whose indices ascend within each column. */
    public Csc transpose() {
        return transposeInto(NO_MEMORY);
    }

    /** The same in the arrays of a matrix that is no longer needed, as far as they fit. */
    public Csc transposeInto(Csc spare) {
        Csc transpose = spare.recycled(columns(), rows, nonzeros());
        int[] next = transpose.start;
        for (int k = 0, end = nonzeros(); k < end; k++) {
            next[index[k]]++;
        }
        for (int i = 0; i < rows; i++) {
            next[i + 1] += next[i];
        }
        // Each row fills from its end, which leaves its start behind.
        for (int j = columns() - 1; j >= 0; j--) {
            for (int k = start[j + 1] - 1, first = start[j]; k >= first; k--) {
                int place = --next[index[k]];
                transpose.index[place] = j;
                transpose.value[place] = value[k];
            }
        }
        return transpose;
    }

    /** An empty matrix with room for so many entries. Arrays that are outgrown are replaced with room to spare. */
    private Csc recycled(int newRows, int newColumns, int size) {
        int[] newStart = start.length == newColumns + 1 ? start : new int[newColumns + 1];
        Arrays.fill(newStart, 0);
        int room = index.length == 0 ? size : size + size / 4;
        return size <= index.length
                ? new Csc(newRows, newStart, index, value)
                : new Csc(newRows, newStart, new int[room], new double[room]);
    }

    /** The matrix of the given columns, in that order. */
    public Csc select(int[] columns) {
        return selectInto(columns, NO_MEMORY);
    }

    /** The same in the arrays of a matrix that is no longer needed, as far as they fit. */
    public Csc selectInto(int[] columns, Csc spare) {
        int size = 0;
        for (int column : columns) {
            size += length(column);
        }
        Csc selection = spare.recycled(rows, columns.length, size);
        int[] newStart = selection.start;
        for (int j = 0; j < columns.length; j++) {
            newStart[j + 1] = newStart[j] + length(columns[j]);
            System.arraycopy(index, start[columns[j]], selection.index, newStart[j], length(columns[j]));
            System.arraycopy(value, start[columns[j]], selection.value, newStart[j], length(columns[j]));
        }
        return selection;
    }

    /** The matrix {@code [A -I]}, whose extra columns stand for the rows' activities. */
    public Csc withActivityColumns() {
        int size = nonzeros() + rows;
        var wide = new Csc(
                rows,
                Arrays.copyOf(start, start.length + rows),
                Arrays.copyOf(index, size),
                Arrays.copyOf(value, size));
        for (int i = 0; i < rows; i++) {
            wide.index[nonzeros() + i] = i;
            wide.value[nonzeros() + i] = -1;
            wide.start[start.length + i] = nonzeros() + i + 1;
        }
        return wide;
    }

    /** The product of a column with {@code y}. */
    public double dot(int column, double[] y) {
        double sum = 0;
        for (int k = start[column], end = start[column + 1]; k < end; k++) {
            sum += value[k] * y[index[k]];
        }
        return sum;
    }

    /** Adds a multiple of a column to {@code y}. */
    public void addColumn(int column, double factor, double[] y) {
        for (int k = start[column], end = start[column + 1]; k < end; k++) {
            y[index[k]] += factor * value[k];
        }
    }

    /** A new vector {@code A x}; entries of {@code x} beyond the last column are ignored. */
    public double[] times(double[] x) {
        double[] product = new double[rows];
        for (int j = 0; j < columns(); j++) {
            if (x[j] != 0) {
                addColumn(j, x[j], product);
            }
        }
        return product;
    }

    /** {@code diag(perRow) A diag(perColumn)}, with the same pattern. */
    public Csc scaled(double[] perRow, double[] perColumn) {
        double[] entries = new double[nonzeros()];
        for (int j = 0; j < columns(); j++) {
            for (int k = start[j], end = start[j + 1]; k < end; k++) {
                entries[k] = value[k] * (perColumn[j] * perRow[index[k]]);
            }
        }
        return new Csc(rows, start, index, entries);
    }
}

package org.centralpath.internal.arrays;

import java.util.Arrays;

/** Compressed sparse columns with open arrays, for hot loops. Nobody writes to them once the matrix is shared. */
public record Csc(int rows, int[] start, int[] index, double[] value) {
    /** Sorts the entries, adds up repeated ones and drops zeros. */
    public static Csc ofTriplets(int rows, int columns, int[] row, int[] column, double[] value) {
        if (isSorted(row, column)) {
            return new Csc(rows, starts(column, column.length, columns), row.clone(), value.clone()).merged();
        }
        int[] start = starts(row, row.length, rows);
        int[] next = start.clone();
        var byRow = new Csc(columns, start, new int[row.length], new double[row.length]);
        for (int k = 0; k < row.length; k++) {
            int place = next[row[k]]++;
            byRow.index[place] = column[k];
            byRow.value[place] = value[k];
        }
        return byRow.transpose().merged();
    }

    private static boolean isSorted(int[] row, int[] column) {
        for (int k = 1; k < row.length; k++) {
            if (column[k] < column[k - 1] || (column[k] == column[k - 1] && row[k] < row[k - 1])) {
                return false;
            }
        }
        return true;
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

    private Csc merged() {
        int[] newStart = new int[start.length];
        int size = 0;
        for (int j = 0; j < columns(); j++) {
            int k = start[j];
            while (k < start[j + 1]) {
                int row = index[k];
                double sum = 0;
                while (k < start[j + 1] && index[k] == row) {
                    sum += value[k++];
                }
                if (sum != 0) {
                    index[size] = row;
                    value[size++] = sum;
                }
            }
            newStart[j + 1] = size;
        }
        return new Csc(rows, newStart, Arrays.copyOf(index, size), Arrays.copyOf(value, size));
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
        int[] rowStart = starts(index, nonzeros(), rows);
        int[] next = rowStart.clone();
        var transpose = new Csc(columns(), rowStart, new int[nonzeros()], new double[nonzeros()]);
        for (int j = 0; j < columns(); j++) {
            for (int k = start[j]; k < start[j + 1]; k++) {
                int place = next[index[k]]++;
                transpose.index[place] = j;
                transpose.value[place] = value[k];
            }
        }
        return transpose;
    }

    /** The matrix of the given columns, in that order. */
    public Csc select(int[] columns) {
        int[] newStart = new int[columns.length + 1];
        for (int j = 0; j < columns.length; j++) {
            newStart[j + 1] = newStart[j] + length(columns[j]);
        }
        int size = newStart[columns.length];
        var selection = new Csc(rows, newStart, new int[size], new double[size]);
        for (int j = 0; j < columns.length; j++) {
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
}

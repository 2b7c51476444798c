package org.centralpath.exact.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.centralpath.internal.arrays.IntList;

/** Gaussian elimination modulo a prime, with Markowitz's choice of pivot within the shortest row and column. */
final class ModularElimination {
    private final Prime prime;
    private final int size;

    /** What is left of each row. One that has had its pivot has the length zero. */
    private final int[][] columns;

    private final int[][] values;
    private final int[] length;

    /** By column: the rows that have or once had an entry, and how many have one now. */
    private final IntList[] rowsOf;

    private final int[] count;

    /** The pivot row, spread out, and by column the last update that met it. */
    private final int[] spread;

    private final long[] metIn;
    private long updates;

    ModularElimination(IntegerMatrix matrix, Prime prime) {
        this.prime = prime;
        size = matrix.rows();
        columns = new int[size][4];
        values = new int[size][4];
        length = new int[size];
        rowsOf = new IntList[size];
        count = new int[size];
        spread = new int[size];
        metIn = new long[size];
        for (int j = 0; j < size; j++) {
            rowsOf[j] = new IntList();
            for (int k = matrix.start()[j]; k < matrix.start()[j + 1]; k++) {
                append(matrix.index()[k], j, prime.reduce(matrix.value()[k]));
            }
        }
    }

    private void append(int row, int column, int value) {
        if (value == 0) {
            return;
        }
        if (length[row] == columns[row].length) {
            columns[row] = Arrays.copyOf(columns[row], 2 * length[row]);
            values[row] = Arrays.copyOf(values[row], 2 * length[row]);
        }
        columns[row][length[row]] = column;
        values[row][length[row]++] = value;
        rowsOf[column].add(row);
        count[column]++;
    }

    /** As many steps as the matrix has rank. */
    List<ModularLu.Step> run(Runnable checkpoint) {
        var steps = new ArrayList<ModularLu.Step>();
        for (int row = shortest(length); row >= 0; row = shortest(length)) {
            checkpoint.run();
            int itsColumn = sparsestColumnIn(row);
            int column = shortest(count);
            int itsRow = sparsestRowIn(column);
            steps.add(
                    fill(row, itsColumn) <= fill(itsRow, column)
                            ? eliminate(row, itsColumn)
                            : eliminate(itsRow, column));
        }
        return steps;
    }

    /** The place of the least count but zero, or -1. */
    private static int shortest(int[] counts) {
        int best = -1;
        int least = Integer.MAX_VALUE;
        for (int k = 0; k < counts.length && least > 1; k++) {
            if (counts[k] != 0 && counts[k] < least) {
                best = k;
                least = counts[k];
            }
        }
        return best;
    }

    private long fill(int row, int column) {
        return (length[row] - 1L) * (count[column] - 1);
    }

    private int sparsestColumnIn(int row) {
        int best = columns[row][0];
        for (int k = 1; k < length[row]; k++) {
            best = count[columns[row][k]] < count[best] ? columns[row][k] : best;
        }
        return best;
    }

    private int sparsestRowIn(int column) {
        int best = -1;
        for (int k = 0; k < rowsOf[column].size(); k++) {
            int row = rowsOf[column].get(k);
            best = (best < 0 || length[row] < length[best]) && find(row, column) >= 0 ? row : best;
        }
        return best;
    }

    private int find(int row, int column) {
        int k = length[row] - 1;
        while (k >= 0 && columns[row][k] != column) {
            k--;
        }
        return k;
    }

    /** Takes an entry out of its row, and returns its value. */
    private int remove(int row, int at) {
        int value = values[row][at];
        count[columns[row][at]]--;
        columns[row][at] = columns[row][--length[row]];
        values[row][at] = values[row][length[row]];
        return value;
    }

    private ModularLu.Step eliminate(int row, int column) {
        int inverse = prime.inverse(remove(row, find(row, column)));
        int[] rest = Arrays.copyOf(columns[row], length[row]);
        int[] entries = Arrays.copyOf(values[row], length[row]);
        length[row] = 0;
        for (int k = 0; k < rest.length; k++) {
            spread[rest[k]] = entries[k];
            count[rest[k]]--;
        }
        int[] others = new int[count[column]];
        int[] multipliers = new int[others.length];
        for (int k = 0, found = 0; found < others.length; k++) {
            int other = rowsOf[column].get(k);
            int at = find(other, column);
            if (at >= 0) {
                others[found] = other;
                multipliers[found] = prime.reduce((long) remove(other, at) * inverse);
                subtractPivotRow(other, multipliers[found++], rest);
            }
        }
        for (int j : rest) {
            spread[j] = 0;
        }
        return new ModularLu.Step(row, column, inverse, others, multipliers, rest, entries);
    }

    private void subtractPivotRow(int row, long multiplier, int[] pattern) {
        updates++;
        int[] own = columns[row];
        int[] value = values[row];
        for (int k = length[row] - 1; k >= 0; k--) {
            if (spread[own[k]] != 0) {
                metIn[own[k]] = updates;
                value[k] = prime.reduce(value[k] - multiplier * spread[own[k]]);
                if (value[k] == 0) {
                    remove(row, k);
                }
            }
        }
        for (int j : pattern) {
            if (metIn[j] != updates) {
                append(row, j, prime.reduce(-multiplier * spread[j]));
            }
        }
    }
}

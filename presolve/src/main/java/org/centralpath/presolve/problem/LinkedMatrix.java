package org.centralpath.presolve.problem;

import java.util.Arrays;
import org.centralpath.internal.arrays.Vectors;

/** A sparse matrix whose entries are linked both ways by row and by column, so that any can go in constant time. */
public final class LinkedMatrix {
    /**
     * The linked lists of all rows, or of all columns. Entries are numbered, and -1 ends a list.
     */
    public static final class Axis {
        public final int[] first;
        public final int[] length;
        /** A hash of the places of the entries of each row or column, whatever their order. */
        public final long[] signature;
        /** The row or column of each entry. */
        public int[] of;

        public int[] next;
        private int[] previous;

        private Axis(int vectors, int entries) {
            first = Vectors.filled(vectors, -1);
            length = new int[vectors];
            signature = new long[vectors];
            of = new int[entries];
            next = new int[entries];
            previous = new int[entries];
        }

        private void link(int entry, int vector) {
            of[entry] = vector;
            next[entry] = first[vector];
            previous[entry] = -1;
            if (first[vector] >= 0) {
                previous[first[vector]] = entry;
            }
            first[vector] = entry;
            length[vector]++;
        }

        /** The removed entry keeps its links, so that a loop over its row or column can continue from it. */
        private void unlink(int entry) {
            if (previous[entry] >= 0) {
                next[previous[entry]] = next[entry];
            } else {
                first[of[entry]] = next[entry];
            }
            if (next[entry] >= 0) {
                previous[next[entry]] = previous[entry];
            }
            length[of[entry]]--;
        }

        private void grow(int entries) {
            of = Arrays.copyOf(of, entries);
            next = Arrays.copyOf(next, entries);
            previous = Arrays.copyOf(previous, entries);
        }
    }

    /** The arrays start with room for one new entry per this many, since presolve makes little fill. */
    private static final int ENTRIES_PER_SPARE = 8;

    /** Spare entries in any matrix, so that growing by half always makes room. */
    private static final int MIN_SPARE = 16;

    /** Two to the 64th over the golden ratio: the multiplier of Fibonacci hashing. */
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    public final Axis rows;
    public final Axis columns;
    public double[] value;
    public int nonzeros;
    /** The number of entries visited so far: a repeatable measure of time, for the work limits of the rules. */
    public long work;

    private int used;

    LinkedMatrix(int rowCount, int columnCount, int entries) {
        value = new double[entries + entries / ENTRIES_PER_SPARE + MIN_SPARE];
        rows = new Axis(rowCount, value.length);
        columns = new Axis(columnCount, value.length);
    }

    int add(int row, int column, double entry) {
        if (used == value.length) {
            value = Arrays.copyOf(value, used + used / 2);
            rows.grow(value.length);
            columns.grow(value.length);
        }
        value[used] = entry;
        rows.link(used, row);
        columns.link(used, column);
        rows.signature[row] += mixBits(column + 1L);
        columns.signature[column] += mixBits(row + 1L);
        nonzeros++;
        return used++;
    }

    void remove(int entry) {
        rows.unlink(entry);
        columns.unlink(entry);
        rows.signature[rows.of[entry]] -= mixBits(columns.of[entry] + 1L);
        columns.signature[columns.of[entry]] -= mixBits(rows.of[entry] + 1L);
        nonzeros--;
    }

    /** Spreads a number over all bits, so that sums of different ones rarely agree. */
    public static long mixBits(long number) {
        long bits = (number ^ (number >>> 29)) * GOLDEN_RATIO;
        return (bits ^ (bits >>> 32)) * GOLDEN_RATIO;
    }

    /** The entry at this place, or -1. */
    public int find(int row, int column) {
        boolean byRow = rows.length[row] < columns.length[column];
        Axis along = byRow ? rows : columns;
        int[] across = byRow ? columns.of : rows.of;
        int wanted = byRow ? column : row;
        int e = along.first[byRow ? row : column];
        for (; e >= 0 && across[e] != wanted; e = along.next[e]) {
            work++;
        }
        work++;
        return e;
    }

    /** The largest magnitude in a row or a column. */
    public double largest(Axis axis, int vector) {
        double largest = 0;
        for (int e = axis.first[vector]; e >= 0; e = axis.next[e]) {
            largest = Math.abs(value[e]) > largest ? Math.abs(value[e]) : largest;
        }
        work += axis.length[vector];
        return largest;
    }

    /** A copy of a row. */
    public SparseVector row(int row) {
        return copy(rows, columns, row, -1);
    }

    /** A copy of a column. */
    public SparseVector column(int column) {
        return copy(columns, rows, column, -1);
    }

    /** A copy of the other entries in an entry's row. */
    public SparseVector rowWithout(int entry) {
        return copy(rows, columns, rows.of[entry], entry);
    }

    /** A copy of the other entries in an entry's column. */
    public SparseVector columnWithout(int entry) {
        return copy(columns, rows, columns.of[entry], entry);
    }

    private SparseVector copy(Axis along, Axis across, int vector, int except) {
        int size = along.length[vector] - (except >= 0 ? 1 : 0);
        var copy = new SparseVector(new int[size], new double[size]);
        int k = 0;
        for (int e = along.first[vector]; e >= 0; e = along.next[e]) {
            if (e != except) {
                copy.index()[k] = across.of[e];
                copy.value()[k++] = value[e];
            }
        }
        return copy;
    }
}

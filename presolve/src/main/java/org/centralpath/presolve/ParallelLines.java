package org.centralpath.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.centralpath.internal.arrays.Vectors;

/** Finds the rows, or the columns, that are multiples of one another, by hashing and then comparing. */
final class ParallelLines {
    /** Entries this near, relative to their size, differ by the rounding of their ratio. */
    private static final double SAME = 1e-13;

    /** Lines that are {@code scale[k]} times one common line. */
    record Group(int[] line, double[] scale) {}

    private final LinkedMatrix matrix;
    private final LinkedMatrix.Axis along;
    private final LinkedMatrix.Axis across;
    /** Each line's entry at its lowest place. */
    private final double[] scale;

    private final double[] pattern;

    private ParallelLines(LinkedMatrix matrix, LinkedMatrix.Axis along, LinkedMatrix.Axis across) {
        this.matrix = matrix;
        this.along = along;
        this.across = across;
        scale = new double[along.length.length];
        pattern = new double[across.length.length];
    }

    static List<Group> find(LinkedMatrix matrix, LinkedMatrix.Axis along, LinkedMatrix.Axis across) {
        return new ParallelLines(matrix, along, across).groups();
    }

    private List<Group> groups() {
        int[] lines = Vectors.indicesWhere(scale.length, line -> along.length[line] > 0);
        long[] keys = new long[lines.length];
        Arrays.setAll(keys, k -> (long) hash(lines[k]) << Integer.SIZE | lines[k]);
        Arrays.sort(keys);
        var groups = new ArrayList<Group>();
        int start = 0;
        for (int end = 1; end <= keys.length; end++) {
            if (end == keys.length || keys[end] >> Integer.SIZE != keys[start] >> Integer.SIZE) {
                if (end - start > 1) {
                    int[] members = matching(Arrays.stream(keys, start, end)
                            .mapToInt(key -> (int) key)
                            .toArray());
                    groups.add(new Group(
                            members,
                            Arrays.stream(members)
                                    .mapToDouble(line -> scale[line])
                                    .toArray()));
                }
                start = end;
            }
        }
        return groups;
    }

    /** A sum, so the order of the entries does not matter; single precision hides their rounding. */
    private int hash(int line) {
        int lowest = Integer.MAX_VALUE;
        for (int e = along.first[line]; e >= 0; e = along.next[e]) {
            if (across.of[e] < lowest) {
                lowest = across.of[e];
                scale[line] = matrix.value[e];
            }
        }
        long hash = 0;
        for (int e = along.first[line]; e >= 0; e = along.next[e]) {
            long bits = ((long) Float.floatToIntBits((float) (matrix.value[e] / scale[line])) << Integer.SIZE)
                    + across.of[e];
            bits = (bits ^ (bits >>> 29)) * 0x9E3779B97F4A7C15L;
            hash += (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> Integer.SIZE);
    }

    /** Those of the lines that are parallel to the first. */
    private int[] matching(int[] lines) {
        for (int e = along.first[lines[0]]; e >= 0; e = along.next[e]) {
            pattern[across.of[e]] = matrix.value[e] / scale[lines[0]];
        }
        int[] members = Arrays.stream(lines)
                .filter(line -> along.length[line] == along.length[lines[0]] && matches(line))
                .toArray();
        for (int e = along.first[lines[0]]; e >= 0; e = along.next[e]) {
            pattern[across.of[e]] = 0;
        }
        return members;
    }

    private boolean matches(int line) {
        for (int e = along.first[line]; e >= 0; e = along.next[e]) {
            double expected = pattern[across.of[e]];
            if (Math.abs(matrix.value[e] / scale[line] - expected) > SAME * Math.abs(expected)) {
                return false;
            }
        }
        return true;
    }
}

package org.centralpath.presolve.rules.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.centralpath.core.Tolerances;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.presolve.problem.LinkedMatrix;

/** Finds the rows, or the columns, that are multiples of one another, by hashing and then comparing. */
final class ParallelVectors {
    /** Slots per vector in the table of signatures, so that few unrelated vectors collide. */
    private static final long SLOTS_PER_VECTOR = 16;

    /** The largest power of two that is a valid array length. */
    private static final int MAX_SLOTS = 1 << 30;

    /** Rows or columns that are {@code scale[k]} times one common vector. */
    record Group(int[] members, double[] scale) {}

    private final LinkedMatrix matrix;
    private final LinkedMatrix.Axis along;
    private final LinkedMatrix.Axis across;
    /** Each vector's entry of lowest index, by which it is normalised. Set by {@link #hash}. */
    private final double[] scale;

    private final double[] pattern;

    private ParallelVectors(LinkedMatrix matrix, LinkedMatrix.Axis along, LinkedMatrix.Axis across) {
        this.matrix = matrix;
        this.along = along;
        this.across = across;
        scale = new double[along.length.length];
        pattern = new double[across.length.length];
    }

    static List<Group> find(LinkedMatrix matrix, LinkedMatrix.Axis along, LinkedMatrix.Axis across) {
        return new ParallelVectors(matrix, along, across).groups();
    }

    private List<Group> groups() {
        int[] vectors = withSharedPattern();
        long[] keys = new long[vectors.length];
        Arrays.setAll(keys, k -> (long) hash(vectors[k]) << Integer.SIZE | vectors[k]);
        Arrays.sort(keys);
        var groups = new ArrayList<Group>();
        int start = 0;
        for (int end = 1; end <= keys.length; end++) {
            if (end == keys.length || keys[end] >> Integer.SIZE != keys[start] >> Integer.SIZE) {
                if (end - start > 1) {
                    groups.add(matching(keys, start, end));
                }
                start = end;
            }
        }
        return groups;
    }

    /** The vectors whose signature another may share, found without visiting an entry. Most models have few. */
    private int[] withSharedPattern() {
        int shift = Long.numberOfLeadingZeros(SLOTS_PER_VECTOR * scale.length + 1);
        byte[] count = new byte[(int) Math.min(1L << (Long.SIZE - shift), MAX_SLOTS)];
        for (int vector = 0; vector < scale.length; vector++) {
            int slot = (int) (along.signature[vector] >>> shift) & (count.length - 1);
            count[slot] = (byte) Math.min(2, count[slot] + 1);
        }
        return Vectors.indicesWhere(
                scale.length,
                vector -> along.length[vector] > 0
                        && count[(int) (along.signature[vector] >>> shift) & (count.length - 1)] > 1);
    }

    /**
     * Hashes the normalised vector. It sums over the entries, so their order does not matter, and rounds them to single
     * precision, so rounding errors rarely do.
     */
    private int hash(int vector) {
        int lowest = Integer.MAX_VALUE;
        for (int e = along.first[vector]; e >= 0; e = along.next[e]) {
            if (across.of[e] < lowest) {
                lowest = across.of[e];
                scale[vector] = matrix.value[e];
            }
        }
        long hash = 0;
        for (int e = along.first[vector]; e >= 0; e = along.next[e]) {
            long bits = Float.floatToIntBits((float) (matrix.value[e] / scale[vector]));
            hash += LinkedMatrix.mixBits((bits << Integer.SIZE) + across.of[e]);
        }
        return (int) (hash >>> Integer.SIZE);
    }

    /** Those of the vectors, in the low halves of the keys, that are parallel to the first. */
    private Group matching(long[] keys, int from, int to) {
        int first = (int) keys[from];
        for (int e = along.first[first]; e >= 0; e = along.next[e]) {
            pattern[across.of[e]] = matrix.value[e] / scale[first];
        }
        int[] members = new int[to - from];
        double[] scales = new double[to - from];
        int count = 0;
        for (int k = from; k < to; k++) {
            int vector = (int) keys[k];
            if (along.length[vector] == along.length[first] && matches(vector)) {
                members[count] = vector;
                scales[count++] = scale[vector];
            }
        }
        for (int e = along.first[first]; e >= 0; e = along.next[e]) {
            pattern[across.of[e]] = 0;
        }
        return new Group(Arrays.copyOf(members, count), Arrays.copyOf(scales, count));
    }

    private boolean matches(int vector) {
        for (int e = along.first[vector]; e >= 0; e = along.next[e]) {
            double expected = pattern[across.of[e]];
            if (Math.abs(matrix.value[e] / scale[vector] - expected)
                    > Tolerances.RELATIVE_ROUNDING * Math.abs(expected)) {
                return false;
            }
        }
        return true;
    }
}

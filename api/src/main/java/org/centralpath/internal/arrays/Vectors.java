package org.centralpath.internal.arrays;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Small operations on dense vectors. */
public final class Vectors {
    private Vectors() {}

    /** The largest magnitude, or NaN if an entry is. */
    public static double maxNorm(double[] v) {
        return maxNorm(v, 0, v.length);
    }

    public static double maxNorm(double[] v, int from, int to) {
        double norm = 0;
        for (int k = from; k < to; k++) {
            if (!(Math.abs(v[k]) <= norm)) {
                norm = Math.max(norm, Math.abs(v[k]));
            }
        }
        return norm;
    }

    public static double dot(double[] u, double[] v) {
        return dot(u, v, 0, u.length);
    }

    public static double dot(double[] u, double[] v, int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += u[k] * v[k];
        }
        return sum;
    }

    /** What rounding leaves out of {@code a + b}, exactly (Knuth's two-sum). */
    public static double sumError(double a, double b) {
        double sum = a + b;
        double taken = sum - a;
        return (a - (sum - taken)) + (b - taken);
    }

    /** {@code v += factor * u}. */
    public static void addMultiple(double factor, double[] u, double[] v) {
        addMultiple(factor, u, v, 0, u.length);
    }

    public static void addMultiple(double factor, double[] u, double[] v, int from, int to) {
        for (int k = from; k < to; k++) {
            v[k] += factor * u[k];
        }
    }

    /** A new vector {@code factor * v}, free of negative zeros. */
    public static double[] times(double factor, double[] v) {
        double[] product = new double[v.length];
        addMultiple(factor, v, product);
        return product;
    }

    public static double[] concat(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    public static double[] filled(int length, double value) {
        double[] v = new double[length];
        Arrays.fill(v, value);
        return v;
    }

    public static int[] filled(int length, int value) {
        int[] v = new int[length];
        Arrays.fill(v, value);
        return v;
    }

    /** The array that maps {@code indices[k]} to {@code k}, and every other index below {@code length} to -1. */
    public static int[] inverse(int[] indices, int length) {
        int[] inverse = filled(length, -1);
        for (int k = 0; k < indices.length; k++) {
            inverse[indices[k]] = k;
        }
        return inverse;
    }

    /** The indices below {@code length} that pass the test, ascending. */
    public static int[] indicesWhere(int length, IntPredicate test) {
        int[] indices = new int[length];
        int count = 0;
        for (int k = 0; k < length; k++) {
            indices[count] = k;
            count += test.test(k) ? 1 : 0;
        }
        return count == length ? indices : Arrays.copyOf(indices, count);
    }

    /** The indices of keys from zero up to {@code range}, by ascending key and then by index, in linear time. */
    public static int[] orderByKey(int[] keys, int range) {
        int[] next = Csc.starts(keys, keys.length, range);
        int[] order = new int[keys.length];
        for (int k = 0; k < keys.length; k++) {
            order[next[keys[k]]++] = k;
        }
        return order;
    }

    /** Sorts indices by ascending key, compared in single precision; equal keys go by index. */
    public static void sortBy(int[] indices, IntToDoubleFunction key) {
        long[] packed = new long[indices.length];
        for (int k = 0; k < packed.length; k++) {
            int bits = Float.floatToIntBits((float) key.applyAsDouble(indices[k]));
            packed[k] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | indices[k];
        }
        Arrays.sort(packed);
        Arrays.setAll(indices, k -> (int) packed[k]);
    }
}

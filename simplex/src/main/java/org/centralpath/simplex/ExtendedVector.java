package org.centralpath.simplex;

import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;

/**
 * A sparse vector in double-double: each entry is a double and its rounding error, about 32 digits. Products and sums
 * are split without error (Dekker; Knuth), as in the compensated dot product of Ogita, Rump and Oishi. No fused
 * multiply-add is needed. Each entry also has a rounding bound, in units of the roundoff.
 */
final class ExtendedVector {
    /** Veltkamp's factor, which splits a double into two halves of 26 bits. */
    private static final double SPLIT = 0x1p27 + 1;

    /** The places that may be nonzero, or have a rounding bound. */
    final int[] index;

    int count;

    private final double[] high;
    private final double[] low;
    private final double[] roundingBound;
    private final byte[] isListed;

    ExtendedVector(int length) {
        index = new int[length + 1];
        high = new double[length];
        low = new double[length];
        roundingBound = new double[length];
        isListed = new byte[length];
    }

    void clear() {
        for (int k = 0; k < count; k++) {
            zero(index[k]);
            isListed[index[k]] = 0;
        }
        count = 0;
    }

    void zero(int at) {
        high[at] = 0;
        low[at] = 0;
        roundingBound[at] = 0;
    }

    /** An entry, rounded to a double. */
    double value(int at) {
        return high[at] + low[at];
    }

    /** What {@link #value} leaves out. */
    double remainder(int at) {
        return Vectors.sumError(high[at], low[at]);
    }

    double roundingBound(int at) {
        return roundingBound[at];
    }

    void add(int at, double addend) {
        list(at);
        low[at] += Vectors.sumError(high[at], addend);
        high[at] += addend;
    }

    void addToRoundingBound(int at, double size) {
        list(at);
        roundingBound[at] += size;
    }

    /** Takes away a multiple of a column, and adds its absolute values to the rounding bounds. */
    void subtractColumn(Csc matrix, int column, double factor) {
        int[] places = matrix.index();
        double[] entries = matrix.value();
        for (int k = matrix.start()[column], end = matrix.start()[column + 1]; k < end; k++) {
            int at = places[k];
            double product = entries[k] * -factor;
            list(at);
            low[at] += productError(entries[k], -factor) + Vectors.sumError(high[at], product);
            high[at] += product;
            roundingBound[at] += Math.abs(product);
        }
    }

    /** Has no branch, since a processor could not predict it. */
    void list(int at) {
        index[count] = at;
        count += 1 - isListed[at];
        isListed[at] = 1;
    }

    /** What rounding leaves out of {@code a * b}. */
    private static double productError(double a, double b) {
        double aHigh = SPLIT * a - (SPLIT * a - a);
        double bHigh = SPLIT * b - (SPLIT * b - b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return ((aHigh * bHigh - a * b) + aHigh * bLow + aLow * bHigh) + aLow * bLow;
    }
}

package org.centralpath.cli.report;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.centralpath.internal.arrays.Csc;

/**
 * Tells the entries of {@code x} that are errors of zeros from those that are small and true, by the equations {@code
 * Ax = b} that they satisfy. A suspect entry is true if its term counts in an equation beside the right-hand side and
 * the terms known to be true; it may then vouch for others. With the transposed matrix the same holds for duals.
 */
final class NoiseFilter {
    private NoiseFilter() {}

    /**
     * A copy of {@code x} with zeros for its noise.
     *
     * @param byRow the transpose of {@code a}
     * @param sides the right-hand sides; NaN for a row that is no equation at {@code x}, and so vouches for nothing
     * @param share of an equation's terms, up to which one of them is noise
     */
    static double[] clear(Csc a, Csc byRow, double[] sides, double[] x, IntPredicate isSuspect, double share) {
        double[] kept = x.clone();
        var waiting = new ArrayDeque<Integer>();
        var isWaiting = new BitSet();
        for (int j = 0; j < x.length; j++) {
            if (x[j] != 0 && isSuspect.test(j)) {
                kept[j] = 0;
                enqueueRows(a, j, waiting, isWaiting);
            }
        }
        while (!waiting.isEmpty()) {
            int i = waiting.remove();
            double size = Math.abs(sides[i]) + terms(byRow, i, kept);
            for (int k = byRow.start()[i]; size > 0 && k < byRow.start()[i + 1]; k++) {
                int j = byRow.index()[k];
                if (kept[j] == 0 && Math.abs(byRow.value()[k] * x[j]) > share * size) {
                    kept[j] = x[j];
                    enqueueRows(a, j, waiting, isWaiting);
                }
            }
            isWaiting.clear(i);
        }
        return kept;
    }

    private static void enqueueRows(Csc a, int column, ArrayDeque<Integer> waiting, BitSet isWaiting) {
        for (int k = a.start()[column]; k < a.start()[column + 1]; k++) {
            if (!isWaiting.get(a.index()[k])) {
                isWaiting.set(a.index()[k]);
                waiting.add(a.index()[k]);
            }
        }
    }

    /** Tells which entries of {@code x} have at most this share of the terms of every row that they are in. */
    static IntPredicate negligible(Csc a, Csc byRow, double[] x, double share) {
        double[] sizes = new double[a.rows()];
        Arrays.setAll(sizes, i -> terms(byRow, i, x));
        return j -> a.length(j) > 0
                && IntStream.range(a.start()[j], a.start()[j + 1])
                        .allMatch(k -> Math.abs(a.value()[k] * x[j]) <= share * sizes[a.index()[k]]);
    }

    /** The sum of the magnitudes of the terms of a column's product with {@code y}, which bounds its error. */
    static double terms(Csc a, int column, double[] y) {
        double sum = 0;
        for (int k = a.start()[column]; k < a.start()[column + 1]; k++) {
            sum += Math.abs(a.value()[k] * y[a.index()[k]]);
        }
        return sum;
    }
}

package org.centralpath.internal.units;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;

/**
 * Powers of two for the rows and columns that bring a matrix's entries near one. Rows and columns take turns at
 * centring their entries on one, by the geometric mean of the largest and the smallest. Last, each row's largest entry
 * is brought to one.
 */
public final class Equilibration {
    /** On a matrix in sensible units, further passes gain little. */
    private static final int USUAL_PASSES = 4;

    /** A matrix in mixed units gets further passes for as long as some factor changes by {@link #LARGE_CHANGE}. */
    private static final int MOST_PASSES = 40;

    private static final double LARGE_CHANGE = 4;

    /** A line whose entries span more than this ratio may have outliers. */
    private static final double WIDE = 0x1p30;

    /** In such a line, an entry that is this many times larger or smaller than the median is an outlier. */
    private static final double OUTLIER = 0x1p20;

    /** The product of a row's factor and a column's must stay within the range of doubles. */
    private static final int LARGEST_EXPONENT = 480;

    /** The matrix is {@code diag(row) A diag(column)}. */
    final double[] row;

    final double[] column;

    /** The least scaled entry. */
    private final double least;

    private Equilibration(Csc a, Csc byRow, double[] firstColumn) {
        row = Vectors.filled(a.rows(), 1.0);
        column = firstColumn;
        for (int pass = 1; pass <= MOST_PASSES; pass++) {
            center(byRow, column, row);
            double change = center(a, row, column);
            if (change == 1 || (pass >= USUAL_PASSES && change < LARGE_CHANGE)) {
                break;
            }
        }
        double smallest = 1;
        for (int i = 0; i < row.length; i++) {
            double largest = 0;
            double leastOfRow = POSITIVE_INFINITY;
            for (int k = byRow.start()[i]; k < byRow.start()[i + 1]; k++) {
                double size = Math.abs(byRow.value()[k]) * column[byRow.index()[k]];
                largest = size > largest ? size : largest;
                leastOfRow = size < leastOfRow ? size : leastOfRow;
            }
            row[i] = largest > 0 ? reciprocal(largest) : 1;
            smallest = Math.min(smallest, leastOfRow * row[i]);
        }
        least = smallest;
    }

    /**
     * In wild units an ordinary entry can pass for an outlier, and then stays one. So if any is left, the passes are
     * repeated from a start that does not depend on the units, and the better result is kept.
     */
    static Equilibration of(Csc a) {
        Csc byRow = a.transpose();
        var first = new Equilibration(a, byRow, Vectors.filled(a.columns(), 1.0));
        if (first.least >= 1 / OUTLIER) {
            return first;
        }
        var second = new Equilibration(a, byRow, LogarithmicFit.columnFactors(a));
        return second.misfit(a) < first.misfit(a) ? second : first;
    }

    /** The binary orders of magnitude by which the scaled entries miss one, in total. */
    private long misfit(Csc a) {
        long total = 0;
        for (int j = 0; j < column.length; j++) {
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                total += Math.abs(Math.getExponent(a.value()[k] * row[a.index()[k]] * column[j]));
            }
        }
        return total;
    }

    /** Sets each line's factor, and returns the largest ratio by which one changed. */
    private static double center(Csc lines, double[] across, double[] factor) {
        double change = 1;
        for (int j = 0; j < factor.length; j++) {
            double least = POSITIVE_INFINITY;
            double most = 0;
            for (int k = lines.start()[j]; k < lines.start()[j + 1]; k++) {
                double size = Math.abs(lines.value()[k]) * across[lines.index()[k]];
                least = size < least ? size : least;
                most = size > most ? size : most;
            }
            if (most > 0) {
                boolean wide = most > WIDE * least && lines.length(j) > 2;
                double next =
                        reciprocal(wide ? centerWithoutOutliers(lines, j, across) : Math.sqrt(least) * Math.sqrt(most));
                if (next != factor[j]) {
                    change = Math.max(change, Math.max(next / factor[j], factor[j] / next));
                    factor[j] = next;
                }
            }
        }
        return change;
    }

    private static double centerWithoutOutliers(Csc lines, int line, double[] across) {
        int from = lines.start()[line];
        double[] sizes = new double[lines.length(line)];
        Arrays.setAll(sizes, k -> Math.abs(lines.value()[from + k]) * across[lines.index()[from + k]]);
        Arrays.sort(sizes);
        double median = sizes[sizes.length / 2];
        int first = 0;
        int last = sizes.length - 1;
        while (sizes[first] * OUTLIER < median) {
            first++;
        }
        while (sizes[last] > OUTLIER * median) {
            last--;
        }
        return Math.sqrt(sizes[first]) * Math.sqrt(sizes[last]);
    }

    /** The power of two that is nearest to {@code 1 / size}. */
    private static double reciprocal(double size) {
        return powerOfTwo(-Math.getExponent(size * Math.sqrt(2)));
    }

    static double powerOfTwo(int exponent) {
        long bounded = Math.max(-LARGEST_EXPONENT, Math.min(exponent, LARGEST_EXPONENT));
        return Double.longBitsToDouble((bounded + Double.MAX_EXPONENT) << 52);
    }
}

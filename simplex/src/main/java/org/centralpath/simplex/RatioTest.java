package org.centralpath.simplex;

import static java.lang.Double.POSITIVE_INFINITY;

import org.centralpath.internal.arrays.IntList;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.kernels.lu.SparseVector;

/**
 * Harris's two-pass ratio test. The first finds the longest step that breaks no limit by more than a tolerance; the
 * second takes, of the candidates that block within it, the one with the largest pivot.
 */
public final class RatioTest {
    /** The mobility of a variable that can move both ways. */
    static final byte FREE = 2;

    /** Widens a comparison by a few units of rounding, so that the candidate that set the step is within it. */
    private static final double ROUNDING_GUARD = 1 + 1e-15;

    /** The long step ends at a pivot of at least this share of the largest that it has passed. */
    private static final double PIVOT_SHARE = 0.1;

    private final SimplexBasis basis;
    private final int[] item;
    private final double[] slack;
    private final double[] rate;
    private int count;
    private double chosenStep;
    private double chosenRate;

    public RatioTest(SimplexBasis basis) {
        this.basis = basis;
        // A row is a candidate twice when both its bounds move inwards.
        item = new int[Math.max(basis.variables(), 2 * basis.rows())];
        slack = new double[item.length];
        rate = new double[item.length];
    }

    /** Collects the rows whose basic variables meet a bound as the pivot column's variable moves in this direction. */
    public void collectRows(double direction, double smallestPivot) {
        count = 0;
        SparseVector column = basis.pivotColumn();
        for (int k = 0; k < column.count; k++) {
            int i = column.index[k];
            int j = basis.basic(i);
            double fall = direction * column.value[i];
            double distance = fall > 0 ? basis.value(j) - basis.lower(j) : basis.upper(j) - basis.value(j);
            if (Math.abs(fall) > smallestPivot && distance < POSITIVE_INFINITY) {
                add(i, distance, Math.abs(fall));
            }
        }
    }

    /**
     * Collects the variables whose reduced costs take a wrong sign as {@code d} falls by this direction times the row.
     */
    public void collectVariables(double direction, double smallestPivot) {
        count = 0;
        SparseVector row = basis.pivotRow();
        for (int k = 0; k < row.count; k++) {
            int j = row.index[k];
            double fall = direction * row.value[j];
            if (fall > smallestPivot && basis.canRise(j)) {
                add(j, basis.reducedCost(j), fall);
            } else if (fall < -smallestPivot && basis.canFall(j)) {
                add(j, -basis.reducedCost(j), -fall);
            }
        }
    }

    /**
     * The same, and faster, for a caller who knows how each variable can move: 1 up, -1 down, 0 not at all, or {@link
     * #FREE}.
     */
    void collectVariables(double direction, double smallestPivot, byte[] mobility) {
        SparseVector row = basis.pivotRow();
        int found = 0;
        for (int k = 0; k < row.count; k++) {
            int j = row.index[k];
            double fall = direction * row.value[j];
            double speed = mobility[j] == FREE ? Math.abs(fall) : mobility[j] * fall;
            // The place is written first and kept only by the sign bit: a branch could not be predicted.
            item[found] = j;
            rate[found] = speed;
            found += (int) (Double.doubleToRawLongBits(smallestPivot - speed) >>> (Long.SIZE - 1));
        }
        for (int k = 0; k < found; k++) {
            slack[k] = basis.reducedCost(item[k]) * Math.copySign(1, direction * row.value[item[k]]);
        }
        count = found;
    }

    public void clear() {
        count = 0;
    }

    /** Adds a candidate that is this far from its limit, and nears it at this positive speed. */
    public void add(int candidate, double distance, double speed) {
        item[count] = candidate;
        slack[count] = distance;
        rate[count++] = speed;
    }

    /** The candidate that blocks a step of at most {@code limit}, or -1. */
    public int blocking(double limit, double tolerance) {
        double longest = longestStep(0, count, tolerance);
        // Values that have overflowed make the limit NaN. Nothing blocks then, and the proof will fail.
        return longest < limit ? choose(largestWithin(0, longest)) : -1;
    }

    /** The step to the chosen candidate's limit; negative if it is already past it. */
    public double step() {
        return chosenStep;
    }

    /** The magnitude of the chosen candidate's pivot. */
    public double pivot() {
        return chosenRate;
    }

    /** The step at which the first candidate meets its limit, with no tolerance. */
    public double shortestStep() {
        return longestStep(0, count, 0);
    }

    private int choose(int k) {
        chosenRate = rate[k];
        chosenStep = slack[k] / rate[k];
        return item[k];
    }

    private double longestStep(int from, int to, double tolerance) {
        double longest = POSITIVE_INFINITY;
        for (int k = from; k < to; k++) {
            double relaxed = (slack[k] > -tolerance ? slack[k] : -tolerance) + tolerance;
            if (relaxed < longest * rate[k]) {
                longest = relaxed / rate[k];
            }
        }
        return longest;
    }

    private boolean isWithin(int k, double longest) {
        return slack[k] <= longest * rate[k] * ROUNDING_GUARD;
    }

    private int largestWithin(int from, double longest) {
        int best = -1;
        for (int k = from; k < count; k++) {
            if (isWithin(k, longest) && (best < 0 || rate[k] > rate[best])) {
                best = k;
            }
        }
        return best;
    }

    /**
     * The bound-flipping ratio test, or long dual step, in expected linear time. It passes boxed variables, which then
     * flip to their other bound, for as long as the leaving variable stays infeasible. If the last group has only small
     * pivots, an earlier candidate is taken instead.
     *
     * @return the entering variable, or -1 if flipping all candidates leaves the row infeasible
     */
    int blockingAfterFlips(double infeasibility, double tolerance, IntList flips) {
        flips.clear();
        int passed = pass(infeasibility, tolerance);
        int chosen = largestWithin(passed, longestStep(passed, count, tolerance));
        if (chosen < 0) {
            return -1;
        }
        double enough = PIVOT_SHARE * Math.min(1, Vectors.maxNorm(rate, 0, passed));
        if (rate[chosen] < enough) {
            chosen = -1;
            for (int k = 0; k < passed; k++) {
                chosen = rate[k] >= enough && (chosen < 0 || ratio(k) > ratio(chosen)) ? k : chosen;
            }
        }
        for (int k = 0; k < passed; k++) {
            if (ratio(k) < ratio(chosen)) {
                flips.add(item[k]);
            }
        }
        return choose(chosen);
    }

    private double ratio(int k) {
        return slack[k] / rate[k];
    }

    /**
     * Moves to the front the candidates that the step can pass, and returns their number. As in quickselect, those in
     * doubt are split again and again: in turn at Harris's step, which ends it if it cannot be passed, and at a sample.
     */
    private int pass(double infeasibility, double tolerance) {
        double slope = infeasibility;
        int passed = 0;
        int doubtful = count;
        for (boolean byHarris = true; passed < doubtful; byHarris = !byHarris) {
            double step = byHarris
                    ? longestStep(passed, doubtful, tolerance)
                    : Math.min(ratio((passed + doubtful) / 2), Math.min(ratio(passed), ratio(doubtful - 1)));
            int within = passed;
            double fall = 0;
            for (int k = passed; k < doubtful; k++) {
                if (isWithin(k, step)) {
                    fall += rate[k] * (basis.upper(item[k]) - basis.lower(item[k]));
                    swap(k, within++);
                }
            }
            if (within > passed && slope - fall > tolerance) {
                slope -= fall;
                passed = within;
            } else if (byHarris) {
                break;
            } else if (within > passed) {
                doubtful = within;
            }
        }
        return passed;
    }

    private void swap(int a, int b) {
        int candidate = item[a];
        item[a] = item[b];
        item[b] = candidate;
        double distance = slack[a];
        slack[a] = slack[b];
        slack[b] = distance;
        double speed = rate[a];
        rate[a] = rate[b];
        rate[b] = speed;
    }
}

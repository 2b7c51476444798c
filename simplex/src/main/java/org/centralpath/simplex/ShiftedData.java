package org.centralpath.simplex;

import java.util.Arrays;
import org.centralpath.internal.Lp;

/**
 * The costs and bounds that a simplex method works with, beside the true ones. A method perturbs or shifts the working
 * ones to make progress, and restores them before it claims an optimum. All arrays are by variable.
 */
final class ShiftedData {
    final double[] cost;
    final double[] lower;
    final double[] upper;
    final double[] trueCost;
    final double[] trueLower;
    final double[] trueUpper;

    ShiftedData(Lp lp) {
        trueCost = Arrays.copyOf(lp.cost(), lp.variables());
        trueLower = lp.lower().clone();
        trueUpper = lp.upper().clone();
        cost = trueCost.clone();
        lower = trueLower.clone();
        upper = trueUpper.clone();
    }

    /** Replaces the true data, and the working data with them. */
    void set(double[] newCost, double[] newLower, double[] newUpper) {
        copy(newCost, trueCost);
        copy(newLower, trueLower);
        copy(newUpper, trueUpper);
        restoreCosts();
        restoreBounds();
    }

    /** Takes another's working data, and keeps its own true ones. */
    void copyFrom(ShiftedData other) {
        copy(other.cost, cost);
        copy(other.lower, lower);
        copy(other.upper, upper);
    }

    /** Returns whether a cost was shifted. */
    boolean restoreCosts() {
        boolean shifted = !Arrays.equals(cost, trueCost);
        if (shifted) {
            copy(trueCost, cost);
        }
        return shifted;
    }

    void restoreBounds() {
        copy(trueLower, lower);
        copy(trueUpper, upper);
    }

    /** Makes a variable's working cost its true one. */
    void keepCost(int j) {
        trueCost[j] = cost[j];
    }

    /** Likewise its bounds. */
    void keepBounds(int j) {
        trueLower[j] = lower[j];
        trueUpper[j] = upper[j];
    }

    private static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
    }

    boolean hasShiftedBounds() {
        return !Arrays.equals(lower, trueLower) || !Arrays.equals(upper, trueUpper);
    }
}

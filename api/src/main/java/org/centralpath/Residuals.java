package org.centralpath;

/**
 * The distance of a primal-dual pair from optimality; all three are zero at an exact optimum.
 *
 * @param primal the largest relative violation of a bound or a constraint
 * @param dual the largest relative dual or reduced cost that points at an infinite bound
 * @param gap the duality gap, relative to one plus the objective's magnitude
 */
public record Residuals(double primal, double dual, double gap) {
    /** The largest of the three, or NaN if any is. */
    public double max() {
        return Math.max(primal, Math.max(dual, gap));
    }
}

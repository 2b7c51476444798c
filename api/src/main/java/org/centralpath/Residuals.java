package org.centralpath;

/**
 * The distance of a primal-dual pair from optimality; all three are zero at an exact optimum. Each violation is divided
 * by the magnitude of its own bound, cost or objective, plus at most 1. The manual's page on proofs has the formulas.
 *
 * @param primal the largest relative violation of a bound or a constraint
 * @param dual the largest relative dual or reduced cost of the wrong sign
 * @param gap the relative duality gap
 */
public record Residuals(double primal, double dual, double gap) {
    /** The largest of the three, or NaN if any is. */
    public double max() {
        return Math.max(primal, Math.max(dual, gap));
    }
}

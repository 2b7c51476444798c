package org.centralpath.crossover;

import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;

/**
 * A pair made exactly complementary: each variable either moves onto the bound that its multiplier points at, or loses
 * the multiplier, whichever is the smaller change for its kind.
 *
 * @param change the largest such change, relative to the mean size of the values or of the multipliers
 */
public record ComplementaryPair(double[] values, double[] multipliers, double change) {
    /** A smaller change leaves the simplex method next to nothing to do. */
    private static final double CLEAR = 1e-6;

    public static ComplementaryPair of(Lp lp, Candidate pair) {
        double[] values = lp.values(pair.x());
        double[] multipliers = lp.multipliers(1, pair.y());
        double valueSize = meanSize(values);
        double multiplierSize = meanSize(multipliers);
        double change = 0;
        for (int j = 0; j < values.length; j++) {
            values[j] = lp.clamp(j, values[j]);
            double bound = multipliers[j] > 0 ? lp.lower()[j] : lp.upper()[j];
            double move = Math.abs(values[j] - bound) / valueSize;
            double loss = Math.abs(multipliers[j]) / multiplierSize;
            if (move <= loss) {
                values[j] = bound;
            } else {
                multipliers[j] = 0;
            }
            change = Math.max(change, Math.min(move, loss));
        }
        return new ComplementaryPair(values, multipliers, change);
    }

    /** The floor is for a vector that tends to zero as a whole, as the multipliers do when there is no objective. */
    private static double meanSize(double[] vector) {
        double sum = 0;
        for (double entry : vector) {
            sum += Math.abs(entry);
        }
        return Math.max(1e-2, sum / Math.max(1, vector.length));
    }

    /** Whether the pair leaves little doubt about which variables are at their bounds. */
    public boolean isSharp() {
        return change <= CLEAR;
    }
}

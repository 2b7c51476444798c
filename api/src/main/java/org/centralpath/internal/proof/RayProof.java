package org.centralpath.internal.proof;

import org.centralpath.Status;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;

/**
 * The test of a ray. An entry of the wrong sign is a <em>leak</em>: with one, a ray proves only that there is no
 * solution nearby. So a leak must be no more than the rounding of its own terms, and what the ray gains must be clearly
 * more than the rounding of its terms. Both are ratios, which no choice of units and no tolerance can change.
 */
public final class RayProof {
    /** The ray is then exact for coefficients that differ from the model's by this fraction: about ninety roundings. */
    private static final double MOST_LEAK = 1e-14;

    /** A smaller gain, as a fraction of its terms, could come from rounding the data of a model that has an optimum. */
    private static final double LEAST_GAIN = 1e-13;

    private static final double CLEAR_GAIN = 1e-11;

    private double gain;

    private double gainTerms;
    private double worstLeak;

    private RayProof() {}

    /** Weighs the Farkas ray or the improving ray of a candidate. */
    public static RayProof of(Lp lp, Candidate ray) {
        var proof = new RayProof();
        if (ray.status() == Status.INFEASIBLE) {
            proof.weighFarkasRay(lp, ray.y());
        } else {
            proof.weighImprovingRay(lp, ray.x());
        }
        return proof;
    }

    private void weighFarkasRay(Lp lp, double[] y) {
        Sums multipliers = Sums.ofMultipliers(lp, 0, y);
        double[] z = multipliers.value();
        double[] terms = multipliers.terms();
        for (int j = 0; j < z.length; j++) {
            double bound = z[j] > 0 ? lp.lower()[j] : lp.upper()[j];
            // A multiplier that is zero but for rounding counts as zero, however far away its bound is.
            if (Double.isInfinite(bound) || Math.abs(z[j]) <= MOST_LEAK * terms[j]) {
                leak(z[j], terms[j]);
            } else {
                gain += z[j] * bound;
                gainTerms += terms[j] * Math.abs(bound);
            }
        }
    }

    private void weighImprovingRay(Lp lp, double[] direction) {
        Sums steps = Sums.ofValues(lp, direction);
        double[] step = steps.value();
        double[] terms = steps.terms();
        for (int j = 0; j < step.length; j++) {
            if (j < lp.columns()) {
                gain -= lp.cost()[j] * step[j];
                gainTerms += Math.abs(lp.cost()[j] * step[j]);
            }
            if (Double.isFinite(step[j] > 0 ? lp.upper()[j] : lp.lower()[j])) {
                leak(step[j], terms[j]);
            }
        }
    }

    private void leak(double amount, double terms) {
        worstLeak = amount == 0 ? worstLeak : Math.max(worstLeak, Math.abs(amount) / terms);
    }

    /** Whether it would be a proof if its leaks were gone. */
    public boolean gains() {
        return gain > LEAST_GAIN * gainTerms;
    }

    /** Whether it gains more than rounding the data to twelve digits could explain. */
    public boolean gainsClearly() {
        return gain > CLEAR_GAIN * gainTerms;
    }

    public boolean holds() {
        return gains() && worstLeak <= MOST_LEAK;
    }
}

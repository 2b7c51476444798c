package org.centralpath.internal.proof;

import org.centralpath.Status;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;

/**
 * The test of a Farkas ray or an improving ray. Each quantity is a sum, and is compared with its magnitude {@code T},
 * the sum of the absolute values of its products:
 *
 * <pre>
 * |violation| &lt;= 1e-14 T   for each row and column
 *        gain  &gt; 1e-13 T
 * </pre>
 *
 * <p>For a Farkas ray {@code y} with multipliers {@code z = (-A'y, y)}, a violation is a multiplier whose bound is
 * infinite, and the gain is {@code sum z_j bound_j}. For an improving ray {@code d} with steps {@code (d, Ad)}, a
 * violation is a step towards a finite bound, and the gain is {@code -c'd}. Both tests are ratios, so they depend
 * neither on the units nor on the tolerance.
 */
public final class RayProof {
    /** The ray is then exact for coefficients that differ from the model's by this fraction: about ninety roundings. */
    private static final double MAX_VIOLATION = 1e-14;

    /** A smaller gain, relative to its magnitude, could come from rounding the data of a model with an optimum. */
    private static final double LEAST_GAIN = 1e-13;

    private static final double CLEAR_GAIN = 1e-11;

    private double gain;

    private double gainMagnitude;
    private double worstViolation;

    private RayProof() {}

    /** Measures the Farkas ray or the improving ray of a candidate. */
    public static RayProof of(Lp lp, Candidate ray) {
        var proof = new RayProof();
        if (ray.status() == Status.INFEASIBLE) {
            proof.measureFarkasRay(lp, ray.y());
        } else {
            proof.measureImprovingRay(lp, ray.x());
        }
        return proof;
    }

    private void measureFarkasRay(Lp lp, double[] y) {
        Sums multipliers = Sums.ofMultipliers(lp, 0, y);
        double[] z = multipliers.value();
        double[] magnitude = multipliers.terms();
        for (int j = 0; j < z.length; j++) {
            double bound = z[j] > 0 ? lp.lower()[j] : lp.upper()[j];
            // A multiplier that is zero but for rounding counts as zero, however far away its bound is.
            if (Double.isInfinite(bound) || Math.abs(z[j]) <= MAX_VIOLATION * magnitude[j]) {
                recordViolation(z[j], magnitude[j]);
            } else {
                gain += z[j] * bound;
                gainMagnitude += magnitude[j] * Math.abs(bound);
            }
        }
    }

    private void measureImprovingRay(Lp lp, double[] direction) {
        Sums steps = Sums.ofValues(lp, direction);
        double[] step = steps.value();
        double[] magnitude = steps.terms();
        for (int j = 0; j < step.length; j++) {
            if (j < lp.columns()) {
                gain -= lp.cost()[j] * step[j];
                gainMagnitude += Math.abs(lp.cost()[j] * step[j]);
            }
            if (Double.isFinite(step[j] > 0 ? lp.upper()[j] : lp.lower()[j])) {
                recordViolation(step[j], magnitude[j]);
            }
        }
    }

    private void recordViolation(double amount, double magnitude) {
        worstViolation = amount == 0 ? worstViolation : Math.max(worstViolation, Math.abs(amount) / magnitude);
    }

    /** Whether the ray would be a proof if it had no violations. */
    public boolean gains() {
        return gain > LEAST_GAIN * gainMagnitude;
    }

    /** Whether the ray gains more than rounding the data to twelve digits could explain. */
    public boolean gainsClearly() {
        return gain > CLEAR_GAIN * gainMagnitude;
    }

    public boolean holds() {
        return gains() && worstViolation <= MAX_VIOLATION;
    }
}

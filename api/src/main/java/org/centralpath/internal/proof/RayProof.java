package org.centralpath.internal.proof;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.centralpath.Status;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.DoubleList;
import org.centralpath.internal.arrays.IntList;
import org.centralpath.internal.arrays.Vectors;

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

    /** The variables with a violation, and its size. */
    private final IntList violated = new IntList();

    private final DoubleList violations = new DoubleList();

    private RayProof() {}

    /** Measures the Farkas ray or the improving ray of a candidate. */
    public static RayProof of(Lp lp, Candidate ray) {
        var proof = new RayProof();
        boolean farkas = ray.status() == Status.INFEASIBLE;
        double[] given = farkas ? ray.y() : ray.x();
        // A power of two brings the ray far from overflow, and rounds nothing.
        int exponent = -Math.getExponent(Vectors.maxNorm(given));
        double[] entries =
                Arrays.stream(given).map(entry -> Math.scalb(entry, exponent)).toArray();
        if (farkas) {
            proof.measureFarkasRay(lp, entries);
        } else {
            proof.measureImprovingRay(lp, entries);
        }
        if (smallest(entries) * smallest(lp.matrix().value()) < Double.MIN_NORMAL) {
            // A product that underflows could hide a violation.
            proof.worstViolation = Double.POSITIVE_INFINITY;
        }
        return proof;
    }

    private static double smallest(double[] numbers) {
        double smallest = 1;
        for (double number : numbers) {
            smallest = number != 0 && Math.abs(number) < smallest ? Math.abs(number) : smallest;
        }
        return smallest;
    }

    private void measureFarkasRay(Lp lp, double[] y) {
        Sums multipliers = Sums.ofMultipliers(lp, 0, y);
        double[] z = multipliers.value();
        double[] magnitude = multipliers.magnitude();
        for (int j = 0; j < z.length; j++) {
            double bound = z[j] > 0 ? lp.lower()[j] : lp.upper()[j];
            // A multiplier that is zero but for rounding counts as zero, however far away its bound is.
            if (Double.isInfinite(bound) || Math.abs(z[j]) <= MAX_VIOLATION * magnitude[j]) {
                recordViolation(j, z[j], magnitude[j]);
            } else {
                gain += z[j] * bound;
                gainMagnitude += magnitude[j] * Math.abs(bound);
            }
        }
    }

    private void measureImprovingRay(Lp lp, double[] direction) {
        Sums steps = Sums.ofValues(lp, direction);
        double[] step = steps.value();
        double[] magnitude = steps.magnitude();
        for (int j = 0; j < step.length; j++) {
            if (j < lp.columns()) {
                gain -= lp.cost()[j] * step[j];
                gainMagnitude += Math.abs(lp.cost()[j] * step[j]);
            }
            if (Double.isFinite(step[j] > 0 ? lp.upper()[j] : lp.lower()[j])) {
                recordViolation(j, step[j], magnitude[j]);
            }
        }
    }

    private void recordViolation(int variable, double amount, double magnitude) {
        if (amount != 0) {
            double share = Double.isFinite(magnitude) ? Math.abs(amount) / magnitude : Double.NaN;
            worstViolation = Math.max(worstViolation, share);
            violated.add(variable);
            violations.add(Math.abs(amount));
        }
    }

    /**
     * Whether the gain exceeds the sum of the violations, each times a size of its variable. Huge entries that cancel
     * can make any violation a small share of its magnitude, but cannot pass this.
     */
    boolean outweighsViolations(IntToDoubleFunction size) {
        double[] amounts = violations.toArray();
        double loss = 0;
        for (int k = 0; k < amounts.length; k++) {
            loss += amounts[k] * size.applyAsDouble(violated.get(k));
        }
        return gain > loss;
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

package org.centralpath.internal.proof;

import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.centralpath.internal.Lp;

/**
 * Checks the numbers that an answer reports beside its values and duals. Each may differ from its own sum by what a
 * {@link Proof} allows as a violation of that sum.
 */
public final class DerivedNumbers {
    /** The error of a long sum in plain arithmetic, relative to its terms. */
    private static final double ROUNDING = 1e-13;

    private final Proof proof;
    private final Lp lp;

    public DerivedNumbers(Proof proof) {
        this.proof = proof;
        lp = proof.problem();
    }

    /** Whether the activities are {@code Ax}. */
    public boolean areActivities(double[] x, double[] activities) {
        Sums values = Sums.ofValues(lp, x);
        return IntStream.range(x.length, lp.variables()).allMatch(j -> {
            double claimed = activities[j - x.length];
            double magnitude = values.magnitude()[j];
            return agree(claimed, values.value()[j], magnitude, () -> proof.valueScale(j, magnitude, claimed));
        });
    }

    /** Whether the reduced costs are {@code c - A'y}. */
    public boolean areReducedCosts(double[] y, double[] reducedCosts) {
        Sums multipliers = Sums.ofMultipliers(lp, 1, y);
        return IntStream.range(0, reducedCosts.length).allMatch(j -> {
            double magnitude = multipliers.magnitude()[j];
            return agree(reducedCosts[j], multipliers.value()[j], magnitude, () -> proof.multiplierScale(j, magnitude));
        });
    }

    /** Whether the objective is {@code c'x} plus the offset. */
    public boolean isObjective(double[] x, double objective) {
        double magnitude = Math.abs(lp.offset())
                + IntStream.range(0, x.length)
                        .mapToDouble(j -> Math.abs(lp.cost()[j] * x[j]))
                        .sum();
        return agree(objective, lp.objective(x), magnitude, () -> proof.objectiveScale(magnitude, objective));
    }

    private boolean agree(double claimed, double sum, double magnitude, DoubleSupplier scale) {
        double excess = Math.abs(claimed - sum) - ROUNDING * magnitude;
        return excess <= 0 || excess / scale.getAsDouble() <= proof.limit();
    }
}

package org.centralpath.internal.proof;

import java.util.Arrays;
import org.centralpath.internal.Lp;
import org.centralpath.internal.units.NaturalUnits;
import org.centralpath.internal.units.Noise;

/**
 * The divisor {@code |b| + min(1 + u + T, 1e4 (D + s))}, for the answers that releases 1.0.0 and 1.1.0 stored.
 *
 * <p>Those releases measured a violation by the model's own unit, by its natural unit {@code u} or by its terms {@code
 * T}. The second part keeps huge numbers from excusing it: {@code D} is the strict divisor, and {@code s} the smallest
 * nonzero bound or cost of the model, compared in natural units. The gap has no {@code 1} and no {@code s}.
 */
final class LooseYardstick implements Yardstick {
    /** The error of a long sum in plain arithmetic, relative to its terms. */
    private static final double ROUNDING = 1e-13;

    /** An interior solution of an ill-conditioned model has huge values or duals, though it is no vertex. */
    private static final double EXTRA_ROUNDING = 1e-3;

    /** At the default tolerance, a violation is then at most a thousandth of {@code D + s}. */
    private static final double MOST_SIZE = 1e4;

    private final Yardstick strict;
    private final NaturalUnits units;
    private final double smallestBound;
    private final double smallestCost;

    LooseYardstick(Lp lp, Yardstick strict) {
        this.strict = strict;
        units = strict.units();
        Lp natural = units.convert(Noise.in(lp).without());
        smallestBound = Math.min(smallest(natural.lower()), smallest(natural.upper()));
        smallestCost = smallest(natural.cost());
    }

    /** The smallest magnitude that is not zero, and at most one. */
    private static double smallest(double[] numbers) {
        return Arrays.stream(numbers).map(Math::abs).filter(size -> size > 0).reduce(1, Math::min);
    }

    @Override
    public double rounding() {
        return ROUNDING;
    }

    @Override
    public double extraRounding() {
        return EXTRA_ROUNDING;
    }

    @Override
    public double ofValue(int j, double magnitude, double bound) {
        double unit = units.ofVariable(j);
        return divisor(bound, 1 + unit + magnitude, strict.ofValue(j, magnitude, bound) + smallestBound * unit);
    }

    @Override
    public double ofMultiplier(int j, double magnitude, double cost) {
        double unit = units.restoreMultiplier(j, 1);
        return divisor(cost, 1 + unit + magnitude, strict.ofMultiplier(j, magnitude, cost) + smallestCost * unit);
    }

    @Override
    public double ofObjective(double magnitude, double objective) {
        return divisor(objective, units.ofObjective() + magnitude, strict.ofObjective(magnitude, objective));
    }

    private static double divisor(double datum, double size, double strictSize) {
        return Math.abs(datum) + Math.min(size, MOST_SIZE * strictSize);
    }

    @Override
    public NaturalUnits units() {
        return units;
    }
}

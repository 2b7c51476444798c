package org.centralpath.internal.proof;

import java.util.function.DoubleSupplier;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.units.NaturalUnits;
import org.centralpath.internal.units.Noise;
import org.jspecify.annotations.Nullable;

/**
 * The divisor {@code |b| + min(a, T + u)} of a sum with the datum {@code b} and terms of total magnitude {@code T}.
 *
 * <p>With {@code T} this is the componentwise backward error of Oettli and Prager, which needs no units. The natural
 * unit {@code u} lets a sum pass whose terms all vanish. The cap {@code a} keeps huge values and the rest of the model
 * from hiding a violation: it is 1, or the sum's largest coefficient if that is less.
 *
 * <p>A refined basis seldom needs {@code a} or {@code u}, so they are found on first use. Threads that race find the
 * same.
 */
final class StrictYardstick implements Yardstick {
    /** The error of a sum relative to its terms, if each term is right to a few units in the last place. */
    private static final double ROUNDING = 1e-15;

    private final Lp lp;
    private volatile @Nullable NaturalUnits units;

    /** The largest coefficient of each column, and then of each row. */
    private volatile double @Nullable [] largest;

    StrictYardstick(Lp lp, @Nullable NaturalUnits units) {
        this.lp = lp;
        this.units = units;
    }

    @Override
    public double rounding() {
        return ROUNDING;
    }

    @Override
    public double extraRounding() {
        return 0;
    }

    @Override
    public double ofValue(int j, double magnitude, double bound) {
        return divisor(bound, j < lp.columns() ? 1 : cap(j), magnitude, () -> units().ofVariable(j));
    }

    @Override
    public double ofMultiplier(int j, double magnitude, double cost) {
        return divisor(cost, j < lp.columns() ? cap(j) : 1, magnitude, () -> units().restoreMultiplier(j, 1));
    }

    @Override
    public double ofObjective(double magnitude, double objective) {
        return divisor(objective, 1, magnitude, () -> units().ofObjective());
    }

    private static double divisor(double datum, double cap, double magnitude, DoubleSupplier unit) {
        return Math.abs(datum) + (magnitude >= cap ? cap : Math.min(cap, magnitude + unit.getAsDouble()));
    }

    @Override
    public NaturalUnits units() {
        NaturalUnits known = units;
        if (known == null) {
            known = new NaturalUnits(Noise.in(lp).without());
            units = known;
        }
        return known;
    }

    private double cap(int j) {
        double[] known = largest;
        if (known == null) {
            known = largestCoefficients(lp.matrix());
            largest = known;
        }
        return known[j] == 0 ? 1 : Math.min(1, known[j]);
    }

    private static double[] largestCoefficients(Csc a) {
        double[] largest = new double[a.columns() + a.rows()];
        for (int j = 0; j < a.columns(); j++) {
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                int row = a.columns() + a.index()[k];
                largest[j] = Math.max(largest[j], Math.abs(a.value()[k]));
                largest[row] = Math.max(largest[row], Math.abs(a.value()[k]));
            }
        }
        return largest;
    }
}

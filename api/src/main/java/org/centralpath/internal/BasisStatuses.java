package org.centralpath.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.centralpath.Basis;
import org.centralpath.BasisStatus;
import org.centralpath.Handle;
import org.centralpath.Model;

/** The meaning of a {@link BasisStatus} for a variable with given bounds. */
public final class BasisStatuses {
    private BasisStatuses() {}

    /** The statuses of the columns and then the rows. */
    public static BasisStatus[] of(Basis basis) {
        var all = new ArrayList<>(basis.columns());
        all.addAll(basis.rows());
        return all.toArray(new BasisStatus[0]);
    }

    public static Basis toBasis(BasisStatus[] statuses, int columns) {
        return Basis.of(
                List.of(Arrays.copyOf(statuses, columns)),
                List.of(Arrays.copyOfRange(statuses, columns, statuses.length)));
    }

    public static void requireSize(Basis basis, Model model) {
        if (basis.columns().size() != model.columnCount() || basis.rows().size() != model.rowCount()) {
            throw new IllegalArgumentException("the " + basis + " does not fit model '" + model.name() + "', which has "
                    + model.rowCount() + " and " + model.columnCount());
        }
    }

    /** Refuses a basis that has not the model's size, or puts something at a bound that it lacks. */
    public static void requireFits(Basis basis, Model model) {
        requireSize(basis, model);
        BasisStatus[] statuses = of(basis);
        for (int j = 0; j < statuses.length; j++) {
            Handle handle = Lp.handle(model, j);
            if (!exists(statuses[j], model.lower(handle), model.upper(handle))) {
                String cause = statuses[j] == BasisStatus.FREE
                        ? "free at zero, but it has a bound"
                        : "at its " + statuses[j].name().toLowerCase(Locale.ROOT) + " bound, but it has none";
                throw new IllegalArgumentException("the basis puts "
                        + (j < model.columnCount() ? "variable" : "constraint") + " '" + handle + "' " + cause);
            }
        }
    }

    public static boolean exists(BasisStatus status, double lower, double upper) {
        return switch (status) {
            case BASIC -> true;
            case LOWER -> Double.isFinite(lower);
            case UPPER -> Double.isFinite(upper);
            case FREE -> Double.isInfinite(lower) && Double.isInfinite(upper);
        };
    }

    /** The value of a nonbasic variable. */
    public static double value(BasisStatus status, double lower, double upper) {
        return status == BasisStatus.LOWER ? lower : status == BasisStatus.UPPER ? upper : 0;
    }

    /** The nonbasic status that is nearest to {@code value}. */
    public static BasisStatus nearest(double value, double lower, double upper) {
        if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
            return BasisStatus.FREE;
        }
        return value - lower <= upper - value ? BasisStatus.LOWER : BasisStatus.UPPER;
    }

    /** The bound that is nearest to {@code value}, or zero if there is none. */
    public static double nearestValue(double value, double lower, double upper) {
        return value(nearest(value, lower, upper), lower, upper);
    }

    /** The bound that a multiplier of this sign holds a variable to. */
    public static BasisStatus heldBy(double multiplier) {
        return multiplier >= 0 ? BasisStatus.LOWER : BasisStatus.UPPER;
    }
}

package org.centralpath.internal;

import java.util.stream.Stream;
import org.centralpath.Basis;
import org.centralpath.BasisStatus;

/** The meaning of a {@link BasisStatus} for a variable with given bounds. */
public final class Places {
    private Places() {}

    /** The statuses of the columns and then the rows. */
    public static BasisStatus[] of(Basis basis) {
        return Stream.concat(basis.columns().stream(), basis.rows().stream()).toArray(BasisStatus[]::new);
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

    /** The bound that a multiplier of this sign holds a variable to. */
    public static BasisStatus heldBy(double multiplier) {
        return multiplier >= 0 ? BasisStatus.LOWER : BasisStatus.UPPER;
    }
}

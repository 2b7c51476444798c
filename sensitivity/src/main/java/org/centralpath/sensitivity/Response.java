package org.centralpath.sensitivity;

import java.util.OptionalDouble;

/** How the optimal value responds as one parameter moves down, or up, from its value. */
public record Response(Parameter parameter, double value, Side down, Side up) {
    /** Slopes that differ by less than this, relative to their size, are the same. */
    private static final double SAME = 1e-7;

    /**
     * The optimal value has this derivative until the parameter reaches the limit, which may be infinite. Where the
     * least move leaves no optimum, the slope is empty and the limit is the parameter's value.
     */
    public record Side(OptionalDouble slope, double limit) {
        private boolean agreesWith(Side other) {
            return slope.isPresent() == other.slope.isPresent()
                    && isSame(slope.orElse(0), other.slope.orElse(0))
                    && isSame(limit, other.limit);
        }
    }

    /** Whether both give the same slopes and limits, up to rounding. */
    public boolean agreesWith(Response other) {
        return down.agreesWith(other.down) && up.agreesWith(other.up);
    }

    private static boolean isSame(double a, double b) {
        return a == b || Math.abs(a - b) <= SAME * (1 + Math.min(Math.abs(a), Math.abs(b)));
    }
}

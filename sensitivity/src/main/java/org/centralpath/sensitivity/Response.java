package org.centralpath.sensitivity;

import java.util.OptionalDouble;

/**
 * How the optimal value responds as one parameter moves, and all others stay.
 *
 * @param parameter what moves
 * @param value where it is in the model
 * @param down the response below that value
 * @param up the response above it
 */
public record Response(Parameter parameter, double value, Side down, Side up) {
    /** Slopes that differ by less than this, relative to their size, are the same. */
    private static final double SAME = 1e-7;

    /**
     * The response in one direction.
     *
     * @param slope the derivative of the optimal value; empty where the least move leaves no optimum
     * @param limit how far the parameter can go with this slope, which may be infinite; without a slope, its value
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

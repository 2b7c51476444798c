package org.centralpath.sensitivity;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The optimal value as a function of one number.
 *
 * @param pieces ascending, each beginning where the one before ends; outside them the model has no optimum
 */
public record Curve(List<Piece> pieces) {
    /**
     * A stretch on which the optimal value is {@code intercept + slope * t}.
     *
     * @param from its start, which may be negative infinity
     * @param to its end, which may be positive infinity
     * @param slope the derivative on it
     * @param intercept the value of its line at zero
     */
    public record Piece(double from, double to, double slope, double intercept) {
        /** The value on this line; at an infinite end of a level piece, its level. */
        public double valueAt(double t) {
            return slope == 0 ? intercept : intercept + slope * t;
        }
    }

    /** Copies the list. */
    public Curve {
        pieces = List.copyOf(pieces);
    }

    /** The optimal value, if there is one at this point. */
    public OptionalDouble valueAt(double t) {
        return pieces.stream()
                .filter(piece -> piece.from <= t && t <= piece.to)
                .mapToDouble(piece -> piece.valueAt(t))
                .findFirst();
    }
}

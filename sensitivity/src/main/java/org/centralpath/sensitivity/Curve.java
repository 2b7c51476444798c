package org.centralpath.sensitivity;

import java.util.List;
import java.util.OptionalDouble;

/** The optimal value as a function of one number. Its pieces ascend, and outside them the model has no optimum. */
public record Curve(List<Piece> pieces) {
    /** From {@code from} to {@code to}, which may be infinite, the optimal value is {@code intercept + slope * t}. */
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

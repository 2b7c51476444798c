package org.centralpath;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.Supplier;

/** The checks that every number passes on its way into a model. */
final class Numbers {
    private Numbers() {}

    static double finite(double value, Supplier<String> what) {
        if (!Double.isFinite(value)) {
            throw notFinite(value, what.get());
        }
        return value;
    }

    static IllegalArgumentException notFinite(double value, String what) {
        return new IllegalArgumentException(what + " is " + value + ", but must be finite");
    }

    static double lowerBound(double value, Supplier<String> owner) {
        if (!(value < Model.INFINITE_BOUND)) {
            throw new IllegalArgumentException(
                    "the lower bound of " + owner.get() + " is " + value + ", but must be below 1e20");
        }
        return value <= -Model.INFINITE_BOUND ? NEGATIVE_INFINITY : value;
    }

    static double upperBound(double value, Supplier<String> owner) {
        if (!(value > -Model.INFINITE_BOUND)) {
            throw new IllegalArgumentException(
                    "the upper bound of " + owner.get() + " is " + value + ", but must be above -1e20");
        }
        return value >= Model.INFINITE_BOUND ? POSITIVE_INFINITY : value;
    }

    static void requireLength(int length, int expected, String what) {
        if (length != expected) {
            throw new IllegalArgumentException("the number of " + what + " must be " + expected + ", but is " + length);
        }
    }

    /** As in {@code 1 row} and {@code 2 rows}. */
    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** As Java writes it, but for a needless {@code .0}. */
    static String text(double value) {
        return Double.toString(value + 0.0)
                .replace(".0E", "E")
                .replaceFirst("\\.0$", "")
                .replace('E', 'e');
    }
}

package org.centralpath;

/**
 * The numbers of a {@link Solution} as exact fractions, which prove its status with no tolerance. They are for the
 * model as it was written: a number in a file is its decimal, and a double is the shortest decimal that rounds to it.
 *
 * <p>The status says which numbers exist, as it does for the solution. Asking for another, or for one that a file left
 * out, throws an {@link IllegalStateException}. Immutable. It is not meant to be implemented.
 */
public interface Certificate {
    /** The optimal value, with the objective's constant. */
    Rational objective();

    /** A variable's value, or a constraint's activity. */
    Rational value(Handle handle);

    /** A constraint's dual, or a variable's reduced cost, in the model's own sense. */
    Rational dual(Handle handle);

    /**
     * A constraint's entry of the {@linkplain Solution#farkasRay Farkas ray} {@code y}, or a variable's of {@code
     * -A'y}.
     */
    Rational farkas(Handle handle);

    /** The rate at which a variable or an activity moves along the improving ray. */
    Rational ray(Handle handle);
}

package org.centralpath;

import org.jspecify.annotations.Nullable;

/**
 * A variable or a constraint: something that has a name and two bounds.
 *
 * <p>A handle works in the builder that made it, in the models built there, and in all that are derived from those by
 * {@link Model#toBuilder}, for as long as they have a variable or constraint of its name. Any other model refuses it
 * with an {@link IllegalArgumentException}. Handles are immutable.
 *
 * <p>Within such a family of models the name is the identity: two handles of one kind and name are equal, even if they
 * were added to two derived models apart, or one after the other was removed.
 */
public abstract sealed class Handle permits Variable, Constraint {
    /** Shared by the models in which this works. */
    final Object family;
    /** Where it was in the model that it came from, and most likely still is. */
    final int hint;

    private final String name;

    Handle(Object family, int hint, String name) {
        this.family = family;
        this.hint = hint;
        this.name = name;
    }

    /** The name, which no other handle of its kind has in the same model. */
    public final String name() {
        return name;
    }

    void requireFamily(Object expected, String model) {
        if (!family.equals(expected)) {
            throw new IllegalArgumentException(describe() + " belongs to another model than '" + model + "'");
        }
    }

    String describe() {
        return (this instanceof Variable ? "variable '" : "constraint '") + name + "'";
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Handle that
                && getClass() == that.getClass()
                && family.equals(that.family)
                && name.equals(that.name);
    }

    @Override
    public final int hashCode() {
        return name.hashCode();
    }

    /** The name. */
    @Override
    public final String toString() {
        return name;
    }
}

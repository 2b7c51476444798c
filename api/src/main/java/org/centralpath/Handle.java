package org.centralpath;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A reference to a row or column that knows which builder it came from. */
abstract class Handle {
    final Object owner;
    final int index;
    final String name;

    Handle(Object owner, int index, String name) {
        this.owner = owner;
        this.index = index;
        this.name = name;
    }

    /** The index, provided that this is one of the {@code count} handles of {@code expectedOwner}. */
    int indexIn(Object expectedOwner, int count, String model) {
        if (owner.equals(expectedOwner) && index < count) {
            return index;
        }
        String kind = getClass().getSimpleName().toLowerCase(Locale.ROOT);
        throw new IllegalArgumentException(
                owner.equals(expectedOwner)
                        ? kind + " '" + name + "' was added after model '" + model + "' was built"
                        : kind + " '" + name + "' belongs to another model than '" + model + "'");
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Handle that
                && getClass() == that.getClass()
                && owner.equals(that.owner)
                && index == that.index;
    }

    @Override
    public final int hashCode() {
        return 31 * owner.hashCode() + index;
    }

    @Override
    public final String toString() {
        return name;
    }
}

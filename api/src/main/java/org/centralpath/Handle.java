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

    void requireOwner(Object expectedOwner, String model) {
        if (!owner.equals(expectedOwner)) {
            throw new IllegalArgumentException(describe() + " belongs to another model than '" + model + "'");
        }
    }

    String describe() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT) + " '" + name + "'";
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Handle that
                && getClass() == that.getClass()
                && owner.equals(that.owner)
                && name.equals(that.name);
    }

    @Override
    public final int hashCode() {
        return 31 * owner.hashCode() + name.hashCode();
    }

    @Override
    public final String toString() {
        return name;
    }
}

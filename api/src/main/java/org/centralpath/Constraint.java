package org.centralpath;

/** A row of a model. Its bounds hold its activity, the row's entry of {@code Ax}. */
public final class Constraint extends Handle {
    Constraint(Object family, int hint, String name) {
        super(family, hint, name);
    }
}

package org.centralpath;

/** A row of a model. It is valid in every model that its builder built after adding it. */
public final class Constraint extends Handle {
    Constraint(Object owner, int index, String name) {
        super(owner, index, name);
    }

    /** The position among the model's rows, from zero. */
    public int index() {
        return index;
    }

    public String name() {
        return name;
    }
}

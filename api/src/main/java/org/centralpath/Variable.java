package org.centralpath;

/** A column of a model. It is valid in the builder that made it and in every model built there after it. */
public final class Variable extends Handle {
    Variable(Object owner, int index, String name) {
        super(owner, index, name);
    }

    /** The expression {@code coefficient * this}. */
    public LinearExpression times(double coefficient) {
        return LinearExpression.zero().plus(coefficient, this);
    }

    /** The expression {@code this + other}. */
    public LinearExpression plus(Variable other) {
        return times(1).plus(other);
    }

    /** The expression {@code this + coefficient * other}. */
    public LinearExpression plus(double coefficient, Variable other) {
        return times(1).plus(coefficient, other);
    }

    /** The expression {@code this - other}. */
    public LinearExpression minus(Variable other) {
        return times(1).minus(other);
    }

    /** The position among the model's columns, from zero. */
    public int index() {
        return index;
    }

    public String name() {
        return name;
    }
}

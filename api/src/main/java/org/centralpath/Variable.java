package org.centralpath;

/** A column of a model. It is valid in the builder that made it and in the models built or derived from there. */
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

    /** The position among the columns of the model that it came from; see also {@link Model#indexOf(Variable)}. */
    public int index() {
        return index;
    }

    public String name() {
        return name;
    }
}

package org.centralpath;

/** An expression between two bounds, ready for {@link Model.Builder#addConstraint}. */
public final class Relation {
    final LinearExpression expression;
    final double lower;
    final double upper;

    Relation(LinearExpression expression, double lower, double upper) {
        this.expression = expression;
        this.lower = lower;
        this.upper = upper;
    }

    @Override
    public String toString() {
        return lower + " <= " + expression + " <= " + upper;
    }
}

package org.centralpath;

/** An expression between two bounds, ready for {@link ModelBuilder#addConstraint}. Immutable. */
public final class Relation {
    final Sum sum;
    final double lower;
    final double upper;

    Relation(Sum sum, double lower, double upper) {
        this.sum = sum;
        this.lower = lower;
        this.upper = upper;
    }

    @Override
    public String toString() {
        return lower + " <= " + sum + " <= " + upper;
    }
}

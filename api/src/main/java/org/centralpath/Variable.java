package org.centralpath;

/** A column of a model, and the simplest expression. */
public final class Variable extends Handle implements LinearExpression {
    Variable(Object family, int hint, String name) {
        super(family, hint, name);
    }
}

package org.centralpath;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sum of terms and a constant. Adding a term takes constant time, so long sums can be built in a loop.
 * Repeated variables add up.
 */
public final class LinearExpression {
    private static final LinearExpression ZERO = new LinearExpression(null, 0);

    /** The terms as a list from last to first, whose tail is shared with shorter expressions. */
    record Term(
            double coefficient, Variable variable, @Nullable Term previous) {}

    private final @Nullable Term last;
    private final double constant;

    private LinearExpression(@Nullable Term last, double constant) {
        this.last = last;
        this.constant = constant;
    }

    /** The empty sum. */
    public static LinearExpression zero() {
        return ZERO;
    }

    /**
     * This plus {@code coefficient * variable}.
     *
     * @throws IllegalArgumentException if the coefficient is NaN or infinite
     */
    public LinearExpression plus(double coefficient, Variable variable) {
        Objects.requireNonNull(variable, "variable");
        Numbers.finite(coefficient, () -> "the coefficient of variable '" + variable + "'");
        return new LinearExpression(new Term(coefficient, variable, last), constant);
    }

    public LinearExpression plus(Variable variable) {
        return plus(1, variable);
    }

    public LinearExpression plus(double addend) {
        return new LinearExpression(last, Numbers.finite(constant + addend, () -> "the constant of an expression"));
    }

    public LinearExpression plus(LinearExpression other) {
        return plusMultiple(1, other);
    }

    public LinearExpression minus(Variable variable) {
        return plus(-1, variable);
    }

    public LinearExpression minus(LinearExpression other) {
        return plusMultiple(-1, other);
    }

    public LinearExpression times(double factor) {
        return ZERO.plusMultiple(Numbers.finite(factor, () -> "the factor of an expression"), this);
    }

    /** The relation {@code this <= upper}. */
    public Relation atMost(double upper) {
        return between(NEGATIVE_INFINITY, upper);
    }

    /** The relation {@code this >= lower}. */
    public Relation atLeast(double lower) {
        return between(lower, POSITIVE_INFINITY);
    }

    /** The relation {@code this = value}. */
    public Relation equalTo(double value) {
        return between(value, value);
    }

    /** The relation {@code lower <= this <= upper}. */
    public Relation between(double lower, double upper) {
        return new Relation(this, lower, upper);
    }

    private LinearExpression plusMultiple(double factor, LinearExpression other) {
        LinearExpression sum = plus(factor * other.constant);
        for (Term term : other.terms()) {
            sum = sum.plus(factor * term.coefficient(), term.variable());
        }
        return sum;
    }

    /** The terms in the order in which they were added. */
    Deque<Term> terms() {
        var terms = new ArrayDeque<Term>();
        for (Term term = last; term != null; term = term.previous()) {
            terms.addFirst(term);
        }
        return terms;
    }

    double constant() {
        return constant;
    }

    @Override
    public String toString() {
        var text = new StringJoiner(" + ");
        terms().forEach(term -> text.add(term.coefficient() + " " + term.variable()));
        if (constant != 0 || last == null) {
            text.add(Double.toString(constant));
        }
        return text.toString();
    }
}

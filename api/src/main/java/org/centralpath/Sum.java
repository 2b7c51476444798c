package org.centralpath;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Any expression but a lone variable. Its terms are a list from last to first, whose tail shorter sums share. */
final class Sum implements LinearExpression {
    static final Sum ZERO = new Sum(null, 0);

    record Term(
            double coefficient, Variable variable, @Nullable Term previous) {}

    final double constant;
    private final @Nullable Term last;

    private Sum(@Nullable Term last, double constant) {
        this.last = last;
        this.constant = constant;
    }

    static Sum of(LinearExpression expression) {
        return expression instanceof Sum sum ? sum : ZERO.add(1, expression);
    }

    Sum add(double addend) {
        return new Sum(last, Numbers.finite(constant + addend, () -> "the constant of an expression"));
    }

    Sum add(double factor, LinearExpression addend) {
        if (Objects.requireNonNull(addend, "expression") instanceof Variable variable) {
            Numbers.finite(factor, () -> "the coefficient of " + variable.describe());
            return new Sum(new Term(factor, variable, last), constant);
        }
        Sum other = (Sum) addend;
        Sum sum = add(Numbers.finite(factor, () -> "the factor of an expression") * other.constant);
        for (Term term : other.terms()) {
            sum = sum.add(factor * term.coefficient(), term.variable());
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

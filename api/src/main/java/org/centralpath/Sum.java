package org.centralpath;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Any expression but a lone variable: an earlier sum, plus a multiple of a variable or of another sum. Making one
 * copies nothing. The steps form a graph in which a sum may be used many times, and {@link #terms} visits each step
 * once. Whenever a chain of steps has doubled in length, its terms are merged, so a long history of few variables stays
 * short, and the cost for each step stays constant on average.
 */
final class Sum implements LinearExpression {
    static final Sum ZERO = new Sum(null, 0, null, 0, 0, 0);

    /** Shorter chains are not worth merging. */
    private static final int SHORT_CHAIN = 64;

    record Term(double coefficient, Variable variable) {}

    final double constant;
    private final @Nullable Sum earlier;
    private final double factor;

    /** Null if there is no term at all. */
    private final @Nullable LinearExpression addend;

    /** The magnitude of the largest coefficient, before those of one variable are added up. */
    private final double largest;

    /** Whether every addend is a variable, so that the steps are a plain list. */
    private final boolean isList;

    /** The longest chain of steps, and the most terms that a part had when it was merged. */
    private final int depth;

    private final int mergedSize;

    private Sum(
            @Nullable Sum earlier,
            double factor,
            @Nullable LinearExpression addend,
            double constant,
            double largest,
            int mergedSize) {
        this.mergedSize = mergedSize;
        depth = 1 + Math.max(earlier == null ? 0 : earlier.depth, addend instanceof Sum part ? part.depth : 0);
        this.earlier = earlier;
        this.factor = factor;
        this.addend = addend;
        this.constant = constant;
        this.largest = largest;
        isList = !(addend instanceof Sum) && (earlier == null || earlier.isList);
    }

    static Sum of(LinearExpression expression) {
        return expression instanceof Sum sum ? sum : ZERO.add(1, expression);
    }

    Sum add(double number) {
        return new Sum(
                earlier,
                factor,
                addend,
                Numbers.finite(constant + number, () -> "the constant of an expression"),
                largest,
                mergedSize);
    }

    Sum add(double multiple, LinearExpression expression) {
        if (Objects.requireNonNull(expression, "expression") instanceof Variable variable) {
            Numbers.finite(multiple, () -> "the coefficient of " + variable.describe());
            return followedBy(multiple, variable, Math.abs(multiple));
        }
        Sum other = (Sum) expression;
        Sum shifted = add(Numbers.finite(multiple, () -> "the factor of an expression") * other.constant);
        if (other.addend == null) {
            return shifted;
        }
        if (other.earlier == null && other.addend instanceof Variable variable) {
            return shifted.add(multiple * other.factor, variable);
        }
        if (Double.isInfinite(multiple * other.largest)) {
            other.terms().forEach(term -> ZERO.add(multiple * term.coefficient, term.variable));
        }
        return shifted.followedBy(multiple, other, Math.min(Double.MAX_VALUE, Math.abs(multiple) * other.largest));
    }

    private Sum followedBy(double multiple, LinearExpression next, double size) {
        int merged = Math.max(mergedSize, next instanceof Sum part ? part.mergedSize : 0);
        var sum = new Sum(addend == null ? null : this, multiple, next, constant, Math.max(largest, size), merged);
        return sum.depth > 2L * merged + SHORT_CHAIN ? sum.asList() : sum;
    }

    /** The same sum with one step for each variable. */
    private Sum asList() {
        Map<Variable, Double> merged = coefficients();
        double most = merged.values().stream().mapToDouble(Math::abs).max().orElse(0);
        Sum list = null;
        for (Map.Entry<Variable, Double> term : merged.entrySet()) {
            list = new Sum(list, term.getValue(), term.getKey(), constant, most, merged.size());
        }
        return Objects.requireNonNull(list);
    }

    /** Each variable's coefficient, in the order in which they were first written. */
    Map<Variable, Double> coefficients() {
        List<Term> terms = terms();
        Map<Variable, Double> merged = new LinkedHashMap<>(2 * terms.size());
        terms.forEach(term -> merged.merge(term.variable, term.coefficient, Double::sum));
        return merged;
    }

    /** The terms in the order in which they were written. A variable may have several. */
    List<Term> terms() {
        var terms = new ArrayList<Term>();
        if (isList) {
            addTermsOfList(1, terms);
        } else {
            addTermsOfGraph(terms);
        }
        Collections.reverse(terms);
        return terms;
    }

    private void addTermsOfList(double multiple, List<Term> terms) {
        for (Sum step = this; step != null && step.addend instanceof Variable variable; step = step.earlier) {
            terms.add(new Term(multiple * step.factor, variable));
        }
    }

    /** Nothing else refers to the earlier steps of a merged list, so a walk of the graph takes it as one part. */
    private boolean endsMergedList() {
        return isList && depth == mergedSize;
    }

    /** A step of the graph, with the multiple of it that the whole sum contains. */
    private static final class Share {
        final Sum step;
        double multiple;

        @Nullable
        Share ofEarlier;

        @Nullable
        Share ofAddend;

        boolean isListed;

        Share(Sum step) {
            this.step = step;
        }
    }

    /** From the last step to the first, each hands its share on to its parts, as in reverse differentiation. */
    private void addTermsOfGraph(List<Term> terms) {
        List<Share> shares = partsBeforeWholes();
        shares.get(shares.size() - 1).multiple = 1;
        for (int k = shares.size() - 1; k >= 0; k--) {
            Share share = shares.get(k);
            if (share.ofEarlier != null) {
                share.ofEarlier.multiple += share.multiple;
            }
            if (share.step.endsMergedList()) {
                share.step.addTermsOfList(share.multiple, terms);
            } else if (share.ofAddend != null) {
                share.ofAddend.multiple += share.multiple * share.step.factor;
            } else if (share.step.addend instanceof Variable variable) {
                terms.add(new Term(share.multiple * share.step.factor, variable));
            }
        }
    }

    /** Depth first, with a stack of its own, since the graph may be as deep as the sum is long. */
    private List<Share> partsBeforeWholes() {
        var seen = new IdentityHashMap<Sum, Share>(Math.max(0, depth - mergedSize));
        var listed = new ArrayList<Share>();
        var stack = new ArrayDeque<>(List.of(new Share(this)));
        while (!stack.isEmpty()) {
            Share top = stack.getFirst();
            if (top.step.earlier != null && top.ofEarlier == null && !top.step.endsMergedList()) {
                top.ofEarlier = seen.computeIfAbsent(top.step.earlier, Share::new);
                stack.addFirst(top.ofEarlier);
            } else if (top.step.addend instanceof Sum part && top.ofAddend == null) {
                top.ofAddend = seen.computeIfAbsent(part, Share::new);
                stack.addFirst(top.ofAddend);
            } else if (!stack.removeFirst().isListed) {
                top.isListed = true;
                listed.add(top);
            }
        }
        return listed;
    }

    /** As in {@code 3 doors - windows + 2.5}. */
    @Override
    public String toString() {
        var text = new StringBuilder();
        coefficients()
                .forEach((variable, coefficient) ->
                        append(Maximum.signOfName(variable) * coefficient, variable.name(), text));
        append(constant, "", text);
        return text.isEmpty() ? "0" : text.toString();
    }

    private static void append(double coefficient, String name, StringBuilder text) {
        if (coefficient != 0) {
            text.append(text.isEmpty() ? (coefficient < 0 ? "-" : "") : coefficient < 0 ? " - " : " + ");
            double size = Math.abs(coefficient);
            text.append(name.isEmpty() ? Numbers.text(size) : size == 1 ? name : Numbers.text(size) + " " + name);
        }
    }
}

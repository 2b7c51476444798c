package org.centralpath.formats.nl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.centralpath.core.text.Spelling;
import org.centralpath.formats.text.Numeral;
import org.centralpath.formats.text.Refusal;
import org.centralpath.internal.arrays.IntList;

/**
 * The constraints' bodies, or the objectives. Each is the sum of an expression (a C or O segment) and of linear terms
 * (a J or G segment). They are kept by number as they come, since the segments may stand in any order.
 */
final class NlFunctions {
    /** Shared by the many functions that have no expression, and never changed. */
    private final Affine zero = new Affine(Numeral.ZERO);

    private final NlInput in;
    private final String kind;
    private final int count;
    private final IntFunction<String> names;
    private final Map<Integer, Affine> expressions = new HashMap<>();
    private final Map<Integer, Terms> linear = new HashMap<>();
    private long termCount;

    /** Takes less room than a map. */
    private record Terms(IntList columns, List<Numeral> values) {}

    NlFunctions(NlInput in, String kind, int count, IntFunction<String> names) {
        this.in = in;
        this.kind = kind;
        this.count = count;
        this.names = names;
    }

    int readIndex() throws Refusal {
        return in.index(kind, count);
    }

    void readExpression(int index, NlExpressions reader) throws Refusal {
        if (expressions.containsKey(index)) {
            throw in.refuse("the expression of " + describe(index) + " is given twice");
        }
        Affine value = reader.read(() -> describe(index));
        expressions.put(index, value.isConstant() && value.constant.isZero() ? zero : value);
    }

    void readTerms(int variables) throws Refusal {
        int index = readIndex();
        var terms = new Terms(new IntList(), new ArrayList<>());
        if (linear.put(index, terms) != null) {
            throw in.refuse("the linear terms of " + describe(index) + " are given twice");
        }
        var seen = new HashSet<Integer>();
        for (int k = in.count(); k > 0; k--) {
            in.startRecord();
            int column = in.index("variable", variables);
            if (!seen.add(column)) {
                throw in.refuse(describe(index) + " has variable number " + column + " twice");
            }
            terms.columns.add(column);
            terms.values.add(in.finite(in.number()));
            termCount++;
        }
    }

    /** The format has no closing mark, so only the header's counts show that nothing is missing. */
    void requireWhole(int declaredTerms) throws Refusal {
        if (expressions.size() < count) {
            throw in.cutOff("with " + expressions.size() + " of its " + Spelling.count(count, kind));
        }
        String terms = kind + " terms that its header declares";
        if (termCount < declaredTerms) {
            throw in.cutOff("with " + termCount + " of the " + declaredTerms + " " + terms);
        }
        if (termCount > declaredTerms) {
            throw in.refuse("the file has " + termCount + " in place of the " + declaredTerms + " " + terms);
        }
    }

    Numeral constant(int index) {
        return expressions.getOrDefault(index, zero).constant;
    }

    /** The coefficients of a function by column. They are given out once, which frees their room. */
    Map<Integer, Numeral> takeCoefficients(int index) throws Refusal {
        var sum = new LinkedHashMap<Integer, Numeral>();
        Terms terms = linear.remove(index);
        for (int k = 0; terms != null && k < terms.values.size(); k++) {
            sum.put(terms.columns.get(k), terms.values.get(k));
        }
        for (Map.Entry<Integer, Double> term :
                expressions.getOrDefault(index, zero).terms.entrySet()) {
            in.finite(sum.merge(term.getKey(), Numeral.of(term.getValue()), Numeral::plus));
        }
        return sum;
    }

    private String describe(int index) {
        return kind + " '" + names.apply(index) + "'";
    }
}

package org.centralpath.formats.lp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.centralpath.Sense;
import org.centralpath.formats.draft.Item;
import org.centralpath.formats.draft.ModelDraft;
import org.centralpath.formats.lp.LpTerms.Sum;
import org.centralpath.formats.text.Numeral;
import org.centralpath.formats.text.Refusal;

/**
 * Reads the objectives under {@code multi-objectives}, as Gurobi and CPLEX write them. Each has a label with its
 * attributes, and then its terms. A higher priority comes first, and those of equal priority are added up by weight.
 */
final class LpObjectives {
    private record Given(Token label, double priority, Numeral weight, Sum sum) {}

    private final LpScanner in;
    private final LpHeaders headers;
    private final LpTerms terms;
    private final ModelDraft draft;

    LpObjectives(LpScanner in, LpHeaders headers, LpTerms terms, ModelDraft draft) {
        this.in = in;
        this.headers = headers;
        this.terms = terms;
        this.draft = draft;
    }

    /** Whether the words {@code multi-objectives} come next. */
    boolean areAnnounced() throws Refusal {
        return in.peek().isWord("multi")
                && in.peek(1).attached()
                && in.peek(2).text().matches("(?i)objectives?");
    }

    /** The objectives in their order; there is at least one. */
    List<ModelDraft.Objective> read() throws Refusal {
        for (int k = 0; k < 3; k++) {
            in.next();
        }
        var byPriority = new TreeMap<Double, List<Given>>(Comparator.reverseOrder());
        do {
            Given next = readOne();
            byPriority
                    .computeIfAbsent(next.priority, priority -> new ArrayList<>())
                    .add(next);
        } while (!headers.endsSection(0));
        var objectives = new ArrayList<ModelDraft.Objective>();
        for (List<Given> equals : byPriority.values()) {
            objectives.add(blend(equals));
        }
        return objectives;
    }

    private Given readOne() throws Refusal {
        if (!in.atLabel(0)) {
            throw terms.expected("the name of an objective, with a colon");
        }
        Token label = in.next();
        in.next();
        var attributes = new HashMap<String, Numeral>();
        while (in.at(TokenType.NAME) && in.peek(1).text().equals("=")) {
            readAttribute(attributes);
        }
        Sum sum = headers.endsSection(0) || in.atLabel(0) ? new Sum() : terms.sum();
        return new Given(
                label,
                attributes.getOrDefault("priority", Numeral.ZERO).value + 0.0,
                attributes.getOrDefault("weight", Numeral.ONE),
                sum);
    }

    private void readAttribute(Map<String, Numeral> attributes) throws Refusal {
        Token name = in.next();
        String key = name.text().toLowerCase(Locale.ROOT);
        if (!key.matches("priority|weight|abstol|reltol")) {
            throw terms.refuse(
                    name, "an objective has Priority, Weight, AbsTol and RelTol, but no '" + name.text() + "'");
        }
        in.next();
        Numeral value = terms.requireFinite(terms.number(), name);
        if (attributes.put(key, value) != null) {
            throw terms.refuse(name, "the objective's " + name.text() + " is given twice");
        }
        if (key.endsWith("tol") && value.value != 0) {
            terms.warn(name, "tolerance", name.text() + " is ignored: no objective gives anything up to a later one");
        }
    }

    /** An objective that is alone at its priority keeps its own scale, and a negative weight reverses its sense. */
    private ModelDraft.Objective blend(List<Given> equals) throws Refusal {
        Given first = equals.get(0);
        if (equals.size() == 1 && first.weight.value != 0) {
            Sense reversed = draft.sense == Sense.MINIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE;
            return new ModelDraft.Objective(
                    first.weight.value > 0 ? draft.sense : reversed,
                    first.sum.terms,
                    terms.requireFinite(first.sum.constant, first.label));
        }
        var blend = new Sum();
        for (Given part : equals) {
            for (Map.Entry<Item, Numeral> term : part.sum.terms.entrySet()) {
                terms.requireFinite(
                        blend.terms.merge(term.getKey(), weighted(part, term.getValue()), Numeral::plus), part.label);
            }
            blend.constant = terms.requireFinite(blend.constant.plus(weighted(part, part.sum.constant)), part.label);
        }
        return new ModelDraft.Objective(draft.sense, blend.terms, blend.constant);
    }

    private Numeral weighted(Given part, Numeral number) throws Refusal {
        try {
            return part.weight.times(number);
        } catch (IllegalArgumentException absurd) {
            throw terms.refuse(part.label, String.valueOf(absurd.getMessage())).causedBy(absurd);
        }
    }
}

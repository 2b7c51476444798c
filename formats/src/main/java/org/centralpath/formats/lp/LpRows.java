package org.centralpath.formats.lp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.centralpath.formats.draft.Item;
import org.centralpath.formats.draft.ModelDraft;
import org.centralpath.formats.draft.TypingSlips;
import org.centralpath.formats.lp.LpTerms.Sum;
import org.centralpath.formats.text.Numeral;
import org.centralpath.formats.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Reads the constraints of an LP file: {@code sum relation sum}, or the range {@code number relation sum relation
 * number}. Nothing marks the end of one, so where a line starts with a sign, what follows decides whether it is new.
 */
final class LpRows {
    private final LpScanner in;
    private final LpHeaders headers;
    private final LpTerms terms;
    private final ModelDraft draft;
    private final List<Item> unnamed = new ArrayList<>();
    private final Map<Item, Token> namedTwice = new LinkedHashMap<>();

    LpRows(LpScanner in, LpHeaders headers, LpTerms terms, ModelDraft draft) {
        this.in = in;
        this.headers = headers;
        this.terms = terms;
        this.draft = draft;
    }

    void readSection() throws Refusal {
        while (!headers.endsSection(0)) {
            readRow();
            if (in.at(TokenType.RELATION)) {
                throw terms.refuse(
                        in.peek(), "a constraint has one relation, or two if it is a range between two numbers");
            }
            if (!in.peek().startsLine() && !in.atLabel(0)) {
                throw terms.expected("the end of the constraint");
            }
        }
    }

    private void readRow() throws Refusal {
        boolean labelled = in.atLabel(0);
        warnOfOpening(labelled);
        Item row = labelled ? addNamedRow() : addUnnamedRow();
        Sum left = in.at(TokenType.RELATION) ? new Sum() : terms.sum();
        Token relation = terms.relation();
        boolean mayBeRange = left.terms.isEmpty();
        Sum right =
                mayBeRange && in.at(TokenType.RELATION) ? new Sum() : rightSide(mayBeRange ? relation : null, labelled);
        if (mayBeRange && (!right.terms.isEmpty() || in.at(TokenType.RELATION))) {
            terms.restrict(left.constant.minus(terms.requireFinite(right.constant, relation)), relation, row);
            if (in.at(TokenType.RELATION)) {
                terms.restrict(
                        row, terms.secondRelation(relation), terms.number().minus(right.constant));
            }
            store(row, right);
            return;
        }
        terms.restrict(row, relation, right.constant.minus(terms.requireFinite(left.constant, relation)));
        for (Map.Entry<Item, Numeral> term : right.terms.entrySet()) {
            terms.requireFinite(left.terms.merge(term.getKey(), term.getValue().negated(), Numeral::plus), relation);
        }
        store(row, left);
    }

    /** A mistyped header, or a row behind another language's comment sign, reads as the start of a row. */
    private void warnOfOpening(boolean labelled) throws Refusal {
        Token first = in.peek();
        if (!first.is(TokenType.NAME)) {
            return;
        }
        if (labelled && TypingSlips.startsLikeComment(first.text())) {
            terms.warn(
                    first,
                    "comment sign",
                    "'" + first.text() + "' is read as a row; only a backslash starts a comment");
        }
        boolean alone = in.peek(labelled ? 2 : 1).startsLine();
        if (alone
                && (labelled
                        ? LpHeaders.resemblesBounds(first.text())
                        : !draft.columnsByName.containsKey(first.text()))) {
            terms.warn(
                    first,
                    "no section",
                    "'" + first.text() + "' is no section's keyword, and is read as the start of a row");
        }
    }

    private void store(Item row, Sum sum) throws Refusal {
        for (Map.Entry<Item, Numeral> term : sum.terms.entrySet()) {
            draft.addEntry(row.index, term.getKey().index, term.getValue());
        }
    }

    /**
     * Reads the sum after a relation. A number alone ends with its line.
     *
     * @param rangeRelation the relation, if the sum may be the middle of a range
     */
    private Sum rightSide(@Nullable Token rangeRelation, boolean labelled) throws Refusal {
        var sum = new Sum();
        Token first = in.peek();
        int known = draft.columns.size();
        boolean wraps = rangeRelation != null && isMiddleOfRange(rangeRelation, labelled);
        terms.addTerm(sum, wraps);
        if (rangeRelation != null
                && sum.terms.isEmpty()
                && in.peek().startsLine()
                && !in.atLabel(0)
                && !headers.endsSection(0)) {
            terms.warn(rangeRelation, "no variables", "this line is read as a whole constraint, without variables");
        }
        while (in.at(TokenType.SIGN)) {
            if (in.peek().startsLine() && !wraps) {
                wraps = !sum.terms.isEmpty() && continuesOnNextLine();
                if (!wraps) {
                    break;
                }
            }
            terms.addTerm(sum, wraps);
        }
        if (rangeRelation == null && draft.columns.size() > known) {
            judgeNewVariable(draft.columns.get(known).name, first);
        }
        return sum;
    }

    /** Whether the sum ahead is followed by the same relation and a number. */
    private boolean isMiddleOfRange(Token relation, boolean labelled) throws Refusal {
        int first = in.peek().is(TokenType.SIGN) ? 1 : 0;
        if (in.peek(first).is(TokenType.NUMBER) && in.peek(first + 1).startsLine()) {
            return false;
        }
        int end = headers.afterSum(0);
        Token second = in.peek(end);
        if (!second.is(TokenType.RELATION)
                || !second.text().equals(relation.text())
                || relation.text().equals("=")) {
            return false;
        }
        if (second.line() > in.peek().line() && !labelled) {
            terms.warn(
                    relation, "wrapped range", "this line and those up to " + second.line() + " are read as one range");
        }
        return true;
    }

    /** A line that starts with a sign continues a right-hand side with variables, unless it has its own relation. */
    private boolean continuesOnNextLine() throws Refusal {
        if (!in.peek(headers.afterSum(0)).is(TokenType.RELATION)) {
            return true;
        }
        terms.warn(in.peek(), "new row", "this line is read as a new constraint, not as more of the one before it");
        return false;
    }

    /** Other solvers allow only a number on the right, so a name that is first seen there is probably no variable. */
    private void judgeNewVariable(String name, Token place) throws Refusal {
        if (name.equals("S1") || name.equals("S2")) {
            throw terms.refuse(place, Refusal.notLinear("special ordered sets (SOS), as Xpress writes them"));
        }
        if (LpHeaders.sectionOf(name).isPresent()) {
            throw terms.refuse(
                    place,
                    "expected a right-hand side, but found '" + name + "'; a section's keyword must start a line");
        }
        terms.warn(
                place,
                "new on the right",
                "'" + name + "' first appears on a right-hand side, and is read as a variable");
    }

    private Item addNamedRow() throws Refusal {
        Token label = in.next();
        in.next();
        Item row = draft.addRow(label.text());
        if (draft.rowsByName.get(label.text()) != row) {
            namedTwice.put(row, label);
        }
        return row;
    }

    private Item addUnnamedRow() throws Refusal {
        // No label can be a lone colon.
        Item row = draft.addRow(":");
        unnamed.add(row);
        return row;
    }

    /** Names the rows that have no name of their own, now that all names are known. */
    void finish() {
        for (Item row : unnamed) {
            row.name = "c" + (row.index + 1);
            while (draft.rowsByName.putIfAbsent(row.name, row) != null) {
                row.name += "_";
            }
        }
        var suffixes = new HashMap<String, Integer>();
        namedTwice.forEach((row, label) -> {
            do {
                row.name = label.text() + "_" + suffixes.merge(label.text(), 2, (last, unused) -> last + 1);
            } while (draft.rowsByName.putIfAbsent(row.name, row) != null);
            terms.warn(
                    label,
                    "named twice",
                    "there is already a row named '" + label.text() + "', so this one is '" + row.name + "'");
        });
    }
}

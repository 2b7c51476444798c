package org.centralpath.formats;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.formats.LpScanner.Token;
import org.centralpath.formats.ModelDraft.Item;

/** Reads the CPLEX LP format in one pass. */
final class LpParser {
    /** The terms on one side of a relation. */
    private static final class Sum {
        final Map<Item, Double> terms = new LinkedHashMap<>();
        double constant;
    }

    private final Lines lines;
    private final ModelDraft draft;
    private final LpScanner in;
    /** The row of each variable that {@link LpWriter} made to hold a range. */
    private final Map<String, Item> rangeOwners = new HashMap<>();

    private final List<Item> unnamed = new ArrayList<>();

    LpParser(Lines lines, ModelDraft draft, String firstLine) throws FormatException {
        this.lines = lines;
        this.draft = draft;
        Matcher title = Pattern.compile("\\\\\\*? *Problem(?: name)?: *(\\S+)").matcher(firstLine);
        if (title.lookingAt()) {
            draft.name = title.group(1);
        }
        in = new LpScanner(lines, firstLine);
    }

    Model parse() throws FormatException {
        if (in.type != Token.SECTION || !List.of("max", "min").contains(in.text)) {
            throw expected("Minimize or Maximize");
        }
        draft.sense = in.next().equals("max") ? Sense.MAXIMIZE : Sense.MINIMIZE;
        readObjective();
        while (in.type != Token.SECTION || !in.text.equals("end")) {
            if (in.type == Token.END_OF_FILE) {
                throw lines.refuse("the file ends without End, so it may have been cut off");
            }
            if (in.type != Token.SECTION || List.of("max", "min").contains(in.text)) {
                throw expected("a section such as Subject To, Bounds or End");
            }
            readSection(in.next());
        }
        in.next();
        if (in.type != Token.END_OF_FILE) {
            throw expected("nothing after End");
        }
        unnamed.forEach(draft::nameRow);
        return draft.build();
    }

    private void readObjective() throws FormatException {
        if (in.type == Token.LABEL) {
            in.next();
        }
        Sum objective = inSection() ? sum(false) : new Sum();
        objective.terms.forEach((column, cost) -> column.cost = cost);
        draft.offset = finite(objective.constant);
    }

    private boolean inSection() {
        return in.type != Token.SECTION && in.type != Token.END_OF_FILE;
    }

    private void readSection(String section) throws FormatException {
        while (inSection()) {
            switch (section) {
                case "st" -> readConstraint();
                case "bounds" -> readBound();
                case "general", "binary" -> readInteger(section.equals("binary"));
                default ->
                    throw lines.refuse("the model has "
                            + (section.equals("sos") ? "special ordered sets (SOS)" : "semicontinuous variables")
                            + ", and Centralpath solves linear programs only");
            }
        }
    }

    private void readInteger(boolean binary) throws FormatException {
        draft.meetIntegers();
        Item column = variable();
        if (binary) {
            column.lower = Math.max(column.lower, 0);
            column.upper = Math.min(column.upper, 1);
        }
    }

    private void readConstraint() throws FormatException {
        Item row = in.type == Token.LABEL ? draft.addRow(in.text) : draft.addUnnamedRow();
        if (in.type == Token.LABEL) {
            in.next();
        } else {
            unnamed.add(row);
        }
        Sum body = in.type == Token.RELATION ? new Sum() : sum(false);
        String relation = relation();
        Sum right = sum(true);
        if (body.terms.isEmpty() && !right.terms.isEmpty()) {
            restrict(row, mirrored(relation), body.constant - finite(right.constant));
            body = right;
            if (in.type == Token.RELATION) {
                restrict(row, secondRelation(relation), number() - body.constant);
            }
        } else {
            restrict(row, relation, right.constant - finite(body.constant));
            for (Map.Entry<Item, Double> term : right.terms.entrySet()) {
                finite(body.terms.merge(term.getKey(), -term.getValue(), Double::sum));
            }
        }
        for (Map.Entry<Item, Double> term : body.terms.entrySet()) {
            if (term.getKey().index >= 0) {
                draft.entries.add(row.index, term.getKey().index, term.getValue());
            } else if (term.getValue() == -1
                    && row.lower == 0
                    && row.upper == 0
                    && rangeOwners.putIfAbsent(term.getKey().name, row) == null) {
                row.upper = POSITIVE_INFINITY;
            } else {
                throw lines.refuse("the name '" + term.getKey().name + "' is reserved for the range of one constraint");
            }
        }
    }

    private void restrict(Item item, String relation, double bound) throws FormatException {
        if (!relation.equals("<")) {
            item.lower = bound + 0.0;
            item.lowerGiven = true;
        }
        if (!relation.equals(">")) {
            item.upper = bound + 0.0;
        }
        draft.requireAttainable(item);
    }

    private static String mirrored(String relation) {
        return relation.equals("<") ? ">" : relation.equals(">") ? "<" : relation;
    }

    private String relation() throws FormatException {
        if (in.type != Token.RELATION) {
            throw expected("+, -, <=, >= or =");
        }
        return in.next();
    }

    private String secondRelation(String first) throws FormatException {
        if (first.equals("=") || !in.text.equals(first)) {
            throw lines.refuse("the two relations of a range must both be <= or both be >=");
        }
        return in.next();
    }

    private void readBound() throws FormatException {
        if (in.type != Token.NAME) {
            double bound = number();
            String relation = relation();
            Item column = variable();
            restrict(column, mirrored(relation), bound);
            if (in.type == Token.RELATION) {
                restrict(column, secondRelation(relation), number());
            }
            return;
        }
        Item column = variable();
        if (in.type == Token.NAME && in.text.equalsIgnoreCase("free")) {
            in.next();
            restrict(column, ">", NEGATIVE_INFINITY);
            restrict(column, "<", POSITIVE_INFINITY);
        } else {
            restrict(column, relation(), number());
        }
        if (column.upper < 0 && !column.lowerGiven) {
            draft.warn(
                    "negative upper",
                    "'" + column.name + "' has a negative upper bound, and its lower bound is still zero");
        }
    }

    /** A right-hand side ends with its line, since the next constraint may have no label and start with a sign. */
    private Sum sum(boolean rightSide) throws FormatException {
        var sum = new Sum();
        do {
            double factor = signs();
            boolean counted = in.type == Token.NUMBER;
            if (counted) {
                factor *= Decimals.require(in.text, lines);
                in.next();
            }
            boolean product = counted && in.type == Token.TIMES;
            if (product) {
                in.next();
            }
            if (!counted || product || (in.type == Token.NAME && !(rightSide && in.startsLine))) {
                addTerm(sum, finite(factor));
            } else {
                sum.constant += factor;
            }
            if (in.type == Token.TIMES) {
                throw lines.refuse("a product of a variable is not linear; write each coefficient before its variable");
            }
        } while (in.type == Token.SIGN && !(rightSide && in.startsLine && sum.terms.isEmpty()));
        return sum;
    }

    private void addTerm(Sum sum, double factor) throws FormatException {
        if (in.type == Token.NAME && in.text.equals(LpWriter.CONSTANT)) {
            in.next();
            sum.constant += factor;
        } else {
            finite(sum.terms.merge(variable(), factor, Double::sum));
        }
    }

    private Item variable() throws FormatException {
        if (in.type != Token.NAME) {
            throw expected("a variable");
        }
        boolean reserved = in.text.equals(LpWriter.CONSTANT) || in.text.startsWith(LpWriter.RANGE);
        Item item = reserved ? rangeOwners.getOrDefault(in.text, new Item(in.text, -1)) : draft.column(in.text);
        in.next();
        return item;
    }

    private double signs() throws FormatException {
        double sign = 1;
        while (in.type == Token.SIGN) {
            sign = in.next().equals("-") ? -sign : sign;
        }
        return sign;
    }

    private double number() throws FormatException {
        double sign = signs();
        if (in.type != Token.NUMBER) {
            throw expected("a number");
        }
        double value = sign * Decimals.require(in.text, lines);
        in.next();
        return value;
    }

    private double finite(double value) throws FormatException {
        if (!Double.isFinite(value)) {
            throw lines.refuse("a coefficient or a constant is not finite");
        }
        return value;
    }

    private FormatException expected(String what) {
        if (in.type == Token.END_OF_FILE) {
            return lines.refuse("the file ends without End, so it may have been cut off");
        }
        return lines.refuse("expected " + what + ", but found '" + in.text + "'");
    }
}

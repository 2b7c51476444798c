package org.centralpath.formats.lp;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.centralpath.formats.draft.Item;
import org.centralpath.formats.draft.ModelDraft;
import org.centralpath.formats.draft.TypingSlips;
import org.centralpath.formats.text.Decimals;
import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.Numeral;
import org.centralpath.formats.text.Refusal;

/** Reads what every section of an LP file is made of: numbers, variables, relations and the terms of sums. */
final class LpTerms {
    /** The terms on one side of a relation. */
    static final class Sum {
        final Map<Item, Numeral> terms = new LinkedHashMap<>();
        Numeral constant = Numeral.ZERO;
    }

    private final Lines lines;
    private final LpScanner in;
    private final LpHeaders headers;
    private final ModelDraft draft;

    /** Numbers with exponents, by the variable that the exponent would be if it were meant as one. */
    private final Map<String, Token> exponents = new LinkedHashMap<>();

    LpTerms(Lines lines, LpScanner in, LpHeaders headers, ModelDraft draft) {
        this.lines = lines;
        this.in = in;
        this.headers = headers;
        this.draft = draft;
    }

    /** Reads a sum that may run over any number of lines. */
    Sum sum() throws Refusal {
        var sum = new Sum();
        do {
            addTerm(sum, true);
        } while (in.at(TokenType.SIGN));
        return sum;
    }

    /** Reads a term or a constant. A line break between a number and a name parts them, unless it may be wrapped. */
    void addTerm(Sum sum, boolean mayWrap) throws Refusal {
        boolean negative = signs();
        if (!in.at(TokenType.NUMBER)) {
            addVariable(sum, negative ? Numeral.ONE.negated() : Numeral.ONE);
            return;
        }
        Token number = in.next();
        Numeral factor = value(negative, number);
        noteExponent(number);
        if (in.at(TokenType.TIMES)) {
            in.next();
        } else if (!atVariable(mayWrap)) {
            if (Double.isInfinite(factor.value)
                    && in.at(TokenType.SIGN)
                    && !in.peek().startsLine()) {
                throw refuse(number, "'" + number.text() + "' is infinity, which cannot be a term of a sum");
            }
            sum.constant = sum.constant.plus(factor);
            return;
        }
        warnIfOneWord(number);
        addVariable(sum, requireFinite(factor, number));
    }

    private boolean atVariable(boolean mayWrap) throws Refusal {
        return in.at(TokenType.NAME)
                && !in.atLabel(0)
                && (!in.peek().startsLine() || (mayWrap && !headers.endsSection(0)));
    }

    private void addVariable(Sum sum, Numeral factor) throws Refusal {
        Token name = in.peek();
        requireFinite(sum.terms.merge(variable(), factor, Numeral::plus), name);
        if (in.at(TokenType.TIMES)) {
            throw refuse(
                    in.peek(), "a product of a variable is not linear; write each coefficient before its variable");
        }
    }

    /** A number with a new name attached may be one word: a name such as {@code 1_a}, or Fortran's {@code 1.0D+02}. */
    private void warnIfOneWord(Token number) throws Refusal {
        Token name = in.peek();
        if (!name.is(TokenType.NAME) || !name.attached() || draft.columnsByName.containsKey(name.text())) {
            return;
        }
        boolean fortran = name.text().equalsIgnoreCase("d")
                && in.peek(1).attached()
                && in.peek(2).is(TokenType.NUMBER);
        if (fortran || !Character.isLetter(name.text().codePointAt(0))) {
            warn(
                    name,
                    "one word",
                    "'" + number.text() + name.text() + "' is read as a number times '" + name.text() + "'");
        }
    }

    /** In {@code 3e1} or {@code 2e+3f}, the exponent may have been meant as a variable. */
    private void noteExponent(Token number) throws Refusal {
        String text = number.text();
        int e = Math.max(text.indexOf('e'), text.indexOf('E'));
        if (e > 0
                && !(in.at(TokenType.NAME)
                        && !in.peek().attached()
                        && !in.peek().startsLine())) {
            boolean signed = !Character.isDigit(text.charAt(e + 1));
            exponents.putIfAbsent(text.substring(e, signed ? e + 1 : text.length()), number);
        }
    }

    /** Reads the name of a variable, which is added if it is new. */
    Item variable() throws Refusal {
        if (!in.at(TokenType.NAME) || in.atLabel(0)) {
            throw expected("a variable");
        }
        Token name = in.peek();
        Item column = draft.columnsByName.get(name.text());
        if (column == null) {
            column = draft.addColumn(name.text());
            Optional<String> slip = name.startsLine() && headers.isSpelled(0)
                    ? Optional.of("is also the keyword of a section")
                    : TypingSlips.inExpression(name.text());
            slip.ifPresent(what -> warn(name, what, "'" + name.text() + "' is read as a variable, but " + what));
        }
        in.next();
        return column;
    }

    /** Reads a variable that should have come before, and warns if it has not. */
    Item knownVariable() throws Refusal {
        Token name = in.peek();
        int known = draft.columns.size();
        Item column = variable();
        if (column.index == known) {
            warn(
                    name,
                    "unused",
                    "'" + name.text()
                            + "' is in neither the objective nor a constraint so far, and becomes a new variable");
        }
        return column;
    }

    Numeral number() throws Refusal {
        boolean negative = signs();
        if (!in.at(TokenType.NUMBER)) {
            throw expected("a number");
        }
        return value(negative, in.next());
    }

    private Numeral value(boolean negative, Token number) throws Refusal {
        double value = Decimals.parse(number.text());
        if (Double.isNaN(value)) {
            throw refuse(number, Decimals.notANumber(number.text()));
        }
        Numeral unsigned = Numeral.of(number.text(), value);
        return negative ? unsigned.negated() : unsigned;
    }

    /** Reads any signs, and returns whether they make a minus. */
    private boolean signs() throws Refusal {
        boolean negative = false;
        while (in.at(TokenType.SIGN)) {
            negative ^= in.next().text().equals("-");
        }
        return negative;
    }

    Token relation() throws Refusal {
        if (!in.at(TokenType.RELATION)) {
            throw expected("+, -, <=, >= or =");
        }
        return in.next();
    }

    Token secondRelation(Token first) throws Refusal {
        if (first.text().equals("=") || !in.peek().text().equals(first.text())) {
            throw refuse(in.peek(), "the two relations of a range must both be <= or both be >=");
        }
        return in.next();
    }

    /** Applies {@code item relation bound}. */
    void restrict(Item item, Token relation, Numeral bound) throws Refusal {
        restrict(item, relation, "<", bound);
    }

    /** Applies {@code bound relation item}. */
    void restrict(Numeral bound, Token relation, Item item) throws Refusal {
        restrict(item, relation, ">", bound);
    }

    private void restrict(Item item, Token relation, String upperOnly, Numeral bound) throws Refusal {
        boolean upper = relation.text().equals(upperOnly);
        if (!upper) {
            draft.setLower(item, bound, relation.line());
        }
        if (upper || relation.text().equals("=")) {
            draft.setUpper(item, bound, relation.line());
        }
    }

    Numeral requireFinite(Numeral value, Token place) throws Refusal {
        if (!Double.isFinite(value.value)) {
            throw refuse(place, "a coefficient or a constant is not finite");
        }
        return value;
    }

    /** Gives the warnings that need the whole file. */
    void finish() {
        exponents.forEach((name, number) -> {
            if (draft.columnsByName.containsKey(name)) {
                warn(
                        number,
                        "exponent",
                        "'" + number.text() + "' is read as a number, not as a multiple of '" + name + "'");
            }
        });
    }

    void warn(Token place, String kind, String remark) {
        draft.warnings.add(kind, place.line(), remark);
    }

    Refusal refuse(Token place, String cause) {
        return lines.refuse(place.line(), cause);
    }

    /** Refuses the next token, by the name of what it is part of where that can be told. */
    Refusal expected(String what) throws Refusal {
        Token found = in.peek();
        String text = found.text();
        if (found.is(TokenType.END_OF_FILE)
                && draft.columnsByName.keySet().stream().anyMatch("end;"::equalsIgnoreCase)) {
            return refuse(found, "the last keyword must be End, without a semicolon");
        }
        if (found.is(TokenType.END_OF_FILE)) {
            return refuse(found, "the file ends without End, so it may have been cut off");
        }
        if (found.is(TokenType.ARROW)) {
            return refuse(found, Refusal.notLinear("indicator constraints"));
        }
        if (text.equals("[") || text.equals("^")) {
            return refuse(found, Refusal.notLinear("quadratic terms"));
        }
        return refuse(found, "expected " + what + ", but found '" + text + "'" + hint(found));
    }

    private String hint(Token found) throws Refusal {
        if (!found.startsLine() && headers.isSpelled(0)) {
            return "; a section's keyword must start a line";
        }
        if (found.text().equals(";")) {
            return "; semicolons belong to lp_solve's format and to MathProg, which Centralpath does not read";
        }
        boolean dash =
                found.is(TokenType.OTHER) && Decimals.isTypesetDash(found.text().codePointAt(0));
        return dash ? ", a dash that is not the minus sign '-'" : "";
    }
}

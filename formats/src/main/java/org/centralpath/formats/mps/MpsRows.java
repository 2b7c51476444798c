package org.centralpath.formats.mps;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.centralpath.formats.draft.Item;
import org.centralpath.formats.draft.ModelDraft;
import org.centralpath.formats.text.Decimals;
import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.Numeral;
import org.centralpath.formats.text.Refusal;
import org.centralpath.formats.text.Words;
import org.jspecify.annotations.Nullable;

/** The rows of an MPS file. Each gets its bounds from its type, its right-hand side and its range together. */
final class MpsRows {
    private static final String TYPES = "NLGE";

    private final ModelDraft draft;
    private final Lines lines;
    private final MpsFields fields;
    private final List<Side> sides = new ArrayList<>();
    private final Words words = new Words();
    private @Nullable String objective;
    private boolean objectiveDeclared;
    private boolean hasConstant;

    /** What the file has said of a row; NaN for what it has not. */
    private static final class Side {
        final char type;
        double rhs = Double.NaN;
        double range = Double.NaN;
        String rhsText = "0";
        String rangeText = "0";

        Side(char type) {
            this.type = type;
        }
    }

    MpsRows(ModelDraft draft, Lines lines, MpsFields fields) {
        this.fields = fields;
        this.draft = draft;
        this.lines = lines;
    }

    /** Makes the N row of this name the objective, in place of the first. */
    void chooseObjective(String name) throws Refusal {
        if (objective != null || !sides.isEmpty()) {
            throw lines.refuse("OBJNAME must come once, before ROWS");
        }
        objective = name;
    }

    void declare(String line) throws Refusal {
        List<String> split = declaration(
                fields.split(line, candidate -> declaration(candidate).size() == 2));
        String type = split.get(0).toUpperCase(Locale.ROOT);
        if (type.equals("N") && split.size() == 6 && split.stream().skip(2).allMatch(Decimals::isNumber)) {
            throw lines.refuse("the model has several objectives, which Centralpath reads from LP files only");
        }
        if (split.size() != 2 || type.length() != 1 || !TYPES.contains(type)) {
            throw lines.refuse(
                    "expected a row's type (N, L, G or E) and name, but found '" + String.join(" ", split) + "'");
        }
        declare(type.charAt(0), split.get(1));
    }

    /** In the third field, a dollar sign starts a comment. */
    private static List<String> declaration(List<String> split) {
        return split.size() > 2 && split.get(2).startsWith("$") ? split.subList(0, 2) : split;
    }

    /** The quick sign: declares rows for as long as their lines are ordinary. */
    void declareInPlace() throws Refusal {
        while (lines.peek(words) == 2 && words.length(0) == 1 && TYPES.indexOf(words.initial(0)) >= 0) {
            lines.take(words);
            declare((char) words.initial(0), words.string(1));
        }
    }

    private void declare(char type, String name) throws Refusal {
        if (type == 'N' && (objective == null || isObjective(name)) && !draft.rowsByName.containsKey(name)) {
            objective = name;
            objectiveDeclared = true;
        } else if (isObjective(name)) {
            throw lines.refuse("'" + name + "' is already the name of the objective");
        } else if (draft.rowsByName.containsKey(name)) {
            throw lines.refuse("there is already a row named '" + name + "'");
        } else {
            sides.add(new Side(type));
            update(draft.addRow(name));
        }
    }

    void requireObjectiveDeclared() throws Refusal {
        if (objective != null && !objectiveDeclared) {
            throw lines.refuse("OBJNAME is '" + objective + "', but ROWS has no N row of that name");
        }
    }

    Optional<String> objective() {
        return Optional.ofNullable(objective);
    }

    boolean isObjective(String name) {
        return name.equals(objective);
    }

    boolean has(String name) {
        return isObjective(name) || draft.rowsByName.containsKey(name);
    }

    /** The fields of a line that is a name and pairs of a row and a number, without its comment. */
    List<String> splitPairs(String line) {
        return withoutComment(fields.split(line, split -> arePairs(withoutComment(split))));
    }

    /** Whether the words are pairs of a row and a number, after one other name if their count is odd. */
    boolean arePairs(List<String> split) {
        for (int k = split.size() % 2; k < split.size(); k += 2) {
            if (!has(split.get(k)) || !Decimals.isNumber(split.get(k + 1))) {
                return false;
            }
        }
        return split.size() > 1;
    }

    /** Whether the words are pairs, or a name and pairs, but for a mistyped row or number. */
    boolean looksLikePairs(List<String> split) {
        if (split.size() < 3 || split.size() % 2 == 0) {
            return arePairs(split);
        }
        return has(split.get(1))
                ? split.get(2).matches("[-+.\\d].*") || arePairs(split)
                : Decimals.isNumber(split.get(2));
    }

    /** Where a row could stand after the first field, a dollar sign starts a comment, unless it starts a row's name. */
    List<String> withoutComment(List<String> split) {
        for (int k = 1; k < split.size(); k++) {
            boolean isPair = has(split.get(k)) && k + 1 < split.size() && Decimals.isNumber(split.get(k + 1));
            if (split.get(k).startsWith("$") && !isPair) {
                return split.subList(0, k);
            }
        }
        return split;
    }

    /** A comment of a word and a number may be a pair whose row is mistyped. */
    void warnOfPairInComment(String line, List<String> kept) {
        List<String> all = line.indexOf('$') < 0 ? kept : MpsFields.words(line);
        int at = kept.size();
        if (at + 1 < all.size()
                && all.get(at).matches("\\$.+")
                && !has(all.get(at))
                && Decimals.isNumber(all.get(at + 1))) {
            draft.warnings.add(
                    "dollar", lines.number(), "'" + all.get(at) + "' is no row, so it is taken to start a comment");
        }
    }

    Item named(String name) throws Refusal {
        Item row = draft.rowsByName.get(name);
        if (row == null) {
            throw lines.refuse("there is no row named '" + name + "' in ROWS");
        }
        return row;
    }

    void setCost(Item column, double cost) throws Refusal {
        if (!Double.isNaN(column.cost)) {
            throw lines.refuse(ModelDraft.repeated(String.valueOf(objective), column.name));
        }
        column.cost = cost;
    }

    void setCost(Item column, Numeral cost) throws Refusal {
        setCost(column, cost.value);
        column.writtenCost = cost;
    }

    void setRhs(String name, String number) throws Refusal {
        if (isObjective(name)) {
            requireFirst(!hasConstant, name, "right-hand side");
            hasConstant = true;
            draft.offset = Numeral.ZERO.minus(Numeral.of(number, Decimals.requireFinite(number, lines)));
            if (draft.offset.value != 0) {
                draft.warnings.addOnce(
                        lines.number(),
                        "the objective's right-hand side is taken as minus its constant; GLPK takes it as plus");
            }
            return;
        }
        Item row = named(name);
        requireFirst(Double.isNaN(sides.get(row.index).rhs), name, "right-hand side");
        sides.get(row.index).rhs = Decimals.require(number, lines);
        sides.get(row.index).rhsText = number;
        update(row);
    }

    void setRange(String name, String number) throws Refusal {
        if (isObjective(name)) {
            throw lines.refuse("the objective '" + name + "' cannot have a range");
        }
        Item row = named(name);
        requireFirst(Double.isNaN(sides.get(row.index).range), name, "range");
        sides.get(row.index).range = Decimals.require(number, lines);
        sides.get(row.index).rangeText = number;
        update(row);
    }

    /** Takes back all right-hand sides, or all ranges. */
    void forget(MpsSection section) throws Refusal {
        if (section == MpsSection.RHS) {
            hasConstant = false;
            draft.offset = Numeral.ZERO;
        }
        for (Item row : draft.rows) {
            Side side = sides.get(row.index);
            if (section == MpsSection.RHS) {
                side.rhs = Double.NaN;
                side.rhsText = "0";
            } else {
                side.range = Double.NaN;
            }
            update(row);
        }
    }

    private void requireFirst(boolean first, String name, String what) throws Refusal {
        if (!first) {
            throw lines.refuse("row '" + name + "' already has a " + what);
        }
    }

    private void update(Item row) throws Refusal {
        Side side = sides.get(row.index);
        if (side.type == 'N') {
            if (Math.abs(side.rhs) > 0 || !Double.isNaN(side.range)) {
                draft.warnings.add(
                        "free row", lines.number(), "'" + row.name + "' is a free row (N), so this number is ignored");
            }
            return;
        }
        double rhs = Double.isNaN(side.rhs) ? 0 : side.rhs;
        double width = Double.isNaN(side.range) ? (side.type == 'E' ? 0 : POSITIVE_INFINITY) : Math.abs(side.range);
        boolean downward = side.type == 'L' || (side.type == 'E' && side.range < 0);
        int sign = downward ? -1 : 1;
        double far = width == 0
                ? rhs
                : Double.isInfinite(width + Math.abs(rhs))
                        ? sign * POSITIVE_INFINITY
                        : Decimals.offset(side.rhsText, sign, side.rangeText);
        row.lower = downward ? far : rhs;
        row.upper = downward ? rhs : far;
        Numeral near = Numeral.of(side.rhsText, rhs);
        Numeral other = Double.isNaN(side.range)
                ? near
                : near.plus(directedRange(side, sign)).roundedTo(far);
        row.writtenLower = downward ? other : near;
        row.writtenUpper = downward ? near : other;
        draft.requireAttainable(row, lines.number());
    }

    private static Numeral directedRange(Side side, int sign) {
        Numeral range = Numeral.of(side.rangeText, side.range);
        return side.rangeText.startsWith("-") == (sign < 0) ? range : range.negated();
    }
}

package org.centralpath.formats.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.centralpath.Model;
import org.centralpath.formats.draft.Item;
import org.centralpath.formats.draft.ModelDraft;
import org.centralpath.formats.text.Decimals;
import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.Numeral;
import org.centralpath.formats.text.Refusal;

/** The BOUNDS section. A line is a type, an optional set name, a column and, for some types, a number. */
final class MpsBounds {
    private static final Set<String> WITHOUT_NUMBER = Set.of("FR", "MI", "PL", "BV");
    private static final Set<String> WITH_NUMBER = Set.of("UP", "LO", "FX", "UI", "LI");

    private final ModelDraft draft;
    private final Lines lines;
    private final MpsFields fields;
    private final MpsSets sets;

    MpsBounds(ModelDraft draft, Lines lines, MpsFields fields) {
        this.draft = draft;
        this.lines = lines;
        this.fields = fields;
        sets = new MpsSets(MpsSection.BOUNDS, draft.warnings);
    }

    void read(String line) throws Refusal {
        List<String> words = withoutComment(fields.split(line, split -> makesSense(withoutComment(split))));
        String type = words.get(0).toUpperCase(Locale.ROOT);
        if (type.equals("SC") || type.equals("SI")) {
            throw lines.refuse(Refusal.notLinear("semicontinuous variables"));
        }
        if (!WITH_NUMBER.contains(type) && !WITHOUT_NUMBER.contains(type)) {
            throw lines.refuse("'" + words.get(0) + "' is not a type of bound");
        }
        int at = columnField(words);
        if (at == 0) {
            throw lines.refuse(
                    "expected a bound's type, set, column and value, but found '" + String.join(" ", words) + "'");
        }
        Numeral value = at + 1 < words.size()
                ? Numeral.of(words.get(at + 1), Decimals.require(words.get(at + 1), lines))
                : Numeral.ZERO;
        Item column = draft.columnsByName.get(words.get(at));
        if (column == null) {
            throw lines.refuse("there is no column named '" + words.get(at) + "' in COLUMNS");
        }
        if (sets.counts(at == 1 ? null : words.get(1), lines.number())) {
            apply(type, column, value);
        }
    }

    /** After the column, a word that starts with a dollar sign starts a comment. */
    private List<String> withoutComment(List<String> words) {
        for (int k = 2; k < words.size(); k++) {
            if (words.get(k).startsWith("$") && (k > 2 || (!isColumn(words.get(k)) && isColumn(words.get(1))))) {
                return words.subList(0, k);
            }
        }
        return words;
    }

    private boolean isColumn(String name) {
        return draft.columnsByName.containsKey(name);
    }

    private boolean makesSense(List<String> words) {
        int at = columnField(words);
        return at > 0 && isColumn(words.get(at)) && (at + 1 == words.size() || Decimals.isNumber(words.get(at + 1)));
    }

    /** Where the column's name is, or 0. Some writers put a number after the types that need none. */
    private int columnField(List<String> words) {
        int size = words.size();
        if (!WITHOUT_NUMBER.contains(words.get(0).toUpperCase(Locale.ROOT))) {
            return size == 3 || size == 4 ? size - 2 : 0;
        }
        if (size == 3) {
            boolean columnAndNumber = isColumn(words.get(1)) && Decimals.isNumber(words.get(2));
            return columnAndNumber && (sets.areUnnamed() || !isColumn(words.get(2))) ? 1 : 2;
        }
        return size == 2 ? 1 : size == 4 ? 2 : 0;
    }

    private void apply(String type, Item column, Numeral value) throws Refusal {
        long line = lines.number();
        if (type.equals("BV") || type.equals("UI") || type.equals("LI")) {
            draft.meetIntegers(line);
        }
        switch (type) {
            case "UP", "UI" -> draft.setUpper(column, value, line);
            case "PL" -> draft.setUpper(column, Numeral.of(POSITIVE_INFINITY), line);
            case "LO", "LI" -> draft.setLower(column, value, line);
            case "MI" -> draft.setLower(column, Numeral.of(NEGATIVE_INFINITY), line);
            case "FX" -> setBoth(column, value, value);
            case "BV" -> setBoth(column, Numeral.ZERO, Numeral.ONE);
            default -> setBoth(column, Numeral.of(NEGATIVE_INFINITY), Numeral.of(POSITIVE_INFINITY));
        }
        boolean placeholder = value.value == 0
                || Math.abs(value.value) >= Model.INFINITE_BOUND
                || (type.equals("BV") && value.value == 1);
        if (WITHOUT_NUMBER.contains(type) && !placeholder) {
            draft.warnings.add(
                    "needless number", line, "a bound of type " + type + " has no value, so this one is ignored");
        }
    }

    private void setBoth(Item column, Numeral lower, Numeral upper) throws Refusal {
        draft.setLower(column, lower, lines.number());
        draft.setUpper(column, upper, lines.number());
    }

    /** Sets the bounds that follow from what the file has left out. */
    void finish(Map<Item, Long> markedAsInteger) {
        markedAsInteger.forEach((column, line) -> {
            if (column.hasDefaultBounds()) {
                column.upper = 1;
                draft.warnings.add(
                        "binary",
                        line,
                        "'" + column.name + "' is marked as integer and has no bounds, so it is 0 to 1");
            }
        });
        for (Item column : draft.columns) {
            if (column.upper < 0 && column.lowerLine == 0) {
                column.lower = NEGATIVE_INFINITY;
                draft.warnings.add(
                        "negative upper",
                        column.upperLine,
                        "'" + column.name
                                + "' has a negative upper bound and no lower one, which is taken as minus infinity");
            }
        }
    }
}

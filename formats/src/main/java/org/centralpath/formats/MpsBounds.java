package org.centralpath.formats;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.centralpath.formats.ModelDraft.Item;

/** The BOUNDS section. A line is a type, an optional set name, a column and, for some types, a number. */
final class MpsBounds {
    private static final Set<String> WITHOUT_NUMBER = Set.of("FR", "MI", "PL", "BV");
    private static final Set<String> WITH_NUMBER = Set.of("UP", "LO", "FX", "UI", "LI");

    private final ModelDraft draft;
    private final Lines lines;

    MpsBounds(ModelDraft draft, Lines lines) {
        this.draft = draft;
        this.lines = lines;
    }

    boolean makesSense(List<String> fields) {
        int at = columnField(fields);
        return at > 0 && draft.columns.containsKey(fields.get(at));
    }

    /** Where the column's name is, or 0. Some writers put a number after the types that need none. */
    private int columnField(List<String> fields) {
        int size = fields.size();
        if (!WITHOUT_NUMBER.contains(fields.get(0).toUpperCase(Locale.ROOT))) {
            return size == 3 || size == 4 ? size - 2 : 0;
        }
        if (size == 3) {
            return !draft.columns.containsKey(fields.get(2)) && draft.columns.containsKey(fields.get(1)) ? 1 : 2;
        }
        return size == 2 ? 1 : size == 4 ? 2 : 0;
    }

    void read(List<String> fields, Predicate<String> setCounts) throws FormatException {
        String type = fields.get(0).toUpperCase(Locale.ROOT);
        if (type.equals("SC") || type.equals("SI")) {
            throw lines.refuse("the model has semicontinuous variables, and Centralpath solves linear programs only");
        }
        if (!WITH_NUMBER.contains(type) && !WITHOUT_NUMBER.contains(type)) {
            throw lines.refuse("'" + fields.get(0) + "' is not a type of bound");
        }
        int at = columnField(fields);
        if (at == 0) {
            throw lines.refuse(
                    "expected a bound's type, set, column and value, but found '" + String.join(" ", fields) + "'");
        }
        double value = WITH_NUMBER.contains(type) ? Decimals.require(fields.get(at + 1), lines) : 0;
        Item column = draft.columns.get(fields.get(at));
        if (column == null) {
            throw lines.refuse("there is no column named '" + fields.get(at) + "' in COLUMNS");
        }
        if (at == 1 || setCounts.test(fields.get(1))) {
            apply(type, column, value);
            draft.requireAttainable(column);
        }
    }

    private void apply(String type, Item column, double value) throws FormatException {
        if (type.equals("BV") || type.equals("UI") || type.equals("LI")) {
            draft.meetIntegers();
        }
        switch (type) {
            case "UP", "UI" -> setUpper(column, value);
            case "PL" -> setUpper(column, POSITIVE_INFINITY);
            case "LO", "LI" -> set(column, value, column.upper);
            case "MI" -> set(column, NEGATIVE_INFINITY, column.upper);
            case "FX" -> set(column, value, value);
            case "BV" -> set(column, 0, 1);
            default -> set(column, NEGATIVE_INFINITY, POSITIVE_INFINITY);
        }
    }

    private void setUpper(Item column, double upper) {
        column.upper = upper;
        if (upper < 0 && !column.lowerGiven) {
            column.lower = NEGATIVE_INFINITY;
            draft.warn(
                    "negative upper",
                    "'" + column.name
                            + "' has a negative upper bound and no lower one so far, which is taken as minus infinity");
        }
    }

    private static void set(Item column, double lower, double upper) {
        column.lower = lower;
        column.upper = upper;
        column.lowerGiven = true;
    }
}

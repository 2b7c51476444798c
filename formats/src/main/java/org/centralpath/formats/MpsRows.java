package org.centralpath.formats;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.centralpath.formats.ModelDraft.Item;
import org.jspecify.annotations.Nullable;

/** The ROWS, RHS and RANGES sections, which together give each row its bounds. */
final class MpsRows {
    private static final String TYPES = "NLGE";

    private final ModelDraft draft;
    private final Lines lines;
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

    MpsRows(ModelDraft draft, Lines lines) {
        this.draft = draft;
        this.lines = lines;
    }

    /** Makes the N row of this name the objective, in place of the first. */
    void chooseObjective(String name) throws FormatException {
        if (objective != null || !sides.isEmpty()) {
            throw lines.refuse("OBJNAME must come once, before ROWS");
        }
        objective = name;
    }

    void declare(List<String> fields) throws FormatException {
        String type = fields.get(0).toUpperCase(Locale.ROOT);
        if (fields.size() != 2 || type.length() != 1 || !TYPES.contains(type)) {
            throw lines.refuse(
                    "expected a row's type (N, L, G or E) and name, but found '" + String.join(" ", fields) + "'");
        }
        declare(type.charAt(0), fields.get(1));
    }

    /** The quick way: declares rows for as long as their lines are ordinary. */
    void declareInPlace() throws FormatException {
        while (lines.peek(words) == 2 && words.length(0) == 1 && TYPES.indexOf(words.initial(0)) >= 0) {
            lines.take(words);
            declare((char) words.initial(0), words.string(1));
        }
    }

    private void declare(char type, String name) throws FormatException {
        if (type == 'N' && (objective == null || isObjective(name)) && !draft.rows.containsKey(name)) {
            objective = name;
            objectiveDeclared = true;
        } else if (isObjective(name)) {
            throw lines.refuse("'" + name + "' is already the name of the objective");
        } else {
            sides.add(new Side(type));
            update(draft.addRow(name));
        }
    }

    void requireObjectiveDeclared() throws FormatException {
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
        return isObjective(name) || draft.rows.containsKey(name);
    }

    Item named(String name) throws FormatException {
        Item row = draft.rows.get(name);
        if (row == null) {
            throw lines.refuse("there is no row named '" + name + "' in ROWS");
        }
        return row;
    }

    void setCost(Item column, double cost) throws FormatException {
        if (!Double.isNaN(column.cost)) {
            throw lines.refuse(ModelDraft.repeated(String.valueOf(objective), column.name));
        }
        column.cost = cost;
    }

    void setRhs(String name, String number) throws FormatException {
        if (isObjective(name)) {
            requireFirst(!hasConstant, name, "right-hand side");
            hasConstant = true;
            draft.offset = 0 - Decimals.requireFinite(number, lines);
            if (draft.offset != 0) {
                draft.warn(
                        "constant",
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

    void setRange(String name, String number) throws FormatException {
        if (isObjective(name)) {
            throw lines.refuse("the objective '" + name + "' cannot have a range");
        }
        Item row = named(name);
        requireFirst(Double.isNaN(sides.get(row.index).range), name, "range");
        sides.get(row.index).range = Decimals.require(number, lines);
        sides.get(row.index).rangeText = number;
        update(row);
    }

    private void requireFirst(boolean first, String name, String what) throws FormatException {
        if (!first) {
            throw lines.refuse("row '" + name + "' already has a " + what);
        }
    }

    private void update(Item row) throws FormatException {
        Side side = sides.get(row.index);
        if (side.type == 'N') {
            return;
        }
        double rhs = Double.isNaN(side.rhs) ? 0 : side.rhs;
        double width = Double.isNaN(side.range) ? (side.type == 'E' ? 0 : POSITIVE_INFINITY) : Math.abs(side.range);
        boolean downward = side.type == 'L' || (side.type == 'E' && side.range < 0);
        int way = downward ? -1 : 1;
        double far = width == 0
                ? rhs
                : Double.isInfinite(width + Math.abs(rhs))
                        ? way * POSITIVE_INFINITY
                        : Decimals.offset(side.rhsText, way, side.rangeText);
        row.lower = downward ? far : rhs;
        row.upper = downward ? rhs : far;
        draft.requireAttainable(row);
    }
}

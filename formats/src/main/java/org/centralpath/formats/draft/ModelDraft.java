package org.centralpath.formats.draft;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Sense;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.Numeral;
import org.centralpath.formats.text.Refusal;
import org.centralpath.formats.text.Warnings;
import org.centralpath.internal.ModelAccess;
import org.centralpath.internal.Objectives;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.internal.arrays.WrittenNumbers;

/** A model as a reader collects it: by name, and in any order. */
public final class ModelDraft {
    /** Each row under the name by which the file can refer to it. */
    public final Map<String, Item> rowsByName = new HashMap<>();

    public final List<Item> rows = new ArrayList<>();
    public final Map<String, Item> columnsByName = new HashMap<>();
    public final List<Item> columns = new ArrayList<>();
    public final Entries entries;
    public final Warnings warnings;
    public String name;
    public Sense sense = Sense.MINIMIZE;
    public Numeral offset = Numeral.ZERO;

    private final Lines lines;
    private final boolean relaxIntegers;
    private final WrittenNumbers.Table writtenEntries = new WrittenNumbers.Table();

    private List<Objective> laterObjectives = List.of();

    /** One of several objectives. */
    public record Objective(Sense sense, Map<Item, Numeral> terms, Numeral constant) {}

    public ModelDraft(String name, Lines lines, Warnings warnings, boolean relaxIntegers) {
        this.name = name;
        this.lines = lines;
        this.warnings = warnings;
        this.relaxIntegers = relaxIntegers;
        entries = new Entries(lines, (row, column) -> repeated(rows.get(row).name, columns.get(column).name));
    }

    /**
     * Adds a free row. If its name is taken, it is not listed in {@link #rowsByName}, and the caller must change it.
     */
    public Item addRow(String rowName) throws Refusal {
        var row = new Item(lines.requireName(rowName), rows.size());
        row.lower = NEGATIVE_INFINITY;
        rows.add(row);
        rowsByName.putIfAbsent(rowName, row);
        return row;
    }

    public Item addColumn(String columnName) throws Refusal {
        var column = new Item(lines.requireName(columnName), columns.size());
        columns.add(column);
        columnsByName.put(columnName, column);
        return column;
    }

    public static String repeated(String row, String column) {
        return "column '" + column + "' already has an entry in row '" + row + "'";
    }

    public void addEntry(int row, int column, Numeral value) throws Refusal {
        entries.add(row, column, value.value);
        value.keep(writtenEntries, row, column, value.value);
    }

    /** Takes at least one, in order of priority. */
    public void setObjectives(List<Objective> objectives) {
        Objective first = objectives.get(0);
        sense = first.sense;
        first.terms.forEach((column, cost) -> {
            column.cost = cost.value;
            column.writtenCost = cost;
        });
        offset = first.constant;
        laterObjectives = objectives.subList(1, objectives.size());
    }

    /** Sets a lower bound as this line of the file says. */
    public void setLower(Item item, Numeral bound, long line) throws Refusal {
        warnIfReplaced(item, "lower", item.lowerLine, item.lower, bound.value, line);
        item.lower = bound.value + 0.0;
        item.writtenLower = bound;
        item.lowerLine = line;
        requireAttainable(item, line);
    }

    public void setUpper(Item item, Numeral bound, long line) throws Refusal {
        warnIfReplaced(item, "upper", item.upperLine, item.upper, bound.value, line);
        item.upper = bound.value + 0.0;
        item.writtenUpper = bound;
        item.upperLine = line;
        requireAttainable(item, line);
    }

    private void warnIfReplaced(Item item, String side, long oldLine, double old, double bound, long line) {
        if (oldLine != 0 && old != bound && Math.abs(old) < Model.INFINITE_BOUND) {
            warnings.add(
                    "bound twice",
                    line,
                    "this replaces the " + side + " bound of '" + item.name + "' from line " + oldLine
                            + "; other solvers may keep the first");
        }
    }

    /** Refuses bounds that no number meets. The model would refuse them too, but could not name the line. */
    public void requireAttainable(Item item, long line) throws Refusal {
        if (!(item.lower < Model.INFINITE_BOUND && item.upper > -Model.INFINITE_BOUND)) {
            throw lines.refuse(line, "'" + item.name + "' is required to be infinite: 1e20 and above mean infinity");
        }
    }

    /** Refuses integrality, unless the user asked for the relaxation. */
    public void meetIntegers(long line) throws Refusal {
        if (!relaxIntegers) {
            throw lines.refuse(
                    line,
                    Refusal.notLinear("integer variables")
                            + "; --relax-integers (in Java, withIntegersRelaxed) solves the relaxation");
        }
        warnings.addOnce(line, "integer variables are treated as continuous");
    }

    /** A cut leaves the integer solutions as they are, but not those of the relaxation. */
    public void meetUserCuts(long line) {
        warnings.addOnce(line, "user cuts are read as ordinary constraints, which may tighten the relaxation");
    }

    /** Builds the model, without the auxiliary columns of these kinds. */
    public Model build(Set<AuxiliaryColumn> auxiliary) throws Refusal {
        Csc matrix = entries.toMatrix(rows.size(), columns.size());
        var kept = new ArrayList<Item>(columns.size());
        for (Item column : columns) {
            if (isInLaterObjective(column) || !AuxiliaryColumn.fold(auxiliary, column, matrix, this)) {
                kept.add(column);
            }
        }
        if (kept.size() < columns.size()) {
            matrix =
                    matrix.select(kept.stream().mapToInt(column -> column.index).toArray());
        }
        Axis byColumn = Axis.of(kept);
        Axis byRow = Axis.of(rows);
        Model model = Model.bulkBuilder(name, Matrices.of(matrix))
                .columnNames(byColumn.names)
                .rowNames(byRow.names)
                .objective(sense, byColumn.costs, offset.value)
                .columnBounds(byColumn.lower, byColumn.upper)
                .rowBounds(byRow.lower, byRow.upper)
                .build();
        return ModelAccess.withWritten(laterObjectives.isEmpty() ? model : withLaterObjectives(model), written(kept));
    }

    private WrittenNumbers.Table written(List<Item> kept) {
        var table = new WrittenNumbers.Table();
        int[] place = Vectors.filled(columns.size(), -1);
        for (int j = 0; j < kept.size(); j++) {
            Item column = kept.get(j);
            place[column.index] = j;
            column.writtenCost.keep(table, WrittenNumbers.OBJECTIVE, j, column.cost);
            column.writtenLower.keep(table, WrittenNumbers.LOWER, j, asFiniteBound(column.lower));
            column.writtenUpper.keep(table, WrittenNumbers.UPPER, j, asFiniteBound(column.upper));
        }
        for (Item row : rows) {
            row.writtenLower.keep(table, row.index, WrittenNumbers.LOWER, asFiniteBound(row.lower));
            row.writtenUpper.keep(table, row.index, WrittenNumbers.UPPER, asFiniteBound(row.upper));
        }
        offset.keep(table, WrittenNumbers.OBJECTIVE, WrittenNumbers.OBJECTIVE, offset.value);
        writtenEntries.forEach((row, column, text) -> {
            if (place[column] >= 0) {
                table.add(row, place[column], text);
            }
        });
        return table;
    }

    private static double asFiniteBound(double bound) {
        return Math.abs(bound) < Model.INFINITE_BOUND ? bound : Double.NaN;
    }

    private boolean isInLaterObjective(Item column) {
        return !laterObjectives.isEmpty()
                && laterObjectives.stream().anyMatch(later -> later.terms.containsKey(column));
    }

    private Model withLaterObjectives(Model model) {
        ModelBuilder builder = model.toBuilder();
        for (Objective later : laterObjectives) {
            LinearExpression sum = LinearExpression.sum(
                    later.terms.entrySet(),
                    term -> model.findVariable(term.getKey().name).orElseThrow().times(term.getValue().value));
            Objectives.add(builder, later.sense, sum.plus(later.constant.value));
        }
        return builder.build();
    }

    /** The rows or the columns, as a model takes them. */
    private record Axis(List<String> names, double[] lower, double[] upper, double[] costs) {
        static Axis of(List<Item> items) {
            int size = items.size();
            var axis = new Axis(new ArrayList<>(size), new double[size], new double[size], new double[size]);
            items.forEach(axis::add);
            return axis;
        }

        private void add(Item item) {
            int k = names.size();
            names.add(item.name);
            lower[k] = item.lower;
            upper[k] = item.upper;
            costs[k] = Double.isNaN(item.cost) ? 0 : item.cost;
        }
    }
}

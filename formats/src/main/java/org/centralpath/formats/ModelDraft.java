package org.centralpath.formats;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.centralpath.Model;
import org.centralpath.Sense;

/** A model as a reader collects it: by name, and in any order. */
final class ModelDraft {
    /** A row or a column. */
    static final class Item {
        String name;
        final int index;
        double lower;
        double upper = POSITIVE_INFINITY;
        /** NaN until the file gives it. */
        double cost = Double.NaN;

        boolean lowerGiven;

        Item(String name, int index) {
            this.name = name;
            this.index = index;
        }
    }

    final Map<String, Item> rows = new LinkedHashMap<>();
    final Map<String, Item> columns = new LinkedHashMap<>();
    final Entries entries;
    String name;
    Sense sense = Sense.MINIMIZE;
    double offset;

    private final Lines lines;
    private final ModelReader settings;
    private final Set<String> warned = new HashSet<>();

    ModelDraft(String name, Lines lines, ModelReader settings) {
        this.name = name;
        this.lines = lines;
        this.settings = settings;
        entries = new Entries(
                lines,
                (row, column) -> repeated(
                        Lists.of(rows).names.get(row), Lists.of(columns).names.get(column)));
    }

    Item addRow(String rowName) throws FormatException {
        var row = new Item(lines.requireName(rowName), rows.size());
        if (rows.putIfAbsent(rowName, row) != null) {
            throw lines.refuse("there is already a row named '" + rowName + "'");
        }
        row.lower = NEGATIVE_INFINITY;
        return row;
    }

    /** The column of this name, added if it is new. */
    Item column(String columnName) throws FormatException {
        Item column = columns.get(columnName);
        if (column == null) {
            column = new Item(lines.requireName(columnName), columns.size());
            columns.put(columnName, column);
        }
        return column;
    }

    /** Adds a row under a key that no name can be; {@link #nameRow} names it once all names are known. */
    Item addUnnamedRow() {
        var row = new Item("c" + (rows.size() + 1), rows.size());
        row.lower = NEGATIVE_INFINITY;
        rows.put(":" + row.index, row);
        return row;
    }

    void nameRow(Item row) {
        while (rows.containsKey(row.name)) {
            row.name += "_";
        }
    }

    static String repeated(String row, String column) {
        return "column '" + column + "' already has an entry in row '" + row + "'";
    }

    /** Refuses bounds that no number meets on the current line, where the model could only name the item. */
    void requireAttainable(Item item) throws FormatException {
        if (!(item.lower < Model.INFINITE_BOUND && item.upper > -Model.INFINITE_BOUND)) {
            throw lines.refuse("'" + item.name + "' is required to be infinite: 1e20 and above mean infinity");
        }
    }

    /** Refuses integrality, unless the user asked for the relaxation. */
    void meetIntegers() throws FormatException {
        if (!settings.relaxesIntegers()) {
            throw lines.refuse("the model has integer variables, and Centralpath solves linear programs only;"
                    + " --relax-integers (in Java, withIntegersRelaxed) solves the relaxation");
        }
        warn("integers", "integer variables are treated as continuous");
    }

    /** Passes on the first warning of each kind. */
    void warn(String kind, String remark) {
        if (warned.add(kind)) {
            settings.warn(lines.describe(remark));
        }
    }

    Model build() throws FormatException {
        foldConstant();
        Lists byColumn = Lists.of(columns);
        Lists byRow = Lists.of(rows);
        return Model.bulkBuilder(name, entries.toMatrix(rows.size(), columns.size()))
                .columnNames(byColumn.names)
                .rowNames(byRow.names)
                .objective(sense, byColumn.costs, offset)
                .columnBounds(byColumn.lower, byColumn.upper)
                .rowBounds(byRow.lower, byRow.upper)
                .build();
    }

    /** Turns back the column in which {@link MpsWriter} keeps the objective's constant. */
    private void foldConstant() {
        Item column = columns.get(LpWriter.CONSTANT);
        if (column != null
                && column.index == columns.size() - 1
                && column.lower == 1
                && column.upper == 1
                && Double.isFinite(offset + column.cost)
                && !entries.reaches(column.index)) {
            offset += column.cost;
            columns.remove(column.name);
        }
    }

    /** The rows or the columns, as a model takes them. */
    private record Lists(List<String> names, double[] lower, double[] upper, double[] costs) {
        static Lists of(Map<String, Item> items) {
            int size = items.size();
            var lists = new Lists(new ArrayList<>(size), new double[size], new double[size], new double[size]);
            items.values().forEach(lists::add);
            return lists;
        }

        private void add(Item item) {
            names.add(item.name);
            lower[item.index] = item.lower;
            upper[item.index] = item.upper;
            costs[item.index] = Double.isNaN(item.cost) ? 0 : item.cost;
        }
    }
}

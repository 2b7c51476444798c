package org.centralpath.formats;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.internal.Matrices;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.IntList;
import org.centralpath.internal.arrays.Triplets;
import org.centralpath.internal.arrays.Vectors;
import org.jspecify.annotations.Nullable;

/** A model as a reader collects it: by name, in any order, and remembering the line of each entry. */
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
    String name;
    Sense sense = Sense.MINIMIZE;
    double offset;

    private final Lines lines;
    private final ModelReader settings;
    private final Triplets entries = new Triplets();
    private final IntList entryLines = new IntList();
    private final Set<String> warned = new HashSet<>();
    private @Nullable Item latestColumn;

    ModelDraft(String name, Lines lines, ModelReader settings) {
        this.name = name;
        this.lines = lines;
        this.settings = settings;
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
        if (latestColumn == null || !latestColumn.name.equals(columnName)) {
            latestColumn = columns.computeIfAbsent(lines.requireName(columnName), key -> new Item(key, columns.size()));
        }
        return latestColumn;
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

    private static List<String> names(Map<String, Item> items) {
        return items.values().stream().map(item -> item.name).toList();
    }

    void addEntry(Item row, Item column, double value) {
        entries.add(row.index, column.index, value);
        entryLines.add((int) Math.min(lines.number(), Integer.MAX_VALUE));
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
        requireDistinctEntries();
        foldConstant();
        double[] costs = numbers(columns, column -> Double.isNaN(column.cost) ? 0 : column.cost);
        return Model.bulkBuilder(name, Matrices.of(entries.toCsc(rows.size(), columns.size())))
                .columnNames(names(columns))
                .rowNames(names(rows))
                .objective(sense, costs, offset)
                .columnBounds(numbers(columns, column -> column.lower), numbers(columns, column -> column.upper))
                .rowBounds(numbers(rows, row -> row.lower), numbers(rows, row -> row.upper))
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
                && IntStream.range(0, entries.size()).noneMatch(e -> entries.column(e) == column.index)) {
            offset += column.cost;
            columns.remove(column.name);
        }
    }

    private static double[] numbers(Map<String, Item> items, ToDoubleFunction<Item> number) {
        return items.values().stream().mapToDouble(number).toArray();
    }

    private void requireDistinctEntries() throws FormatException {
        int[] columnOf = new int[entries.size()];
        Arrays.setAll(columnOf, entries::column);
        int[] next = Csc.starts(columnOf, columnOf.length, columns.size());
        int[] byColumn = new int[columnOf.length];
        for (int e = 0; e < columnOf.length; e++) {
            byColumn[next[columnOf[e]]++] = e;
        }
        int[] latest = Vectors.filled(rows.size(), -1);
        for (int e : byColumn) {
            int earlier = latest[entries.row(e)];
            if (earlier >= 0 && columnOf[earlier] == columnOf[e]) {
                throw lines.refuse(
                        entryLines.get(e),
                        "column '" + names(columns).get(columnOf[e]) + "' already has an entry in row '"
                                + names(rows).get(entries.row(e)) + "', on line "
                                + entryLines.get(earlier));
            }
            latest[entries.row(e)] = e;
        }
    }
}

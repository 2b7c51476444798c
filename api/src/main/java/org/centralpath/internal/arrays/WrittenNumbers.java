package org.centralpath.internal.arrays;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a model's file that may not be the shortest decimals of their doubles. Each is a text of decimals that
 * add up, parted by blanks, and is parsed only if exact arithmetic asks. Immutable.
 *
 * <p>A place is a row and a column, in which a negative code stands for a cost or a bound. Derived models share the
 * table: a text holds by the names of its place, until a number is set there.
 */
public final class WrittenNumbers {
    /** As a row, the costs. As both row and column, the objective's constant. */
    public static final int OBJECTIVE = -1;

    public static final int LOWER = -2;
    public static final int UPPER = -3;

    /** In a place that is set, every row or every column. */
    public static final int ALL = -4;

    public static final WrittenNumbers NONE = new WrittenNumbers(null, new Table());

    private final @Nullable ModelArrays source;
    private final Table table;
    private final @Nullable Overwritten overwritten;

    /** A list of places, with the name of a row or a column where they have one, and else its code. */
    private record Overwritten(
            Object row, Object column, @Nullable Overwritten earlier) {}

    /** Receives a place and its text. */
    public interface Visitor {
        void visit(int row, int column, String text);
    }

    /** Places and their texts, with no object for each. */
    public static final class Table {
        private final IntList rows = new IntList();
        private final IntList columns = new IntList();
        private final IntList ends = new IntList();
        private final StringBuilder texts = new StringBuilder();

        public void add(int row, int column, String text) {
            rows.add(row);
            columns.add(column);
            ends.add(texts.append(text).length());
        }

        public int size() {
            return rows.size();
        }

        public void forEach(Visitor visitor) {
            for (int k = 0, start = 0; k < size(); start = ends.get(k++)) {
                visitor.visit(rows.get(k), columns.get(k), texts.substring(start, ends.get(k)));
            }
        }
    }

    /** Takes over a table whose places are those of the source. */
    public WrittenNumbers(@Nullable ModelArrays source, Table table) {
        this(source, table, null);
    }

    private WrittenNumbers(@Nullable ModelArrays source, Table table, @Nullable Overwritten overwritten) {
        this.overwritten = overwritten;
        this.source = source;
        this.table = table;
    }

    /** The table for a model in which a number has been set at this place, given by names and codes. */
    public WrittenNumbers without(Object row, Object column) {
        return source == null ? this : new WrittenNumbers(source, table, new Overwritten(row, column, overwritten));
    }

    /** The texts that still hold, at their places in this model. */
    public Table in(ModelArrays model) {
        var kept = new Table();
        ModelArrays read = source;
        if (read == null) {
            return kept;
        }
        var gone = new HashSet<List<Object>>();
        for (Overwritten place = overwritten; place != null; place = place.earlier) {
            gone.add(List.of(place.row, place.column));
        }
        table.forEach((row, column, text) -> {
            Object rowKey = row < 0 ? (Object) row : read.rows().names().get(row);
            Object columnKey =
                    column < 0 ? (Object) column : read.columns().names().get(column);
            if (Stream.of(List.of(rowKey, columnKey), List.of(rowKey, ALL), List.of(ALL, columnKey))
                    .noneMatch(gone::contains)) {
                kept.add(
                        row < 0 ? row : model.rows().names().find(read.rows().names(), row),
                        column < 0
                                ? column
                                : model.columns().names().find(read.columns().names(), column),
                        text);
            }
        });
        return kept;
    }

    /** The double at a place. */
    public static double number(ModelArrays model, int row, int column) {
        if (row == OBJECTIVE) {
            return column == OBJECTIVE ? model.offset() : model.cost()[column];
        }
        if (row < 0 || column < 0) {
            int variable = row < 0 ? column : model.cost().length + row;
            return Math.min(row, column) == LOWER ? model.lower(variable) : model.upper(variable);
        }
        Csc a = model.matrix();
        int k = Arrays.binarySearch(a.index(), a.start()[column], a.start()[column + 1], row);
        return k < 0 ? 0 : a.value()[k];
    }
}

package org.centralpath.internal.arrays;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a model's file that may not be the shortest decimals of their doubles. Each is a text of decimals that
 * add up, parted by blanks, and is parsed only if exact arithmetic asks. Immutable.
 *
 * <p>A place is a row and a column, in which a negative code stands for a cost or a bound. Derived models share the
 * table: a text holds for as long as its place has the same names and the same double.
 */
public final class WrittenNumbers {
    /** As a row, the costs. As both row and column, the objective's constant. */
    public static final int OBJECTIVE = -1;

    public static final int LOWER = -2;
    public static final int UPPER = -3;

    public static final WrittenNumbers NONE = new WrittenNumbers(null, new Table());

    private final @Nullable ModelArrays source;
    private final Table table;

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
        this.source = source;
        this.table = table;
    }

    /** The texts that still hold, at their places in this model. */
    public Table in(ModelArrays model) {
        var kept = new Table();
        ModelArrays read = source;
        if (read != null) {
            table.forEach((row, column, text) -> {
                int i = row < 0 ? row : model.rows().names().find(read.rows().names(), row);
                int j = column < 0
                        ? column
                        : model.columns().names().find(read.columns().names(), column);
                boolean exists = (row < 0 || i >= 0) && (column < 0 || j >= 0);
                if (exists && number(model, i, j) == number(read, row, column)) {
                    kept.add(i, j, text);
                }
            });
        }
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

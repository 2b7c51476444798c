package org.centralpath.formats.draft;

import java.util.Set;
import java.util.stream.IntStream;
import org.centralpath.formats.text.Numeral;
import org.centralpath.internal.arrays.Csc;

/**
 * The columns in which the writers keep what other solvers cannot read, or disagree on. A reader folds one back only if
 * it has exactly the written form, so a user's variable that happens to have such a name keeps its meaning.
 */
public enum AuxiliaryColumn {
    /** Fixed at one and in no row; its cost is the objective's constant. */
    CONSTANT("~constant"),

    /** {@code r} in the row {@code a'x - r = 0}, whose range it holds as its bounds. The row's number ends its name. */
    RANGE("~range_");

    public final String label;

    AuxiliaryColumn(String label) {
        this.label = label;
    }

    /** If the column is of one of these kinds, moves what it holds into the draft and returns true. */
    static boolean fold(Set<AuxiliaryColumn> kinds, Item column, Csc matrix, ModelDraft draft) {
        if (column.name.charAt(0) != '~') {
            return false;
        }
        int from = matrix.start()[column.index];
        int[] nonzeros = IntStream.range(from, from + matrix.length(column.index))
                .filter(k -> matrix.value()[k] != 0)
                .toArray();
        if (column.name.equals(CONSTANT.label)) {
            return kinds.contains(CONSTANT) && nonzeros.length == 0 && foldConstant(column, draft);
        }
        return kinds.contains(RANGE)
                && column.name.startsWith(RANGE.label)
                && nonzeros.length == 1
                && matrix.value()[nonzeros[0]] == -1
                && foldRange(column, draft.rows.get(matrix.index()[nonzeros[0]]));
    }

    private static boolean foldConstant(Item column, ModelDraft draft) {
        if (column.lower != 1 || column.upper != 1 || !Double.isFinite(draft.offset.value + column.cost)) {
            return false;
        }
        draft.offset = draft.offset.plus(
                column.writtenCost.value == column.cost ? column.writtenCost : Numeral.of(column.cost));
        return true;
    }

    private static boolean foldRange(Item column, Item row) {
        if (!Double.isNaN(column.cost) || row.lower != 0 || row.upper != 0) {
            return false;
        }
        row.lower = column.lower;
        row.upper = column.upper;
        row.writtenLower = column.writtenLower;
        row.writtenUpper = column.writtenUpper;
        return true;
    }
}

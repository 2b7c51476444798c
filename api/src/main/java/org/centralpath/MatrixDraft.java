package org.centralpath;

import java.util.HashMap;
import java.util.Map;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Triplets;

/** A matrix that is being changed, in the numbering of two {@link AxisDraft}s. */
final class MatrixDraft {
    private record Place(int row, int column) {}

    private final SparseMatrix base;
    private final Triplets newRows = new Triplets();
    private final Map<Place, Double> replaced = new HashMap<>();

    MatrixDraft(SparseMatrix base) {
        this.base = base;
    }

    void addRow(int row, Map<Integer, Double> coefficients) {
        coefficients.forEach((column, value) -> newRows.add(row, column, value));
    }

    void set(int row, int column, double value) {
        replaced.put(new Place(row, column), value);
    }

    SparseMatrix build(AxisDraft rows, AxisDraft columns) {
        if (replaced.isEmpty() && !rows.isReshaped() && !columns.isReshaped()) {
            return base;
        }
        var kept = new Kept(rows.places(), columns.places(), new Triplets());
        Csc a = base.entries;
        for (int j = 0; j < a.columns(); j++) {
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                keepUnlessReplaced(kept, a.index()[k], j, a.value()[k]);
            }
        }
        for (int e = 0; e < newRows.size(); e++) {
            keepUnlessReplaced(kept, newRows.row(e), newRows.column(e), newRows.value(e));
        }
        replaced.forEach((place, value) -> kept.add(place.row, place.column, value));
        return new SparseMatrix(kept.entries.toCsc(
                rows.size() - rows.removed.cardinality(), columns.size() - columns.removed.cardinality()));
    }

    private void keepUnlessReplaced(Kept kept, int row, int column, double value) {
        if (replaced.isEmpty() || !replaced.containsKey(new Place(row, column))) {
            kept.add(row, column, value);
        }
    }

    /** The entries whose row and column both stay, in the model's numbering. */
    private record Kept(int[] rowPlace, int[] columnPlace, Triplets entries) {
        void add(int row, int column, double value) {
            if (rowPlace[row] >= 0 && columnPlace[column] >= 0) {
                entries.add(rowPlace[row], columnPlace[column], value);
            }
        }
    }
}

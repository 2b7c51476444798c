package org.centralpath.presolve;

/** A row without entries is either met by every point or by none. */
final class EmptyRow {
    private EmptyRow() {}

    static boolean apply(Workspace w, int row) {
        if (w.rows.length[row] > 0) {
            return false;
        }
        if (!RedundantRow.refutes(w, row)) {
            w.removeRow(row);
        }
        return true;
    }
}

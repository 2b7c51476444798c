package org.centralpath.cli.report;

import java.util.BitSet;
import org.centralpath.SparseMatrix;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.arrays.Csc;

/** Pictures of where a matrix has entries, as the marked cells of a coarse square grid. */
final class Sparsity {
    static final int CELLS = 120;

    private Sparsity() {}

    static int[] of(SparseMatrix matrix) {
        Csc a = Matrices.open(matrix);
        var cells = new BitSet();
        for (int j = 0; j < a.columns(); j++) {
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                cells.set(cell(a.index()[k], a.rows()) * CELLS + cell(j, a.columns()));
            }
        }
        return cells.stream().toArray();
    }

    private static int cell(int index, int size) {
        return (int) ((long) index * Math.min(CELLS, size) / size);
    }
}

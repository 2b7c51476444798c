package org.centralpath.core.arrays;

import org.centralpath.SparseMatrix;
import org.centralpath.internal.arrays.Csc;

/** Converts between the immutable {@link SparseMatrix} and the {@link Csc} of the hot loops, by copying. */
public final class Matrices {
    private Matrices() {}

    public static Csc open(SparseMatrix matrix) {
        return new Csc(matrix.rowCount(), matrix.columnStarts(), matrix.rowIndices(), matrix.values());
    }

    public static SparseMatrix of(Csc matrix) {
        return SparseMatrix.ofColumns(matrix.rows(), matrix.start(), matrix.index(), matrix.value());
    }
}

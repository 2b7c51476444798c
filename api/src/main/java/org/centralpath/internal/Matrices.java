package org.centralpath.internal;

import org.centralpath.SparseMatrix;
import org.centralpath.internal.arrays.Csc;

/** Between the public, immutable matrix and the open one of the hot loops. Each way copies. */
public final class Matrices {
    private Matrices() {}

    public static Csc open(SparseMatrix matrix) {
        return new Csc(matrix.rowCount(), matrix.columnStarts(), matrix.rowIndices(), matrix.values());
    }

    public static SparseMatrix of(Csc matrix) {
        return SparseMatrix.ofColumns(matrix.rows(), matrix.start(), matrix.index(), matrix.value());
    }
}

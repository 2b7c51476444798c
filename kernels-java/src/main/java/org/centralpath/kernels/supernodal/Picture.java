package org.centralpath.kernels.supernodal;

import org.centralpath.SparseMatrix;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.arrays.Triplets;

/** Counts the entries of a square matrix in the cells of a coarse grid. */
public final class Picture {
    /** No screen shows more. */
    private static final int MOST_CELLS = 4096;

    private final int size;
    private final int cells;
    private final double[] counts;

    public Picture(int size, int mostCells) {
        if (mostCells < 1) {
            throw new IllegalArgumentException("a picture needs at least one cell, but has " + mostCells);
        }
        this.size = size;
        cells = Math.min(size, Math.min(mostCells, MOST_CELLS));
        counts = new double[cells * cells];
    }

    public void add(int row, int column) {
        counts[(int) ((long) column * cells / size) * cells + (int) ((long) row * cells / size)]++;
    }

    public SparseMatrix toMatrix() {
        var entries = new Triplets();
        for (int k = 0; k < counts.length; k++) {
            if (counts[k] > 0) {
                entries.add(k % cells, k / cells, counts[k]);
            }
        }
        return Matrices.of(entries.toCsc(cells, cells));
    }
}

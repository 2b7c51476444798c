package org.centralpath.kernels.supernodal;

import org.centralpath.spi.DenseKernel;

/** A dense kernel that can also eliminate within a definite panel, as LAPACK can. */
public interface PanelKernel extends DenseKernel {
    /** Overwrites the lower triangle with its Cholesky factor; false if the matrix is not positive definite. */
    boolean factorize(int size, double[] square);

    /** {@code B = B L'^-1}, where {@code B} has so many rows and {@code L} is the lower triangle of the square. */
    void solveBelow(int rows, int size, double[] square, Block b);
}

package org.centralpath.spi;

/**
 * The matrix product in which a large factorisation spends its time. Several threads call it at once, on disjoint
 * results. Results are the same for any number of threads provided that the operations on an entry of {@code C} depend
 * on {@code k} alone, and not on {@code m}, {@code n} or the entry's place.
 */
public interface DenseKernel extends Service {
    /** {@code C -= A B'}, where {@code C} is m by n, {@code A} is m by k and {@code B} is n by k. */
    void subtractProduct(int m, int n, int k, Block a, Block b, Block c);

    /**
     * A column-major matrix inside an array: entry {@code (i, j)} is {@code data[offset + i + j * stride]}.
     *
     * @param data the array, which is shared and not copied
     * @param offset where the first entry is
     * @param stride the distance between two columns
     */
    record Block(double[] data, int offset, int stride) {
        /** The block whose first entry is this one's {@code (row, column)}. */
        public Block from(int row, int column) {
            return new Block(data, offset + row + column * stride, stride);
        }
    }
}

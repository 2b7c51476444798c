package org.centralpath.simplex;

import java.util.Arrays;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.kernels.lu.BasisMatrix;
import org.centralpath.kernels.lu.SparseVector;

/**
 * Multiplies a row of {@code B^-1} by the nonbasic columns of {@code [A -I]}, which gives a row of the tableau. It
 * keeps the matrix by rows, each with its nonbasic entries first, so that it reads no others.
 */
final class RowPricing {
    /** A smaller entry of a tableau row is rounding error. */
    private static final double NEGLIGIBLE_ENTRY = 1e-13;

    /** With more products than one for so many variables, the nonzeros are found afterwards and not on the way. */
    private static final int DENSE_RATIO = 3;

    private final Csc matrix;
    private final int[] start;
    /** Where the nonbasic entries of each row end. */
    private final int[] end;

    private final int[] variable;
    private final double[] value;
    /** Where each of these entries is in the matrix. */
    private final int[] source;
    /** Where each entry of the matrix is here. */
    private final int[] place;

    private final boolean[] isBasic;
    private long work;

    RowPricing(Csc matrix, BasisMatrix basis) {
        this.matrix = matrix;
        int entries = matrix.nonzeros();
        start = Csc.starts(matrix.index(), entries, matrix.rows());
        end = Arrays.copyOf(start, matrix.rows());
        variable = new int[entries];
        value = new double[entries];
        source = new int[entries];
        place = new int[entries];
        isBasic = new boolean[matrix.columns()];
        int[] firstBasic = Arrays.copyOfRange(start, 1, start.length);
        for (int j = 0; j < isBasic.length; j++) {
            isBasic[j] = basis.rowOf(j) >= 0;
            for (int k = matrix.start()[j], last = matrix.start()[j + 1]; k < last; k++) {
                put(isBasic[j] ? --firstBasic[matrix.index()[k]] : end[matrix.index()[k]]++, j, k);
            }
        }
    }

    private void put(int at, int j, int k) {
        variable[at] = j;
        value[at] = matrix.value()[k];
        source[at] = k;
        place[k] = at;
    }

    /** Catches up with any number of changes of the basis. */
    void follow(BasisMatrix basis) {
        for (int j = 0; j < isBasic.length; j++) {
            if (isBasic[j] != basis.rowOf(j) >= 0) {
                changeSide(j);
            }
        }
    }

    /** Makes a basic variable nonbasic, or the reverse. */
    void changeSide(int j) {
        isBasic[j] = !isBasic[j];
        for (int k = matrix.start()[j], last = matrix.start()[j + 1]; k < last; k++) {
            int i = matrix.index()[k];
            int border = isBasic[j] ? --end[i] : end[i]++;
            put(place[k], variable[border], source[border]);
            put(border, j, k);
        }
    }

    /** The entries read so far. */
    long work() {
        return work;
    }

    void multiply(SparseVector inverseRow, SparseVector result) {
        result.clear();
        long products = 0;
        for (int k = 0; k < inverseRow.count; k++) {
            products += end[inverseRow.index[k]] - start[inverseRow.index[k]];
        }
        if (DENSE_RATIO * products > isBasic.length) {
            multiplyDense(inverseRow, result);
            work += products + isBasic.length;
        } else {
            multiplySparse(inverseRow, result);
            work += DENSE_RATIO * products;
        }
    }

    private void multiplyDense(SparseVector inverseRow, SparseVector result) {
        double[] sum = result.value;
        for (int k = 0; k < inverseRow.count; k++) {
            int i = inverseRow.index[k];
            double factor = inverseRow.value[i];
            for (int at = start[i], last = end[i]; at < last; at++) {
                sum[variable[at]] += factor * value[at];
            }
        }
        int kept = 0;
        for (int j = 0; j < sum.length; j++) {
            kept = keepIfLarge(result, j, kept);
        }
        result.count = kept;
    }

    private void multiplySparse(SparseVector inverseRow, SparseVector result) {
        for (int k = 0; k < inverseRow.count; k++) {
            int i = inverseRow.index[k];
            double factor = inverseRow.value[i];
            for (int at = start[i], last = end[i]; at < last; at++) {
                result.add(variable[at], factor * value[at]);
            }
        }
        int kept = 0;
        for (int k = 0; k < result.count; k++) {
            kept = keepIfLarge(result, result.index[k], kept);
        }
        result.count = kept;
    }

    /** Has no branch, since a processor could not predict it. */
    private static int keepIfLarge(SparseVector result, int j, int kept) {
        long isLarge = Double.doubleToRawLongBits(NEGLIGIBLE_ENTRY - Math.abs(result.value[j])) >> (Long.SIZE - 1);
        result.value[j] = Double.longBitsToDouble(Double.doubleToRawLongBits(result.value[j]) & isLarge);
        result.index[kept] = j;
        return kept - (int) isLarge;
    }
}

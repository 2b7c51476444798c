package org.centralpath.exact.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.centralpath.internal.arrays.IntList;

/** A matrix of whole numbers in compressed columns. No stored value is zero. */
public record IntegerMatrix(int rows, int[] start, int[] index, BigInteger[] value) {
    public int columns() {
        return start.length - 1;
    }

    /** A column times a vector. */
    Ratio dot(int column, Ratio[] y) {
        Ratio sum = Ratio.ZERO;
        for (int k = start[column]; k < start[column + 1]; k++) {
            sum = sum.plus(y[index[k]].times(value[k]));
        }
        return sum;
    }

    /** Takes a multiple of a column from a vector, but for some rows. */
    void subtractColumn(int column, Ratio factor, Ratio[] y, BitSet skipped) {
        Ratio negated = factor.negate();
        for (int k = start[column]; k < start[column + 1] && factor.signum() != 0; k++) {
            if (!skipped.get(index[k])) {
                y[index[k]] = y[index[k]].plus(negated.times(value[k]));
            }
        }
    }

    /** The given columns, with only the rows that have a place; a negative place leaves a row out. */
    IntegerMatrix select(int[] columns, IntUnaryOperator placeOfRow) {
        int[] starts = new int[columns.length + 1];
        var places = new IntList();
        var values = new ArrayList<BigInteger>();
        for (int c = 0; c < columns.length; c++) {
            for (int k = start[columns[c]]; k < start[columns[c] + 1]; k++) {
                int place = placeOfRow.applyAsInt(index[k]);
                if (place >= 0) {
                    places.add(place);
                    values.add(value[k]);
                }
            }
            starts[c + 1] = places.size();
        }
        return new IntegerMatrix(columns.length, starts, places.toArray(), values.toArray(new BigInteger[0]));
    }
}

package org.centralpath.internal.proof;

import java.util.Arrays;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;

/**
 * A sum for each variable, with its <em>magnitude</em>: the sum of the absolute values of its terms. The additions are
 * compensated (Ogita, Rump and Oishi), so the error of a sum is one rounding of its magnitude, however long it is.
 */
public record Sums(double[] value, double[] magnitude) {
    /** The values {@code (x, Ax)}. */
    public static Sums ofValues(Lp lp, double[] x) {
        Csc a = lp.matrix();
        int n = lp.columns();
        double[] value = Arrays.copyOf(x, lp.variables());
        double[] magnitude = new double[value.length];
        double[] lost = new double[lp.rows()];
        for (int j = 0; j < n; j++) {
            magnitude[j] = Math.abs(x[j]);
            for (int k = a.start()[j], end = x[j] == 0 ? 0 : a.start()[j + 1]; k < end; k++) {
                int i = a.index()[k];
                double product = a.value()[k] * x[j];
                lost[i] += Vectors.sumError(value[n + i], product);
                value[n + i] += product;
                magnitude[n + i] += Math.abs(product);
            }
        }
        for (int i = 0; i < lost.length; i++) {
            value[n + i] += lost[i];
        }
        return new Sums(value, magnitude);
    }

    /** The multipliers {@code (costWeight * c - A'y, y)}. */
    public static Sums ofMultipliers(Lp lp, double costWeight, double[] y) {
        var sums = new Sums(new double[lp.variables()], new double[lp.variables()]);
        for (int j = 0; j < lp.columns(); j++) {
            sums.price(lp.matrix(), j, costWeight * lp.cost()[j], y);
        }
        for (int i = 0, j = lp.columns(); i < y.length; i++, j++) {
            sums.value[j] = y[i];
            sums.magnitude[j] = Math.abs(y[i]);
        }
        return sums;
    }

    private void price(Csc a, int column, double cost, double[] y) {
        double sum = cost;
        double lost = 0;
        double size = Math.abs(cost);
        for (int k = a.start()[column], end = a.start()[column + 1]; k < end; k++) {
            double product = -a.value()[k] * y[a.index()[k]];
            lost += Vectors.sumError(sum, product);
            sum += product;
            size += Math.abs(product);
        }
        value[column] = sum + lost;
        magnitude[column] = size;
    }
}

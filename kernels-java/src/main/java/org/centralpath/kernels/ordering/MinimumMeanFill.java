package org.centralpath.kernels.ordering;

import org.centralpath.internal.BuiltInService;
import org.centralpath.spi.Ordering;
import org.centralpath.spi.Workers;

/**
 * Eliminates the supervariable that causes the least fill for each of its vertices, after Rothberg and Eisenstat. With
 * {@code d} neighbours, {@code c} of them in the latest clique, the fill is at most {@code (d(d-1) - c(c-1)) / 2}.
 */
public final class MinimumMeanFill implements Ordering, BuiltInService {
    @Override
    public String name() {
        return "minimum-mean-fill";
    }

    @Override
    public int[] order(int[] starts, int[] neighbors, Workers workers) {
        return new QuotientGraph(starts, neighbors, MinimumMeanFill::rootOfMeanFill).order(workers);
    }

    static double rootOfMeanFill(int degree, int clique, int weight) {
        return Math.sqrt(Math.max(0, degree * (degree - 1.0) - clique * (clique - 1.0)) / weight);
    }
}

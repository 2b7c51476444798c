package org.centralpath.kernels.ordering;

import org.centralpath.internal.BuiltInService;
import org.centralpath.spi.Ordering;
import org.centralpath.spi.Workers;

/** Eliminates a vertex of the least approximate degree at each step, after Amestoy, Davis and Duff. */
public final class MinimumDegree implements Ordering, BuiltInService {
    @Override
    public String name() {
        return "minimum-degree";
    }

    @Override
    public int[] order(int[] starts, int[] neighbors, Workers workers) {
        return new QuotientGraph(starts, neighbors, (degree, clique, weight) -> degree).order(workers);
    }
}

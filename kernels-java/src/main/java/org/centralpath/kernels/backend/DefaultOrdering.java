package org.centralpath.kernels.backend;

import java.util.Arrays;
import org.centralpath.core.algebra.Faults;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.core.control.Audit;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.BuiltInService;
import org.centralpath.internal.arrays.Triplets;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.kernels.supernodal.Graph;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.Ordering;
import org.centralpath.spi.PluginException;
import org.centralpath.spi.Workers;

/** The {@link OrderingSearch} for any graph, which is that of the normal equations of its incidence matrix. */
public final class DefaultOrdering implements Ordering, BuiltInService {
    @Override
    public String name() {
        return "default";
    }

    @Override
    public int[] order(int[] starts, int[] neighbors, Workers workers) {
        int n = starts.length - 1;
        var incidence = new Triplets();
        int edges = 0;
        for (int v = 0; v < n; v++) {
            for (int k = starts[v]; k < starts[v + 1]; k++) {
                if (neighbors[k] > v) {
                    incidence.add(v, edges, 1);
                    incidence.add(neighbors[k], edges++, 1);
                }
            }
        }
        var kkt = new KktGraph(KktProblem.of(Matrices.of(incidence.toCsc(n, edges)), j -> false, i -> false, workers));
        return new OrderingSearch(kkt, Formulation.normal(kkt, false))
                .best()
                .tree()
                .order();
    }

    /** The order that anyone's ordering gives, if it is one. */
    static int[] checked(Ordering ordering, Graph graph, Workers workers) {
        int n = graph.size();
        int[] order = Faults.present(
                ordering.order(graph.start(), graph.neighbor(), workers), Audit.Part.ORDERING, ordering, "order");
        if (order.length != n
                || Arrays.stream(order).anyMatch(v -> v < 0 || v >= n)
                || Arrays.stream(Vectors.inverse(order, n)).anyMatch(place -> place < 0)) {
            throw new PluginException(Audit.Part.ORDERING.naming(ordering) + " did not return "
                    + (n == 1 ? "the one vertex" : "each of the " + n + " vertices") + " once"
                    + (order.length == n ? "" : ", but " + Spelling.count(order.length, "number")));
        }
        return order;
    }
}

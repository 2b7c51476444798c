package org.centralpath.kernels.ordering;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.TreeSet;
import org.centralpath.internal.BuiltInService;
import org.centralpath.internal.arrays.IntList;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.spi.Ordering;
import org.centralpath.spi.Workers;

/**
 * Eliminates at each step the vertex whose neighbours lack the fewest edges among themselves (Markowitz's minimum local
 * fill). The counts are exact: they are kept up to date on the explicit graph, edge by edge. That costs about as much
 * as a factorisation in scalar code, so it suits small models and studies.
 */
public final class MinimumLocalFill implements Ordering, BuiltInService {
    @Override
    public String name() {
        return "minimum-local-fill";
    }

    @Override
    public int[] order(int[] starts, int[] neighbors, Workers workers) {
        return new FillGraph(starts, neighbors).order(workers);
    }

    private static final class FillGraph {
        private final IntList[] adjacent;
        /** The pairs of a vertex's neighbours that are not joined. */
        private final long[] fill;

        private final int[] mark;
        private final long[] queuedFill;
        private final TreeSet<Integer> queue;
        private final BitSet changed = new BitSet();

        FillGraph(int[] starts, int[] neighbors) {
            int n = starts.length - 1;
            adjacent = new IntList[n];
            Arrays.setAll(adjacent, v -> new IntList());
            fill = new long[n];
            mark = Vectors.filled(n, -1);
            queuedFill = new long[n];
            queue = new TreeSet<>(
                    Comparator.<Integer>comparingLong(v -> queuedFill[v]).thenComparingInt(v -> v));
            for (int v = 0; v < n; v++) {
                markNeighbors(v);
                for (int k = starts[v]; k < starts[v + 1]; k++) {
                    if (neighbors[k] > v) {
                        join(v, neighbors[k]);
                    }
                }
            }
            changed.set(0, n);
        }

        int[] order(Workers workers) {
            int[] order = new int[adjacent.length];
            for (int step = 0; step < order.length; step++) {
                changed.stream().forEach(v -> {
                    queue.remove(v);
                    queuedFill[v] = fill[v];
                    queue.add(v);
                });
                changed.clear();
                workers.checkpoint();
                order[step] = queue.first();
                queue.remove(order[step]);
                eliminate(order[step]);
            }
            return order;
        }

        private void eliminate(int pivot) {
            int[] clique = adjacent[pivot].toArray();
            for (int a = 0; a < clique.length && fill[pivot] > 0; a++) {
                markNeighbors(clique[a]);
                for (int b = a + 1; b < clique.length; b++) {
                    if (mark[clique[b]] != clique[a]) {
                        join(clique[a], clique[b]);
                    }
                }
            }
            for (int v : clique) {
                IntList own = adjacent[v];
                fill[v] -= own.size() - clique.length;
                int at = own.size() - 1;
                while (own.get(at) != pivot) {
                    at--;
                }
                own.set(at, own.get(own.size() - 1));
                own.removeLast();
                changed.set(v);
            }
            changed.clear(pivot);
        }

        private void markNeighbors(int v) {
            for (int k = 0; k < adjacent[v].size(); k++) {
                mark[adjacent[v].get(k)] = v;
            }
        }

        /** Adds an edge; the neighbours of {@code v} must be marked. */
        private void join(int v, int u) {
            int common = 0;
            for (int k = 0; k < adjacent[u].size(); k++) {
                int w = adjacent[u].get(k);
                if (mark[w] == v) {
                    common++;
                    fill[w]--;
                    changed.set(w);
                }
            }
            fill[v] += adjacent[v].size() - common;
            fill[u] += adjacent[u].size() - common;
            adjacent[v].add(u);
            adjacent[u].add(v);
            mark[u] = v;
        }
    }
}

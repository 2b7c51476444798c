package org.centralpath.kernels.indefinite;

import java.util.Arrays;
import java.util.List;
import org.centralpath.core.arrays.BucketQueue;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.spi.Workers;

/**
 * Eliminates while the matrix is sparse. Pivots follow an earlier order for as long as they pass their stability test;
 * from the first that fails, each is the stable pivot with the fewest other entries.
 */
final class SparseStage {
    /** Once even the shortest row holds this share of the remaining unknowns, dense loops are faster. */
    private static final double DENSE_SWITCH_DENSITY = 0.1;

    /** The limits are checked once in this many pivots, and after each with more than {@link #LONG_ROW} entries. */
    private static final int CHECKPOINT_INTERVAL = 256;

    private static final int LONG_ROW = 16;

    final double[] diagonal;
    final SparseRow[] row;
    final boolean[] done;

    private final double limit;
    private final BlockFactor factor;
    private final BucketQueue queue;
    private int remaining;

    SparseStage(Csc a, double[] p, double[] q, double limit, BlockFactor factor) {
        this.limit = limit;
        this.factor = factor;
        int n = p.length;
        remaining = n + q.length;
        diagonal = new double[remaining];
        row = new SparseRow[remaining];
        done = new boolean[remaining];
        queue = new BucketQueue(remaining, 2 * remaining);
        Arrays.setAll(diagonal, v -> v < n ? -p[v] : q[v - n]);
        Arrays.setAll(row, v -> new SparseRow());
        for (int j = 0; j < n; j++) {
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                row[j].add(n + a.index()[k], a.value()[k]);
                row[n + a.index()[k]].add(j, a.value()[k]);
            }
        }
        for (int v = remaining - 1; v >= 0; v--) {
            queue.put(v, row[v].size);
        }
    }

    /**
     * Returns the pivots taken. The search is stricter than the test of a reused pivot, so that an order can be reused
     * for several iterations.
     */
    List<Pivot> eliminate(List<Pivot> earlier, double reuseLimit, Workers workers) {
        for (Pivot old : earlier) {
            Pivot pivot = pivot(old.first(), old.second());
            if (!isStable(pivot, reuseLimit)) {
                break;
            }
            eliminate(pivot, workers);
        }
        while (remaining > 0 && row[queue.lowest()].size < DENSE_SWITCH_DENSITY * remaining + 2) {
            int v = queue.lowest();
            Pivot pivot = sparsestStable(v);
            int cost = row[pivot.first()].size + (pivot.isTwoByTwo() ? row[pivot.second()].size - 2 : 0);
            if (cost > queue.key(v)) {
                queue.put(v, cost);
            } else {
                eliminate(pivot, workers);
            }
        }
        return factor.pivots();
    }

    private Pivot pivot(int v, int u) {
        return v == u ? Pivot.single(v, diagonal[v]) : new Pivot(v, u, diagonal[v], row[v].get(u), diagonal[u]);
    }

    private boolean isStable(Pivot pivot, double bound) {
        double first = row[pivot.first()].largestMagnitude(pivot.second());
        return pivot.isStable(
                first, pivot.isTwoByTwo() ? row[pivot.second()].largestMagnitude(pivot.first()) : 0, bound);
    }

    /** Rook search: if a row has no stable 1x1 or 2x2 pivot, moves on to the row of its largest entry. */
    private Pivot sparsestStable(int start) {
        int v = start;
        for (int step = 0; step < row.length && !isStable(pivot(v, v), limit); step++) {
            int[] partners = Arrays.stream(row[v].column).filter(u -> u >= 0).toArray();
            Vectors.sortBy(partners, u -> row[u].size);
            double largest = row[v].largestMagnitude(-1);
            for (int u : partners) {
                if (limit * Math.abs(row[v].get(u)) >= largest && isStable(pivot(v, u), limit)) {
                    return pivot(v, u);
                }
            }
            v = row[v].largest(-1);
        }
        return pivot(v, v);
    }

    private void eliminate(Pivot pivot, Workers workers) {
        SparseRow first = row[pivot.first()];
        SparseRow second = row[pivot.second()];
        first.remove(pivot.second());
        second.remove(pivot.first());
        for (int k = 0; k < second.column.length && pivot.isTwoByTwo(); k++) {
            if (second.column[k] >= 0) {
                first.add(second.column[k], 0);
            }
        }
        int[] rows = new int[first.size];
        double[] u = new double[rows.length];
        double[] v = new double[rows.length];
        for (int k = 0, at = 0; k < first.column.length; k++) {
            if (first.column[k] >= 0) {
                rows[at] = first.column[k];
                v[at] = pivot.isTwoByTwo() ? second.get(rows[at]) : 0;
                u[at++] = first.value[k];
            }
        }
        update(pivot, rows, u, v, factor.add(pivot, rows, u, v));
        markEliminated(pivot.first());
        markEliminated(pivot.second());
        if (rows.length > LONG_ROW || remaining % CHECKPOINT_INTERVAL == 0) {
            workers.checkpoint();
        }
    }

    private void update(Pivot pivot, int[] rows, double[] u, double[] v, double[][] multipliers) {
        for (int a = 0; a < rows.length; a++) {
            SparseRow own = row[rows[a]];
            own.remove(pivot.first());
            own.remove(pivot.second());
            for (int b = 0; b < rows.length; b++) {
                // Both triangles take the same product, so that they stay equal to the bit.
                int high = Math.max(a, b);
                int low = Math.min(a, b);
                double change = multipliers[0][high] * u[low] + multipliers[1][high] * v[low];
                if (a == b) {
                    diagonal[rows[a]] -= change;
                } else {
                    own.add(rows[b], -change);
                }
            }
            queue.put(rows[a], own.size);
        }
    }

    private void markEliminated(int v) {
        if (!done[v]) {
            done[v] = true;
            remaining--;
            queue.remove(v);
            row[v] = new SparseRow();
        }
    }
}

package org.centralpath.kernels.backend;

import java.util.Arrays;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.IntList;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.kernels.supernodal.Graph;
import org.centralpath.kernels.supernodal.Heap;
import org.centralpath.spi.KktProblem;

/**
 * The augmented system as a bipartite graph. Its vertices are the m rows and then the n columns, and its edges are the
 * entries of {@code A}. Vertices of which no two are joined can be eliminated by a formula; every direct backend picks
 * such a set, and factorises what is <em>kept</em>.
 */
final class KktGraph {
    /** Vertices between checks of the limits and the heap. */
    private static final int CHECKPOINT_INTERVAL = 64;

    /** Peak memory for each entry of a graph, with the copies made as its list grows. */
    private static final long BYTES_PER_NEIGHBOR = 16;

    /** A shorter row or column is never dense: the block that it fills in the normal matrix is cheap to factorise. */
    private static final int MIN_DENSE_LENGTH = 50;

    /** A dense row or column is this many times as long as the mean. */
    private static final int DENSE_RATIO = 8;

    final KktProblem problem;
    final int rows;
    /** The symmetric matrix {@code [0 A; A' 0]}. */
    final Csc edges;

    KktGraph(KktProblem problem) {
        this(problem, Matrices.open(problem.matrix()));
    }

    /** With another matrix in place of the problem's. */
    KktGraph(KktProblem problem, Csc a) {
        this.problem = problem;
        rows = a.rows();
        Csc byRow = a.transpose();
        int entries = a.nonzeros();
        edges = new Csc(
                rows + a.columns(),
                Arrays.copyOf(byRow.start(), rows + a.columns() + 1),
                new int[2 * entries],
                Arrays.copyOf(byRow.value(), 2 * entries));
        for (int j = 0; j <= a.columns(); j++) {
            edges.start()[rows + j] = entries + a.start()[j];
        }
        for (int k = 0; k < entries; k++) {
            edges.index()[k] = rows + byRow.index()[k];
        }
        System.arraycopy(a.index(), 0, edges.index(), entries, entries);
        System.arraycopy(a.value(), 0, edges.value(), entries, entries);
    }

    int size() {
        return edges.columns();
    }

    /** The entries of {@code A}. */
    int entries() {
        return edges.nonzeros() / 2;
    }

    /** Whether the vertex is an equation or a free column, whose diagonal is only regularisation. */
    boolean hasZeroDiagonal(int v) {
        return v < rows ? problem.isEquation(v) : problem.isFree(v - rows);
    }

    /** Whether a row is much longer than most rows, or a column than most columns. */
    boolean isDense(int v) {
        long count = v < rows ? rows : size() - rows;
        return edges.length(v) > MIN_DENSE_LENGTH && edges.length(v) * count > (long) DENSE_RATIO * entries();
    }

    /**
     * The graph that remains when all but the kept vertices are eliminated. Its vertex {@code i} is {@code kept[i]}.
     */
    Graph reducedTo(int[] kept) {
        int[] number = Vectors.inverse(kept, size());
        int[] index = edges.index();
        int[] start = new int[kept.length + 1];
        int[] seenBy = Vectors.filled(size(), -1);
        var neighbors = new IntList();
        for (int i = 0; i < kept.length; i++) {
            if (i % CHECKPOINT_INTERVAL == 0) {
                problem.workers().checkpoint();
                Heap.require(BYTES_PER_NEIGHBOR * neighbors.size());
            }
            seenBy[kept[i]] = i;
            for (int e = edges.start()[kept[i]], last = edges.start()[kept[i] + 1]; e < last; e++) {
                int v = index[e];
                if (number[v] >= 0) {
                    neighbors.add(number[v]);
                    continue;
                }
                for (int k = edges.start()[v], end = edges.start()[v + 1]; k < end; k++) {
                    if (seenBy[index[k]] != i) {
                        seenBy[index[k]] = i;
                        neighbors.add(number[index[k]]);
                    }
                }
            }
            start[i + 1] = neighbors.size();
        }
        return new Graph(start, neighbors.toArray());
    }
}

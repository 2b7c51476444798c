package org.centralpath.kernels.supernodal;

import org.centralpath.internal.arrays.IntList;

/** An undirected graph without loops, each edge listed from both ends. */
public record Graph(int[] start, int[] neighbor) {
    public int size() {
        return start.length - 1;
    }

    /** The graph of the first {@code count} vertices. */
    public Graph head(int count) {
        if (count == size()) {
            return this;
        }
        int[] newStart = new int[count + 1];
        var kept = new IntList();
        for (int v = 0; v < count; v++) {
            for (int k = start[v]; k < start[v + 1]; k++) {
                if (neighbor[k] < count) {
                    kept.add(neighbor[k]);
                }
            }
            newStart[v + 1] = kept.size();
        }
        return new Graph(newStart, kept.toArray());
    }
}

package org.centralpath.spi;

/** A fill-reducing order of elimination for a symmetric matrix. */
public interface Ordering extends Service {
    /**
     * Orders the graph in which vertex {@code v} has the neighbours at {@code starts[v]} up to {@code starts[v + 1]}.
     * Each edge is listed from both ends, and there are no loops. The arrays must not be changed.
     *
     * @param workers threads to use, and the checkpoint to call during long work
     * @return every vertex once, the first to be eliminated first
     */
    int[] order(int[] starts, int[] neighbors, Workers workers);
}

package org.centralpath.kernels.ordering;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.centralpath.internal.arrays.IntList;
import org.centralpath.spi.Workers;

/**
 * A small set of vertices whose removal splits a graph into sides 0 and 1. It starts as one side of the cut edges of a
 * {@link Bisection}, and is refined in the manner of Fiduccia and Mattheyses: a separator vertex moves to one side, and
 * its neighbours on the other side take its place.
 */
final class Separator {
    static final int MIDDLE = 2;

    /** The largest share of the weight on one side. Uneven cuts are often much smaller. */
    private static final double HEAVIEST_SIDE = 0.7;

    /** Moves without gain that a pass makes in the hope of a better cut beyond them. */
    private static final int PATIENCE = 400;

    private final WeightedGraph graph;
    private final int[] side;
    private final long[] weightOf = new long[3];
    private final double limit;
    /** For a separator vertex, the weight of its neighbours on the side that is giving way. */
    private final int[] pull;

    private Separator(WeightedGraph graph, int[] side) {
        this.graph = graph;
        this.side = side;
        pull = new int[side.length];
        for (int v = 0; v < side.length; v++) {
            weightOf[side[v]] += graph.weight()[v];
        }
        limit = HEAVIEST_SIDE * (weightOf[0] + weightOf[1] + weightOf[MIDDLE]);
    }

    /** The side of each vertex, for the best cut from so many bisections. */
    static int[] of(WeightedGraph graph, SplittableRandom random, int tries, Workers workers) {
        return Stream.generate(() -> Bisection.of(graph, random))
                .limit(tries)
                .peek(halves -> workers.checkpoint())
                .flatMap(halves -> Stream.of(covering(graph, halves, 0), covering(graph, halves, 1)))
                .map(Separator::refined)
                .min(Comparator.comparingDouble(Separator::cost))
                .orElseThrow()
                .side;
    }

    /** The separator of the cut edges' ends in one half. */
    private static Separator covering(WeightedGraph graph, int[] halves, int half) {
        int[] side = halves.clone();
        for (int v = 0; v < side.length; v++) {
            for (int k = graph.start()[v]; k < graph.start()[v + 1] && side[v] == half; k++) {
                side[v] = halves[graph.neighbor()[k]] == half ? half : MIDDLE;
            }
        }
        return new Separator(graph, side);
    }

    private void put(int v, int newSide) {
        weightOf[side[v]] -= graph.weight()[v];
        weightOf[newSide] += graph.weight()[v];
        side[v] = newSide;
    }

    /** The separator's weight, with a penalty for uneven sides. */
    private double cost() {
        double larger = (double) Math.max(weightOf[0], weightOf[1]);
        double smaller = (double) Math.min(weightOf[0], weightOf[1]);
        return (weightOf[MIDDLE] + 0.5) * (1 + 0.1 * larger / (smaller + 0.5));
    }

    private Separator refined() {
        int to = weightOf[0] < weightOf[1] ? 0 : 1;
        for (int pass = 0, failures = 0; pass < 10 && failures < 2; pass++, to = 1 - to) {
            failures = pass(to) ? 0 : failures + 1;
        }
        return this;
    }

    /** Moves vertices to one side, the best gain first, and then takes back the moves after the best cut. */
    private boolean pass(int to) {
        var queue = new PriorityQueue<Long>();
        for (int v = 0; v < side.length; v++) {
            if (side[v] == MIDDLE) {
                enter(v, 1 - to, queue, false);
            }
        }
        var log = new IntList();
        double best = cost();
        int keep = 0;
        for (int idle = 0; idle < PATIENCE && !queue.isEmpty(); ) {
            long key = queue.remove();
            int v = (int) key;
            if (side[v] != MIDDLE || key != key(v) || weightOf[to] + graph.weight()[v] > limit) {
                continue;
            }
            move(v, to, queue, log);
            idle++;
            if (cost() < best) {
                best = cost();
                keep = log.size();
                idle = 0;
            }
        }
        while (log.size() > keep) {
            int v = log.removeLast();
            put(v, side[v] == to ? MIDDLE : 1 - to);
        }
        return keep > 0;
    }

    private void move(int v, int to, PriorityQueue<Long> queue, IntList log) {
        put(v, to);
        log.add(v);
        for (int k = graph.start()[v]; k < graph.start()[v + 1]; k++) {
            int u = graph.neighbor()[k];
            if (side[u] == 1 - to) {
                put(u, MIDDLE);
                log.add(u);
                enter(u, 1 - to, queue, true);
            }
        }
    }

    private void enter(int v, int from, PriorityQueue<Long> queue, boolean isNew) {
        pull[v] = 0;
        for (int k = graph.start()[v]; k < graph.start()[v + 1]; k++) {
            int u = graph.neighbor()[k];
            if (side[u] == from) {
                pull[v] += graph.weight()[u];
            } else if (isNew && side[u] == MIDDLE) {
                pull[u] -= graph.weight()[v];
                if (pull[u] <= 2 * graph.weight()[u] + graph.weight()[v]) {
                    queue.add(key(u));
                }
            }
        }
        queue.add(key(v));
    }

    private long key(int v) {
        return (long) (pull[v] - graph.weight()[v]) << Integer.SIZE | v;
    }
}

package org.centralpath.kernels.ordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.centralpath.internal.BuiltInService;
import org.centralpath.internal.arrays.IntList;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.spi.Ordering;
import org.centralpath.spi.Workers;

/**
 * Nested dissection (George): numbers a vertex separator last, and orders the two sides recursively. A small part is
 * ordered by minimum mean fill, with its neighbours in the separators as a halo. The parts of one level are
 * independent, and run side by side.
 *
 * <p>Hubs, such as linking rows and columns, are numbered last from the start. They would be in the first separator
 * anyway, and they hide the structure of the rest from the coarsening.
 */
public final class NestedDissection implements Ordering, BuiltInService {
    /** A part of at most this many vertices is ordered greedily, which is as good there. */
    private static final int MIN_PART_SIZE = 200;

    /** So is a part that is this many times smaller than the graph. */
    private static final int LEAF_RATIO = 12;

    /** A separator with more than this share of its part is not worth having. */
    private static final double MAX_SEPARATOR_SHARE = 0.4;

    /** Parts within this ratio of the whole graph get the best of several separators. */
    private static final int TOP_LEVEL_RATIO = 2;

    private static final int TOP_LEVEL_TRIES = 2;

    /** A hub has this many times the mean degree. */
    private static final int HUB_RATIO = 10;

    /** If the hubs outnumber this multiple of the root of the size, only those of the highest degree are set aside. */
    private static final int MAX_HUBS_PER_ROOT = 2;

    @Override
    public String name() {
        return "nested-dissection";
    }

    @Override
    public int[] order(int[] starts, int[] neighbors, Workers workers) {
        int n = starts.length - 1;
        var dissection = new Dissection(starts, neighbors, new int[n], workers);
        int[][] numbering = new int[workers.count()][];
        Arrays.setAll(numbering, worker -> Vectors.filled(n, -1));
        int[] degree = new int[n];
        Arrays.setAll(degree, v -> starts[v + 1] - starts[v]);
        int[] byDegree = Vectors.orderByKey(degree, n);
        int others = n;
        while (n - others < MAX_HUBS_PER_ROOT * Math.sqrt(n)
                && (long) degree[byDegree[others - 1]] * n > (long) HUB_RATIO * starts[n]) {
            others--;
            dissection.order[others] = byDegree[others];
        }
        Arrays.sort(byDegree, 0, others);
        List<Part> level = List.of(new Part(Arrays.copyOf(byDegree, others), 0));
        while (!level.isEmpty()) {
            level = dissection.divide(level, numbering);
        }
        return dissection.order;
    }

    /** Vertices that take the places from {@code offset} on. */
    private record Part(int[] vertices, int offset) {}

    private record Dissection(int[] starts, int[] neighbors, int[] order, Workers workers) {
        /** Finds the separators of a level, each try as a task of its own, and returns the next level. */
        List<Part> divide(List<Part> parts, int[][] numbering) {
            Separator[][] tries = new Separator[parts.size()][];
            var tasks = new ArrayList<Consumer<int[]>>();
            for (int p = 0; p < parts.size(); p++) {
                Part part = parts.get(p);
                Separator[] results = new Separator[triesFor(part.vertices.length)];
                tries[p] = results;
                IntStream.range(0, results.length)
                        .forEach(k -> tasks.add(local -> {
                            workers.checkpoint();
                            var random = new SplittableRandom((long) TOP_LEVEL_TRIES * part.offset + k);
                            results[k] = Separator.of(subgraph(part.vertices, local, false), random);
                        }));
            }
            workers.run(tasks.size(), (k, worker) -> tasks.get(k).accept(numbering[worker]));
            var children = new ArrayList<List<Part>>(Collections.nCopies(parts.size(), List.of()));
            workers.run(parts.size(), (p, worker) -> {
                Arrays.stream(tries[p])
                        .reduce(Separator::orBetter)
                        .ifPresent(best -> children.set(p, split(parts.get(p), best)));
                if (children.get(p).isEmpty()) {
                    orderGreedily(parts.get(p), numbering[worker]);
                }
            });
            return children.stream().flatMap(List::stream).toList();
        }

        /** The first separators decide most of the cost. */
        private int triesFor(int size) {
            if (size <= Math.max(MIN_PART_SIZE, order.length / LEAF_RATIO)) {
                return 0;
            }
            return size > order.length / TOP_LEVEL_RATIO ? TOP_LEVEL_TRIES : 1;
        }

        /** The two sides, with the separator numbered after them; or nothing, if it is not worth having. */
        private List<Part> split(Part part, Separator separator) {
            int[][] sets = new int[3][];
            Arrays.setAll(
                    sets,
                    s -> Arrays.stream(separator.members(s))
                            .map(v -> part.vertices[v])
                            .toArray());
            int[] last = sets[Separator.SEPARATOR];
            if (sets[0].length == 0
                    || sets[1].length == 0
                    || last.length >= MAX_SEPARATOR_SHARE * part.vertices.length) {
                return List.of();
            }
            System.arraycopy(last, 0, order, part.offset + part.vertices.length - last.length, last.length);
            return List.of(new Part(sets[0], part.offset), new Part(sets[1], part.offset + sets[0].length));
        }

        private void orderGreedily(Part part, int[] local) {
            int[] vertices = part.vertices;
            WeightedGraph leaf = subgraph(vertices, local, true);
            int[] inner = new QuotientGraph(
                            leaf.start(), leaf.neighbor(), MinimumMeanFill::rootOfMeanFill, vertices.length)
                    .order(workers);
            for (int k = 0; k < inner.length; k++) {
                order[part.offset + k] = vertices[inner[k]];
            }
        }

        /** The graph of the vertices and, if asked, their neighbours after them, with no edges among those. */
        private WeightedGraph subgraph(int[] vertices, int[] local, boolean withHalo) {
            var members = new IntList();
            for (int v : vertices) {
                local[v] = members.size();
                members.add(v);
            }
            var start = new IntList();
            var edges = new IntList();
            for (int m = 0; m < members.size(); m++) {
                start.add(edges.size());
                boolean inner = m < vertices.length;
                for (int k = starts[members.get(m)]; k < starts[members.get(m) + 1]; k++) {
                    int u = neighbors[k];
                    if (local[u] < 0 && inner && withHalo) {
                        local[u] = members.size();
                        members.add(u);
                    }
                    if (local[u] >= 0 && (inner || local[u] < vertices.length)) {
                        edges.add(local[u]);
                    }
                }
            }
            start.add(edges.size());
            for (int v : members.toArray()) {
                local[v] = -1;
            }
            return new WeightedGraph(
                    start.toArray(),
                    edges.toArray(),
                    Vectors.filled(edges.size(), 1),
                    Vectors.filled(members.size(), 1));
        }
    }
}

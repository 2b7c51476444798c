package org.centralpath.kernels.ordering;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.centralpath.core.arrays.BucketQueue;
import org.centralpath.internal.arrays.IntList;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.spi.Workers;

/**
 * Greedy elimination in the space of the original graph.
 *
 * <p>An eliminated vertex becomes an <em>element</em>, which stands for the clique of its remaining neighbours. The
 * list of a live variable holds its elements and then its variables; that of an element holds its variables. Variables
 * with equal lists merge into one, whose weight counts them. A weight of zero marks what is no longer a variable, and
 * a negative one the members of the newest clique.
 *
 * <p>A linking row or column is in most cliques, and scanning its long list each time would take quadratic time. So
 * its update is <em>deferred</em>: it only notes the new element, until it has been in enough cliques to pay for a
 * scan.
 */
final class QuotientGraph {
    /** Ranks a variable, lowest first, by a number from zero to its degree. */
    interface Score {
        double of(int degree, int clique, int weight);
    }

    /** Buckets for each unit of score, so that fractional scores still differ. */
    private static final int RESOLUTION = 4;

    /** At first, each clique that a variable is in pays for scanning this many entries of its list. */
    private static final int FIRST_ALLOWANCE = 128;

    /** The allowance is halved, down to the least, each time so many entries have been scanned for each edge. */
    private static final int BUDGET_PER_EDGE = 8;

    private static final int LEAST_ALLOWANCE = 8;

    /** A variable whose degree is within this multiple of the clique's weight may be the next pivot: no deferral. */
    private static final int CANDIDATE_RATIO = 2;

    /** Deferred members are sought in elements up to this length. In longer ones they count as outside the clique. */
    private static final int SEARCHED_LENGTH = 16;

    /** The search ends once a clique holds this share of the remaining vertices. */
    private static final double DENSE_SHARE = 0.85;

    /** The limits are checked about once in this many pivots, and after each clique of more vertices. */
    private static final int CHECKPOINT_INTERVAL = 64;

    private static final int[] ABSORBED = {};

    private final Score score;
    private final int inner;
    private final long budget;
    private final int[][] list;
    private final int[] length;
    private final int[] elementCount;
    private final int[] weight;
    /** For a variable, a bound on the weight of its neighbours; for an element, the weight of its variables. */
    private final int[] degree;
    /**
     * {@link #stamp} plus the weight of an element's variables outside the newest clique; less than the stamp if the
     * clique has not met the element, and zero once that is absorbed.
     */
    private final long[] outside;
    /** The cliques that a variable has been in since its last update. */
    private final int[] deferrals;
    /** The vertices of each supervariable, as a ring. */
    private final int[] nextMember;

    private final int[] hashHead;
    private final int[] hashNext;
    private final int[] hashOf;
    private final long[] seen;
    private final BucketQueue queue;
    private final IntList clique = new IntList();
    private final IntList order = new IntList();
    private final IntList deferred = new IntList();
    private long stamp = 1;
    private int cliqueWeight;
    private int allowance = FIRST_ALLOWANCE;
    private long scanned;
    /** The value of {@link #scanned} at which the allowance is next halved. */
    private long nextCut;

    private long comparisons;
    private int remaining;

    QuotientGraph(int[] starts, int[] neighbors, Score score) {
        this(starts, neighbors, score, starts.length - 1);
    }

    /** Orders the first {@code inner} vertices; the others are a halo, which counts in degrees but stays. */
    QuotientGraph(int[] starts, int[] neighbors, Score score, int inner) {
        this.score = score;
        this.inner = inner;
        int n = starts.length - 1;
        list = new int[n][];
        length = new int[n];
        elementCount = new int[n];
        weight = Vectors.filled(n, 1);
        degree = new int[n];
        outside = new long[n];
        deferrals = new int[n];
        nextMember = IntStream.range(0, n).toArray();
        hashHead = Vectors.filled(Integer.highestOneBit(n + 1), -1);
        hashNext = new int[n];
        hashOf = new int[n];
        seen = new long[n];
        queue = new BucketQueue(n, RESOLUTION * n);
        remaining = n;
        budget = BUDGET_PER_EDGE * ((long) starts[n] + n);
        nextCut = budget;
        for (int v = 0; v < n; v++) {
            list[v] = Arrays.copyOfRange(neighbors, starts[v], starts[v + 1]);
            length[v] = list[v].length;
            degree[v] = length[v];
            enqueue(v, 0);
        }
    }

    int[] order(Workers workers) {
        for (int pivot = queue.lowest(); pivot >= 0; pivot = queue.lowest()) {
            emit(pivot);
            gatherClique(pivot);
            deferLongLists(pivot);
            measureElements();
            for (int k = 0; k < clique.size(); k++) {
                prune(clique.get(k), pivot);
            }
            for (int k = 0; k < clique.size(); k++) {
                mergeIndistinguishable(clique.get(k));
            }
            becomeElement(pivot);
            if (degree[pivot] > DENSE_SHARE * remaining) {
                emitRest();
            }
            if (clique.size() > CHECKPOINT_INTERVAL || pivot % CHECKPOINT_INTERVAL == 0) {
                workers.checkpoint();
            }
        }
        return order.toArray();
    }

    /** The list entries that the updates have scanned, which is most of the work. */
    long scanned() {
        return scanned;
    }

    /** What remains is as good as dense, so its order hardly matters. */
    private void emitRest() {
        for (int v = queue.lowest(); v >= 0; v = queue.lowest()) {
            emit(v);
        }
    }

    private void enqueue(int v, int inClique) {
        if (v < inner) {
            queue.put(v, (int) (RESOLUTION * score.of(degree[v], inClique, weight[v])));
        }
    }

    private void emit(int v) {
        int member = v;
        do {
            order.add(member);
            member = nextMember[member];
        } while (member != v);
        remaining -= Math.abs(weight[v]);
        weight[v] = 0;
        queue.remove(v);
    }

    private void gatherClique(int pivot) {
        clique.clear();
        cliqueWeight = 0;
        for (int k = 0; k < elementCount[pivot]; k++) {
            int element = list[pivot][k];
            gather(list[element], 0, list[element].length);
            absorb(element);
        }
        gather(list[pivot], elementCount[pivot], length[pivot]);
    }

    private void gather(int[] variables, int from, int to) {
        for (int k = from; k < to; k++) {
            int v = variables[k];
            if (weight[v] > 0) {
                cliqueWeight += weight[v];
                weight[v] = -weight[v];
                clique.add(v);
            }
        }
    }

    private void absorb(int element) {
        list[element] = ABSORBED;
        outside[element] = 0;
    }

    /** Moves the members that are not to be updated now from {@link #clique} to {@link #deferred}. */
    private void deferLongLists(int pivot) {
        deferred.clear();
        int size = 0;
        for (int c = 0; c < clique.size(); c++) {
            int v = clique.get(c);
            if (length[v] > (long) allowance * ++deferrals[v] && degree[v] / CANDIDATE_RATIO > cliqueWeight) {
                addElement(v, pivot);
                deferred.add(v);
            } else {
                deferrals[v] = 0;
                scanned += length[v];
                clique.set(size++, v);
            }
        }
        while (clique.size() > size) {
            clique.removeLast();
        }
        if (scanned > nextCut) {
            nextCut = scanned + budget;
            allowance = Math.max(LEAST_ALLOWANCE, allowance / 2);
        }
    }

    private void addElement(int v, int element) {
        if (length[v] == list[v].length) {
            list[v] = Arrays.copyOf(list[v], length[v] + length[v] / 8 + 1);
        }
        list[v][length[v]++] = list[v][elementCount[v]];
        list[v][elementCount[v]++] = element;
    }

    /**
     * Finds {@link #outside} for the elements of the clique's members, by subtracting each member from its elements.
     */
    private void measureElements() {
        stamp += weight.length + 1;
        for (int c = 0; c < clique.size(); c++) {
            int v = clique.get(c);
            int[] own = list[v];
            for (int k = 0; k < elementCount[v]; k++) {
                int element = own[k];
                if (outside[element] >= stamp) {
                    outside[element] += weight[v];
                } else if (outside[element] > 0) {
                    boolean search = !deferred.isEmpty() && list[element].length <= SEARCHED_LENGTH;
                    outside[element] = stamp + (search ? weightNotDeferred(element) : degree[element]) + weight[v];
                }
            }
        }
    }

    private int weightNotDeferred(int element) {
        int sum = 0;
        for (int v : list[element]) {
            sum += weight[v] >= 0 ? weight[v] : deferrals[v] == 0 ? -weight[v] : 0;
        }
        return sum;
    }

    /** Replaces in a variable's list what the new element covers by that element, and bounds its degree. */
    private void prune(int v, int pivot) {
        int[] own = list[v];
        int size = 0;
        long external = 0;
        int hash = 0;
        for (int k = 0; k < elementCount[v]; k++) {
            int element = own[k];
            long beyond = outside[element] - stamp;
            if (beyond > 0) {
                external += beyond;
                hash += element;
                own[size++] = element;
            } else if (beyond == 0) {
                absorb(element);
            }
        }
        int elements = size;
        for (int k = elementCount[v]; k < length[v]; k++) {
            int u = own[k];
            int counted = Math.max(0, weight[u]);
            int keep = -counted >>> (Integer.SIZE - 1);
            // Without a branch, which would be mispredicted.
            external += counted;
            hash += keep * u;
            own[size] = u;
            size += keep;
        }
        if (size == 0 && v < inner) {
            emit(v);
            return;
        }
        elementCount[v] = elements;
        length[v] = size;
        addElement(v, pivot);
        degree[v] = (int) Math.min(degree[v], external);
        hashOf[v] = hash & (hashHead.length - 1);
        hashNext[v] = hashHead[hashOf[v]];
        hashHead[hashOf[v]] = v;
    }

    /** Merges the variables with equal lists among those that share this one's hash. */
    private void mergeIndistinguishable(int member) {
        if (weight[member] == 0) {
            return;
        }
        for (int v = hashHead[hashOf[member]]; v >= 0 && hashNext[v] >= 0; v = hashNext[v]) {
            if (weight[v] == 0) {
                continue;
            }
            comparisons++;
            for (int k = 0; k < length[v]; k++) {
                seen[list[v][k]] = comparisons;
            }
            for (int u = hashNext[v]; u >= 0; u = hashNext[u]) {
                if (weight[u] != 0 && length[u] == length[v] && (u < inner) == (v < inner) && isAllSeen(u)) {
                    weight[v] += weight[u];
                    weight[u] = 0;
                    queue.remove(u);
                    int ring = nextMember[v];
                    nextMember[v] = nextMember[u];
                    nextMember[u] = ring;
                }
            }
        }
        hashHead[hashOf[member]] = -1;
    }

    private boolean isAllSeen(int v) {
        for (int k = 0; k < length[v]; k++) {
            if (seen[list[v][k]] != comparisons) {
                return false;
            }
        }
        return true;
    }

    /** A deferred member keeps its place in the queue: a few cliques change its large degree by little. */
    private void becomeElement(int pivot) {
        for (int k = 0; k < deferred.size(); k++) {
            clique.add(deferred.get(k));
        }
        int total = 0;
        int size = 0;
        for (int k = 0; k < clique.size(); k++) {
            int v = clique.get(k);
            if (weight[v] != 0) {
                weight[v] = -weight[v];
                total += weight[v];
                clique.set(size++, v);
            }
        }
        list[pivot] = new int[size];
        degree[pivot] = total;
        outside[pivot] = 1;
        for (int k = 0; k < size; k++) {
            int v = clique.get(k);
            list[pivot][k] = v;
            degree[v] = Math.min(degree[v] + total, remaining) - weight[v];
            if (deferrals[v] == 0) {
                enqueue(v, total - weight[v]);
            }
        }
    }
}

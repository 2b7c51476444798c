package org.centralpath.presolve;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.centralpath.core.arrays.BucketQueue;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.IntList;
import org.centralpath.internal.arrays.Vectors;

/**
 * The coarsest equitable partition of a problem's variables: those of one colour have the same cost and bounds, and the
 * same entries towards each other colour. One colour at a time splits its neighbours' by those entries. Of the parts
 * all but the largest must split others in turn, so the work is O(nonzeros log variables) (Paige and Tarjan).
 *
 * <p>Sets of entries are compared by hash. A collision is all but impossible, and would cost the answer its proof.
 */
final class ColorRefinement {
    /** Passes over the whole matrix that come first. They are cheap, and leave few models any symmetry. */
    private static final int SWEEPS = 2;

    private final Csc matrix;
    private final Csc byRow;
    /** The variables by colour. */
    private final BucketQueue members;

    private final int[] size;
    private final IntList unused = new IntList();
    private final IntList pending = new IntList();
    private final boolean[] isPending;
    /** The hash of each variable's entries towards the splitting colour, or zero. */
    private final long[] signature;

    private final IntList touched = new IntList();
    /** For a colour that is being split, its largest new part, or else -1. */
    private final int[] largestPart;

    private final Numbering numbering;

    private ColorRefinement(Csc matrix, int[] colors, Numbering numbering) {
        this.matrix = matrix;
        this.numbering = numbering;
        byRow = matrix.transpose();
        // A new colour is taken before the old one is known to be empty.
        size = new int[2 * colors.length];
        members = new BucketQueue(colors.length, size.length);
        isPending = new boolean[size.length];
        largestPart = Vectors.filled(size.length, -1);
        signature = new long[colors.length];
        for (int v = 0; v < colors.length; v++) {
            members.put(v, colors[v]);
            size[colors[v]]++;
            schedule(colors[v]);
        }
        for (int color = size.length - 1; color >= numbering.count(); color--) {
            unused.add(color);
        }
    }

    /** Colours numbered by their first variables, or nothing if there are too many or the solve must stop. */
    static Optional<int[]> of(Lp lp, int mostColors, BooleanSupplier mustStop) {
        long[] hash = new long[lp.variables()];
        Arrays.setAll(
                hash,
                v -> mix(mix(hash(lp.lower()[v])) + hash(lp.upper()[v])) + (v < lp.columns() ? hash(lp.cost()[v]) : 1));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            sweep(lp.matrix(), hash);
        }
        var numbering = new Numbering(hash.length);
        int[] colors = new int[hash.length];
        Arrays.setAll(colors, v -> numbering.of(hash[v]));
        if (numbering.count() > mostColors) {
            return Optional.empty();
        }
        var refinement = new ColorRefinement(lp.matrix(), colors, numbering);
        while (!refinement.pending.isEmpty()) {
            if (refinement.size.length - refinement.unused.size() > mostColors || mustStop.getAsBoolean()) {
                return Optional.empty();
            }
            refinement.splitBy(refinement.pending.removeLast());
        }
        numbering.clear();
        Arrays.setAll(colors, v -> numbering.of(mix(refinement.members.key(v))));
        return numbering.count() > mostColors ? Optional.empty() : Optional.of(colors);
    }

    private static void sweep(Csc a, long[] hash) {
        int n = a.columns();
        for (int j = 0; j < n; j++) {
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                hash[n + a.index()[k]] += mix(hash[j] + Double.doubleToRawLongBits(a.value()[k]));
            }
        }
        for (int j = 0; j < n; j++) {
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                hash[j] += mix(hash[n + a.index()[k]] + Double.doubleToRawLongBits(a.value()[k]));
            }
        }
    }

    private static long hash(double number) {
        return mix(Double.doubleToRawLongBits(number + 0.0));
    }

    /** Stafford's variant 13 of the MurmurHash3 finaliser, after an offset that keeps zero from staying zero. */
    private static long mix(long bits) {
        long z = bits + 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    private void schedule(int color) {
        if (!isPending[color]) {
            isPending[color] = true;
            pending.add(color);
        }
    }

    private void splitBy(int splitter) {
        isPending[splitter] = false;
        sign(splitter);
        numbering.clear();
        var parts = new IntList();
        var parents = new IntList();
        while (!touched.isEmpty()) {
            int v = touched.removeLast();
            int parent = members.key(v);
            int number = numbering.of(signature[v] + mix(parent));
            if (number == parts.size()) {
                parts.add(unused.removeLast());
                parents.add(parent);
            }
            int part = parts.get(number);
            members.put(v, part);
            size[parent]--;
            size[part]++;
            signature[v] = 0;
            if (largestPart[parent] < 0 || size[part] > size[largestPart[parent]]) {
                largestPart[parent] = part;
            }
        }
        for (int k = 0; k < parts.size(); k++) {
            if (parts.get(k) != largestPart[parents.get(k)]) {
                schedule(parts.get(k));
            }
        }
        for (int k = 0; k < parts.size(); k++) {
            settle(parents.get(k));
        }
    }

    private void sign(int splitter) {
        int n = matrix.columns();
        for (int v = members.first(splitter); v >= 0; v = members.next(v)) {
            Csc vectors = v < n ? matrix : byRow;
            int vector = v < n ? v : v - n;
            for (int k = vectors.start()[vector]; k < vectors.start()[vector + 1]; k++) {
                int neighbor = vectors.index()[k] + (v < n ? n : 0);
                if (signature[neighbor] == 0) {
                    touched.add(neighbor);
                }
                signature[neighbor] += hash(vectors.value()[k]);
            }
        }
    }

    /** Of what is left of a colour and its largest new part, the smaller must split others; both, if it had yet to. */
    private void settle(int parent) {
        int part = largestPart[parent];
        if (part < 0) {
            return;
        }
        largestPart[parent] = -1;
        if (size[parent] > 0) {
            schedule(isPending[parent] || size[part] <= size[parent] ? part : parent);
            return;
        }
        // Nothing is left, so the part takes the old colour back.
        for (int v = members.first(part); v >= 0; v = members.first(part)) {
            members.put(v, parent);
        }
        size[parent] = size[part];
        size[part] = 0;
        unused.add(part);
    }

    /** Numbers well-mixed keys in the order in which they first come, by open addressing. */
    private static final class Numbering {
        private final int[] numberAt;
        private final long[] keys;
        private final int[] slots;
        private int count;

        Numbering(int capacity) {
            numberAt = Vectors.filled(4 * Integer.highestOneBit(capacity + 1), -1);
            keys = new long[capacity];
            slots = new int[capacity];
        }

        int of(long key) {
            int slot = (int) key & (numberAt.length - 1);
            while (numberAt[slot] >= 0 && keys[numberAt[slot]] != key) {
                slot = (slot + 1) & (numberAt.length - 1);
            }
            if (numberAt[slot] < 0) {
                keys[count] = key;
                slots[count] = slot;
                numberAt[slot] = count++;
            }
            return numberAt[slot];
        }

        int count() {
            return count;
        }

        void clear() {
            while (count > 0) {
                numberAt[slots[--count]] = -1;
            }
        }
    }
}

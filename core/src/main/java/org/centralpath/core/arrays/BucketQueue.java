package org.centralpath.core.arrays;

import org.centralpath.internal.arrays.Vectors;

/** Items in lists by small integer key. Within a key, the latest to arrive comes first. */
public final class BucketQueue {
    private final int[] head;
    private final int[] next;
    private final int[] previous;
    private final int[] keyOf;
    private int lowest;

    public BucketQueue(int items, int largestKey) {
        head = Vectors.filled(largestKey + 1, -1);
        next = new int[items];
        previous = new int[items];
        keyOf = Vectors.filled(items, -1);
    }

    /** Adds the item, or moves it if it is present. */
    public void put(int item, int key) {
        remove(item);
        keyOf[item] = key;
        next[item] = head[key];
        previous[item] = -1;
        if (head[key] >= 0) {
            previous[head[key]] = item;
        }
        head[key] = item;
        lowest = Math.min(lowest, key);
    }

    /** Removes the item if it is present. */
    public void remove(int item) {
        if (keyOf[item] < 0) {
            return;
        }
        if (previous[item] >= 0) {
            next[previous[item]] = next[item];
        } else {
            head[keyOf[item]] = next[item];
        }
        if (next[item] >= 0) {
            previous[next[item]] = previous[item];
        }
        keyOf[item] = -1;
    }

    /** The key of an item, or -1 if it is absent. */
    public int key(int item) {
        return keyOf[item];
    }

    /** The first item with this key, or -1. */
    public int first(int key) {
        return key < head.length ? head[key] : -1;
    }

    /** The item after this one with the same key, or -1. */
    public int next(int item) {
        return next[item];
    }

    /** An item of the lowest key, or -1. */
    public int lowest() {
        while (lowest < head.length && head[lowest] < 0) {
            lowest++;
        }
        return first(lowest);
    }
}

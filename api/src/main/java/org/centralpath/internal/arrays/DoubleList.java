package org.centralpath.internal.arrays;

import java.util.Arrays;

/** A growable list of doubles. */
public final class DoubleList {
    private double[] items = new double[16];
    private int size;

    public void add(double item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public double get(int index) {
        return items[index];
    }

    public double[] toArray() {
        return Arrays.copyOf(items, size);
    }
}

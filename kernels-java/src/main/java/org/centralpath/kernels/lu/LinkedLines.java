package org.centralpath.kernels.lu;

import java.util.Arrays;

/**
 * The rows or the columns of the active submatrix of an elimination. Each entry knows its place in the line that
 * crosses it, so it can leave both without a search. The lines share one pool, and a full one moves to the pool's end.
 */
final class LinkedLines {
    /** The room for fill that each line starts with, and gains beyond doubling when it is full. */
    private static final int SPARE_CAPACITY = 3;

    final int[] start;
    final int[] length;
    /** The crossing line of each entry. */
    int[] index;
    /** Where the entry is in that line, counted from its start. */
    int[] link;
    /** Empty unless these are the lines that hold the values. */
    double[] value;

    private final boolean hasValues;
    private final int[] capacity;
    private int used;

    LinkedLines(int lines, boolean hasValues) {
        this.hasValues = hasValues;
        start = new int[lines];
        length = new int[lines];
        capacity = new int[lines];
        index = new int[0];
        link = new int[0];
        value = new double[0];
    }

    void clear() {
        Arrays.fill(length, 0);
        used = 0;
    }

    /** Gives an empty line room for so many entries, once the pool is {@linkplain #allocate allocated}. */
    void open(int line, int size) {
        start[line] = used;
        capacity[line] = size + SPARE_CAPACITY;
        used += capacity[line];
    }

    void allocate() {
        if (used > index.length) {
            index = new int[used + used / 2];
            link = new int[index.length];
            value = new double[hasValues ? index.length : 0];
        }
    }

    int end(int line) {
        return start[line] + length[line];
    }

    /** Adds an entry to a line of these, which hold the values, and to the crossing line of the others. */
    void insert(int line, LinkedLines others, int crossing, double entry) {
        int at = append(line, crossing, others.length[crossing]);
        others.append(crossing, line, at - start[line]);
        value[at] = entry;
    }

    private int append(int line, int crossing, int place) {
        if (length[line] == capacity[line]) {
            moveToEnd(line, 2 * length[line] + SPARE_CAPACITY);
        }
        int at = start[line] + length[line]++;
        index[at] = crossing;
        link[at] = place;
        return at;
    }

    private void moveToEnd(int line, int size) {
        if (used + size > index.length) {
            index = Arrays.copyOf(index, Math.max(used + size, 2 * index.length));
            link = Arrays.copyOf(link, index.length);
            value = hasValues ? Arrays.copyOf(value, index.length) : value;
        }
        System.arraycopy(index, start[line], index, used, length[line]);
        System.arraycopy(link, start[line], link, used, length[line]);
        if (hasValues) {
            System.arraycopy(value, start[line], value, used, length[line]);
        }
        start[line] = used;
        capacity[line] = size;
        used += size;
    }

    /** Where the others' pool holds the entry that this one holds here. */
    int twin(int at, LinkedLines others) {
        return others.start[index[at]] + link[at];
    }

    /** Takes an entry out of this line alone. The line's last entry takes its place. */
    void remove(int line, int at, LinkedLines others) {
        int last = start[line] + --length[line];
        if (at != last) {
            index[at] = index[last];
            link[at] = link[last];
            if (hasValues) {
                value[at] = value[last];
            }
            others.link[twin(at, others)] = at - start[line];
        }
    }

    /** Takes an entry out of both its lines. */
    void unlink(int line, int at, LinkedLines others) {
        others.remove(index[at], twin(at, others), this);
        remove(line, at, others);
    }
}

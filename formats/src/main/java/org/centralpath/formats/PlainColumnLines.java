package org.centralpath.formats;

import java.util.Arrays;
import org.centralpath.formats.ModelDraft.Item;

/**
 * The quick way through the COLUMNS section, which is nearly all of a large file: it reads an ordinary line in place,
 * without a string for the line or its names. Any other line it leaves untouched, for the general parser to judge.
 */
final class PlainColumnLines implements Lines.InPlace {
    private static final int MOST_WORDS = 5;

    private final ModelDraft draft;
    private final char[][] names;
    private final Item[] rows;
    /** The start and the end of each word. */
    private final int[] edges = new int[2 * MOST_WORDS];

    private final int[] slots = new int[2];
    private final double[] values = new double[2];
    private char[] latestName = {};
    private Item latest = new Item("", -1);

    PlainColumnLines(ModelDraft draft) {
        this.draft = draft;
        names = new char[Integer.highestOneBit(4 * draft.rows.size() + 4)][];
        rows = new Item[names.length];
        for (Item row : draft.rows.values()) {
            char[] name = row.name.toCharArray();
            int slot = slot(name, 0, name.length);
            names[slot] = name;
            rows[slot] = row;
        }
    }

    private int slot(char[] text, int from, int to) {
        int hash = 0;
        for (int k = from; k < to; k++) {
            hash = (hash + text[k]) * 0x9E3779B9;
        }
        int slot = hash >>> Integer.numberOfLeadingZeros(names.length - 1);
        while (names[slot] != null && !Arrays.equals(names[slot], 0, names[slot].length, text, from, to)) {
            slot = (slot + 1) & (names.length - 1);
        }
        return slot;
    }

    @Override
    public boolean read(char[] text, int from, int to) throws FormatException {
        int words = text[from] == ' ' ? split(text, from, to) : 0;
        if ((words != 3 && words != MOST_WORDS) || text[edges[0]] == '*') {
            return false;
        }
        for (int pair = 0; pair < words / 2; pair++) {
            slots[pair] = slot(text, edges[4 * pair + 2], edges[4 * pair + 3]);
            values[pair] = Decimals.parse(text, edges[4 * pair + 4], edges[4 * pair + 5]);
            if (names[slots[pair]] == null || !Double.isFinite(values[pair])) {
                return false;
            }
        }
        if (!Arrays.equals(latestName, 0, latestName.length, text, edges[0], edges[1])) {
            latestName = Arrays.copyOfRange(text, edges[0], edges[1]);
            latest = draft.column(new String(latestName));
        }
        for (int pair = 0; pair < words / 2; pair++) {
            draft.addEntry(rows[slots[pair]], latest, values[pair]);
        }
        return true;
    }

    /** The number of words, or zero if there are too many or they are not ASCII. */
    private int split(char[] text, int from, int to) {
        int count = 0;
        int bits = 0;
        int k = from;
        while (true) {
            while (k < to && text[k] <= ' ') {
                k++;
            }
            if (k == to || count == edges.length) {
                return k == to && bits < 0x80 ? count / 2 : 0;
            }
            edges[count++] = k;
            while (k < to && text[k] > ' ') {
                bits |= text[k++];
            }
            edges[count++] = k;
        }
    }
}

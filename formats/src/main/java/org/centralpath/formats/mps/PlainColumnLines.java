package org.centralpath.formats.mps;

import org.centralpath.formats.draft.Item;
import org.centralpath.formats.draft.ModelDraft;
import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.Numeral;
import org.centralpath.formats.text.Refusal;
import org.centralpath.formats.text.Words;

/**
 * The quick way through the COLUMNS section, which is nearly all of a large file: it reads an ordinary line in place,
 * without a string for the line or its names. Any other line it leaves untouched, for the general parser to judge.
 *
 * <p>Most files are read once, by a JVM that has just started. So the loop over a column's lines calls nothing rare or
 * large: the JIT would inline that, and take longer over it than the reading does.
 */
final class PlainColumnLines {
    private static final int OBJECTIVE = -1;

    private final ModelDraft draft;
    private final MpsRows rows;
    private final MpsColumns columns;
    private final Lines lines;
    private final Words words = new Words();
    private final NameTable rowTable;
    private final int[] pairRows = new int[Words.MOST / 2];
    private final double[] pairValues = new double[pairRows.length];
    private Item column = new Item("", -1);
    private byte[] columnName = {};
    private long columnKey;

    PlainColumnLines(ModelDraft draft, MpsRows rows, MpsColumns columns, Lines lines) {
        this.draft = draft;
        this.rows = rows;
        this.columns = columns;
        this.lines = lines;
        rowTable = new NameTable(draft.rows.size() + 1);
        draft.rows.forEach(row -> rowTable.put(row.name, row.index));
        rows.objective().ifPresent(name -> rowTable.put(name, OBJECTIVE));
    }

    /** Reads lines for as long as they are ordinary. */
    void read() throws Refusal {
        // The general parser may have moved on to another column, or past a marker.
        columnName = new byte[0];
        for (int pairs = readPairs(); pairs > 0; pairs = readPairs()) {
            lines.take(words);
            if (!continuesColumn()) {
                beginColumn();
            }
            store(pairs);
        }
    }

    /** The number of pairs of a row and a number in the next line, or zero if it is not ordinary. */
    private int readPairs() {
        int count = lines.peek(words);
        int pairs = count % 2 == 1 ? count / 2 : 0;
        for (int k = 0; k < pairs; k++) {
            pairRows[k] = rowTable.get(words, 2 * k + 1);
            pairValues[k] = words.number(2 * k + 2);
            if (pairRows[k] == NameTable.MISSING || !Double.isFinite(pairValues[k])) {
                return 0;
            }
        }
        return pairs;
    }

    private boolean continuesColumn() {
        return words.key[0] == columnKey
                && words.length(0) == columnName.length
                && (columnName.length <= Words.EXACT_LENGTH || words.is(0, columnName));
    }

    private void beginColumn() throws Refusal {
        column = columns.begin(words.string(0));
        columnName = words.bytes(0);
        columnKey = words.key[0];
    }

    private void store(int pairs) throws Refusal {
        for (int k = 0; k < pairs; k++) {
            if (Numeral.mayDiffer(words.length(2 * k + 2), pairValues[k])) {
                storeAsWritten(k);
            } else if (pairRows[k] == OBJECTIVE) {
                rows.setCost(column, pairValues[k]);
            } else {
                draft.entries.add(pairRows[k], column.index, pairValues[k]);
            }
        }
    }

    private void storeAsWritten(int pair) throws Refusal {
        Numeral number = Numeral.of(words.string(2 * pair + 2), pairValues[pair]);
        if (pairRows[pair] == OBJECTIVE) {
            rows.setCost(column, number);
        } else {
            draft.addEntry(pairRows[pair], column.index, number);
        }
    }
}

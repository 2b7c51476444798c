package org.centralpath.formats.mps;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.centralpath.formats.draft.Item;
import org.centralpath.formats.draft.ModelDraft;
import org.centralpath.formats.draft.TypingSlips;
import org.centralpath.formats.text.Decimals;
import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.Numeral;
import org.centralpath.formats.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The COLUMNS section: the costs, the matrix, and the markers around integer columns. */
final class MpsColumns {
    private final ModelDraft draft;
    private final Lines lines;
    private final MpsFields fields;
    private final MpsRows rows;
    private final Map<Item, Long> markedAsInteger = new LinkedHashMap<>();
    private @Nullable PlainColumnLines plainLines;
    private @Nullable Item current;

    /** The line of the INTORG marker that is in force, or zero. */
    private long markerLine;

    MpsColumns(ModelDraft draft, Lines lines, MpsFields fields, MpsRows rows) {
        this.draft = draft;
        this.lines = lines;
        this.fields = fields;
        this.rows = rows;
    }

    /** The quick way: reads lines for as long as they are ordinary. */
    void readInPlace() throws Refusal {
        if (plainLines == null) {
            plainLines = new PlainColumnLines(draft, rows, this, lines);
        }
        plainLines.read();
    }

    void read(String line) throws Refusal {
        boolean unnamed = MpsFields.leavesNameBlank(line);
        List<String> words = rows.withoutComment(fields.split(
                line, split -> (unnamed || split.size() % 2 == 1) && rows.arePairs(rows.withoutComment(split))));
        if (!rows.arePairs(words) && readMarker(words)) {
            return;
        }
        rows.warnOfPairInComment(line, words);
        Item column = current;
        if (words.size() % 2 == 1 && (words.size() > 1 || line.contains(" $"))) {
            column = begin(words.get(0));
            if (words.size() == 1) {
                draft.warnings.add(
                        "only a name",
                        lines.number(),
                        "column '" + column.name + "' has only a comment after its name");
            }
        } else if (column == null || !unnamed || words.size() % 2 == 1 || words.size() >= MpsFields.MOST_WORDS) {
            throw lines.refuse(
                    "expected a column and pairs of a row and a number, but found '" + String.join(" ", words) + "'");
        }
        for (int k = words.size() % 2; k < words.size(); k += 2) {
            Numeral value = Numeral.of(words.get(k + 1), Decimals.requireFinite(words.get(k + 1), lines));
            if (rows.isObjective(words.get(k))) {
                rows.setCost(column, value);
            } else {
                draft.addEntry(rows.named(words.get(k)).index, column.index, value);
            }
        }
    }

    /** The column of this name, which the lines that follow may continue. */
    Item begin(String name) throws Refusal {
        Item column = draft.columnsByName.get(name);
        if (column == null) {
            column = draft.addColumn(name);
            warnOfName(name);
        } else if (column != current) {
            draft.warnings.add(
                    "split column",
                    lines.number(),
                    "column '" + name + "' comes again after another, and is taken as the same variable");
        }
        if (markerLine > 0) {
            if (markedAsInteger.isEmpty()) {
                draft.meetIntegers(markerLine);
            }
            markedAsInteger.putIfAbsent(column, lines.number());
        }
        current = column;
        return column;
    }

    private void warnOfName(String name) {
        Optional<String> slip = name.startsWith("*")
                ? Optional.of("is not a comment, since its star is not in column 1")
                : TypingSlips.inName(name);
        if (slip.isPresent()) {
            draft.warnings.add(slip.get(), lines.number(), "the column '" + name + "' " + slip.get());
        }
    }

    /** Returns false for a line that is no marker. Some writers leave out the quotes or the marker's own name. */
    private boolean readMarker(List<String> words) throws Refusal {
        List<String> bare = words.stream()
                .map(word -> word.replace("'", "").toUpperCase(Locale.ROOT))
                .toList();
        int at = bare.lastIndexOf("MARKER");
        String kind = at < 0 || at + 2 != bare.size() ? "" : bare.get(at + 1);
        if (kind.startsWith("SOS")) {
            throw lines.refuse(Refusal.notLinear("special ordered sets (SOS)"));
        }
        if (!kind.equals("INTORG") && !kind.equals("INTEND")) {
            if (at >= 0 && words.get(at).startsWith("'")) {
                throw lines.refuse(
                        "expected a marker to end in 'INTORG' or 'INTEND', but found " + words.get(words.size() - 1));
            }
            return false;
        }
        if (kind.equals("INTORG") == (markerLine > 0)) {
            draft.warnings.add("marker", lines.number(), "this " + kind + " marker changes nothing, and is ignored");
        }
        markerLine = kind.equals("INTORG") ? lines.number() : 0;
        return true;
    }

    void finish() {
        if (markerLine > 0) {
            draft.warnings.addOnce(markerLine, "this INTORG marker has no INTEND, so all later columns are integer");
        }
        markerLine = 0;
        plainLines = null;
    }

    /** Each column between markers, with its first line. */
    Map<Item, Long> markedAsInteger() {
        return markedAsInteger;
    }
}

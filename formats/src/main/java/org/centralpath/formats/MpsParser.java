package org.centralpath.formats;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.formats.ModelDraft.Item;
import org.jspecify.annotations.Nullable;

/** Reads MPS, fixed or free, in one pass. A file that opens like an LP file is handed to that parser. */
final class MpsParser {
    private enum Section {
        NAME,
        OBJSENSE,
        OBJNAME,
        ROWS,
        COLUMNS,
        RHS,
        RANGES,
        BOUNDS,
        ENDATA
    }

    private static final Map<String, String> NOT_LINEAR = Map.of(
            "QUADOBJ", "a quadratic objective",
            "QMATRIX", "a quadratic objective",
            "QSECTION", "quadratic terms",
            "QCMATRIX", "quadratic constraints",
            "CSECTION", "conic constraints",
            "SOS", "special ordered sets (SOS)",
            "INDICATORS", "indicator constraints");

    private final Lines lines;
    private final ModelDraft draft;
    private final MpsRows rows;
    private final MpsBounds bounds;
    private final MpsFields fields = new MpsFields();
    private final Map<Section, String> firstSets = new EnumMap<>(Section.class);
    private @Nullable Section section;
    private @Nullable PlainColumnLines plainLines;
    private boolean senseGiven;

    MpsParser(Lines lines, ModelDraft draft) {
        this.lines = lines;
        this.draft = draft;
        rows = new MpsRows(draft, lines);
        bounds = new MpsBounds(draft, lines);
    }

    Model parse() throws FormatException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            String text = line.trim();
            if (section == null
                    && (text.startsWith("\\") || LpScanner.SECTION.matcher(text).lookingAt())) {
                return new LpParser(lines, draft, line).parse();
            } else if (text.startsWith("*")) {
                readComment(text);
            } else if (!text.isEmpty() && !readHeader(line, text)) {
                readData(line);
            }
            if (section == Section.ROWS && !fields.isFixed()) {
                rows.declareInPlace();
            } else if (section == Section.COLUMNS && !fields.isFixed()) {
                plainLines = Objects.requireNonNullElseGet(plainLines, () -> new PlainColumnLines(draft, rows, lines));
                plainLines.read();
            }
        }
        if (section == null) {
            throw lines.refuse(0, "the file is empty");
        }
        if (section != Section.ENDATA) {
            throw lines.refuse("the file ends without ENDATA, so it may have been cut off");
        }
        return draft.build();
    }

    private void readComment(String text) {
        if (!senseGiven && text.equalsIgnoreCase("*SENSE:Maximize")) {
            draft.sense = Sense.MAXIMIZE;
            draft.warn("sense", "maximising, as this comment says; other solvers may minimise");
        }
    }

    /** Free format does not indent reliably, so a header is told by its word and by standing alone. */
    private boolean readHeader(String line, String text) throws FormatException {
        int end = 0;
        while (end < text.length() && text.charAt(end) > ' ') {
            end++;
        }
        boolean inData = section != null && section.compareTo(Section.ROWS) >= 0;
        if (inData && end < text.length() && line.charAt(0) <= ' ') {
            return false;
        }
        String word = text.substring(0, end).toUpperCase(Locale.ROOT);
        String rest = text.substring(end).trim();
        boolean mayBeData = inData && MpsFields.words(rest).size() > 1;
        if (NOT_LINEAR.containsKey(word) && !mayBeData) {
            throw lines.refuse(
                    "the model has " + NOT_LINEAR.get(word) + ", and Centralpath solves linear programs only");
        }
        Optional<Section> named =
                Stream.of(Section.values()).filter(s -> s.name().equals(word)).findFirst();
        if (named.isEmpty() || mayBeData) {
            return false;
        }
        if (section == Section.ENDATA) {
            throw lines.refuse("another section, " + word + ", follows ENDATA; a file holds one linear model");
        }
        section = named.get();
        if (section.compareTo(Section.ROWS) > 0) {
            rows.requireObjectiveDeclared();
        }
        if (!rest.isEmpty() && section == Section.NAME) {
            draft.name = MpsFields.words(rest).get(0);
        } else if (!rest.isEmpty()) {
            readData(rest);
        }
        return true;
    }

    private void readData(String line) throws FormatException {
        Section current = section;
        if (current == null || current == Section.NAME) {
            String start = line.strip().substring(0, Math.min(40, line.strip().length()));
            throw lines.refuse("expected NAME or ROWS (MPS), or Minimize or Maximize (LP), but found '" + start + "'");
        }
        switch (current) {
            case OBJSENSE -> readSense(line.trim());
            case OBJNAME -> rows.chooseObjective(line.trim());
            case ROWS -> rows.declare(fields.split(line, words -> words.size() == 2));
            case COLUMNS ->
                readColumn(withoutComment(fields.split(line, words -> words.size() % 2 == 1 && arePairs(words))));
            case RHS, RANGES -> readSides(current, withoutComment(fields.split(line, this::arePairs)));
            case BOUNDS -> bounds.read(fields.split(line, bounds::makesSense), set -> counts(current, set));
            default -> draft.warn("trailing", "the text after ENDATA is ignored");
        }
    }

    private void readSense(String word) throws FormatException {
        senseGiven = true;
        draft.sense = switch (word.toUpperCase(Locale.ROOT)) {
            case "MAX", "MAXIMIZE", "MAXIMISE" -> Sense.MAXIMIZE;
            case "MIN", "MINIMIZE", "MINIMISE" -> Sense.MINIMIZE;
            default -> throw lines.refuse("OBJSENSE must be MAX or MIN, but is '" + word + "'");
        };
    }

    /** Whether the words are pairs of a row and a number, after one other name if their count is odd. */
    private boolean arePairs(List<String> words) {
        for (int k = words.size() % 2; k < words.size(); k += 2) {
            if (!rows.has(words.get(k)) || Double.isNaN(Decimals.parse(words.get(k + 1)))) {
                return false;
            }
        }
        return words.size() > 1;
    }

    /** Where a further row could stand, a word that starts with a dollar sign and is no row starts a comment. */
    private List<String> withoutComment(List<String> words) {
        for (int k = 2; k < words.size(); k++) {
            if (words.get(k).startsWith("$") && !rows.has(words.get(k))) {
                return words.subList(0, k);
            }
        }
        return words;
    }

    private void readColumn(List<String> words) throws FormatException {
        if (words.size() >= 3 && words.get(words.size() - 2).equalsIgnoreCase("'MARKER'")) {
            if (words.get(words.size() - 1).toUpperCase(Locale.ROOT).contains("SOS")) {
                throw lines.refuse(
                        "the model has special ordered sets (SOS), and Centralpath solves linear programs only");
            }
            draft.meetIntegers();
            return;
        }
        if (words.size() < 3 || words.size() % 2 == 0) {
            throw lines.refuse(
                    "expected a column and pairs of a row and a number, but found '" + String.join(" ", words) + "'");
        }
        Item column = draft.column(words.get(0));
        for (int k = 1; k < words.size(); k += 2) {
            double value = Decimals.requireFinite(words.get(k + 1), lines);
            if (rows.isObjective(words.get(k))) {
                rows.setCost(column, value);
            } else {
                draft.entries.add(rows.named(words.get(k)).index, column.index, value);
            }
        }
    }

    private void readSides(Section current, List<String> words) throws FormatException {
        boolean hasSet = words.size() % 2 == 1;
        if (words.size() < 2
                || words.size() >= MpsFields.MOST_WORDS
                || (hasSet && !arePairs(words) && !rows.has(words.get(1)) && rows.has(words.get(0)))) {
            throw lines.refuse("expected pairs of a row and a number, but found '" + String.join(" ", words) + "'");
        }
        if (hasSet && !counts(current, words.get(0))) {
            return;
        }
        for (int k = hasSet ? 1 : 0; k < words.size(); k += 2) {
            if (current == Section.RHS) {
                rows.setRhs(words.get(k), words.get(k + 1));
            } else {
                rows.setRange(words.get(k), words.get(k + 1));
            }
        }
    }

    private boolean counts(Section current, String set) {
        String first = firstSets.computeIfAbsent(current, unused -> set);
        if (!first.equals(set)) {
            draft.warn(
                    current + " " + set,
                    current + " set '" + set + "' is ignored; only the first, '" + first + "', counts");
        }
        return first.equals(set);
    }
}

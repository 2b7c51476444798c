package org.centralpath.cli.scenarios;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.Refusal;
import org.centralpath.formats.text.Warnings;

/** Reads the rows below the header of a table of changes. */
final class ChangeReader {
    private final Lines lines;
    private final Header header;
    private final Warnings warnings;

    /** The scenario of the latest row that named one. */
    private String above = "";

    ChangeReader(Lines lines, Header header, Warnings warnings) {
        this.warnings = warnings;
        this.lines = lines;
        this.header = header;
    }

    void forEach(Consumer<ChangeRow> action) throws IOException {
        long headerLine = lines.number();
        try (CSVParser parser = CSVParser.parse(new DecodedText(), Header.format(header.separator()))) {
            Iterator<CSVRecord> records = parser.iterator();
            for (long line = headerLine + 1;
                    hasNext(records, line);
                    line = headerLine + parser.getCurrentLineNumber() + 1) {
                CSVRecord cells = records.next();
                if (!header.isFiller(cells)) {
                    action.accept(row(cells, line));
                }
            }
        }
    }

    /** After a stray quote nobody can tell where the rows are, so that refuses the whole table. */
    private boolean hasNext(Iterator<CSVRecord> records, long line) throws Refusal {
        try {
            return records.hasNext();
        } catch (UncheckedIOException e) {
            throw e.getCause() instanceof Refusal refusal
                    ? refusal
                    : lines.refuse(line, "a quote is not closed, or text follows it in its cell")
                            .causedBy(e);
        }
    }

    private ChangeRow row(CSVRecord cells, long line) throws Refusal {
        String scenario = header.cell(cells, "scenario");
        String kind = header.cell(cells, "kind");
        String name = header.cell(cells, "name");
        String column = header.cell(cells, "column");
        String value = header.cell(cells, "value");
        if (Stream.of(scenario, kind, name, column, value).anyMatch(cell -> cell.contains("\n"))) {
            throw lines.refuse(line, "a quoted cell runs on into the next line; is its closing quote missing?");
        }
        String defect = "";
        if (header.isOverrunBy(cells)) {
            defect = "the row has more cells than the header; quote a cell that holds the separator";
        } else if (header.mayBeSplit(cells)) {
            warnings.add(
                    "split",
                    line,
                    "the value is read as " + value
                            + ", and the digits after its comma as the next cell; quote a decimal comma");
        }
        if (defect.isEmpty() && (kind.isEmpty() || name.isEmpty())) {
            defect = "the " + (kind.isEmpty() ? "kind" : "name") + " is missing";
        }
        if (scenario.isEmpty()) {
            // As under a merged cell, a change may belong to the scenario above, which must not be solved without it.
            scenario = kind.isEmpty() && name.isEmpty() ? "" : above;
            defect = "the row names no scenario; fill in the name on every row";
        } else {
            above = scenario;
        }
        return new ChangeRow(line, line, scenario, kind, name, column, value, defect);
    }

    /** The remaining lines, which have been decoded as those of a model file are. */
    private final class DecodedText extends Reader {
        private String line = "";
        private int at;

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            if (at == line.length()) {
                String next = lines.next();
                if (next == null) {
                    return -1;
                }
                line = next + "\n";
                at = 0;
            }
            int count = Math.min(length, line.length() - at);
            line.getChars(at, at + count, target, offset);
            at += count;
            return count;
        }

        @Override
        public void close() {}
    }
}

package org.centralpath.cli.scenarios;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.Refusal;
import org.centralpath.formats.text.Warnings;

/**
 * The line that names the columns of a table of changes, and so shows its separator.
 *
 * @param headings in lower case
 */
record Header(char separator, List<String> headings) {
    private static final List<String> REQUIRED = List.of("scenario", "kind", "name", "value");
    private static final List<String> KNOWN = List.of("scenario", "kind", "name", "value", "column");
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    /** A title is shorter than this; a large file of another kind is refused without reading it all. */
    private static final int MOST_TITLE_LINES = 100;

    /** Reads up to the header, and warns of the text that it skips and the columns that it ignores. */
    static Header find(Lines lines, Warnings warnings) throws IOException {
        List<String> leastMissing = REQUIRED;
        for (String line = lines.next(); line != null && lines.number() <= MOST_TITLE_LINES; line = lines.next()) {
            for (char separator : SEPARATORS) {
                var header = new Header(separator, headings(line, separator));
                List<String> missing = REQUIRED.stream()
                        .filter(name -> !header.headings.contains(name))
                        .toList();
                if (missing.isEmpty()) {
                    header.check(lines, warnings);
                    return header;
                }
                leastMissing = missing.size() < leastMissing.size() ? missing : leastMissing;
            }
            if (line.chars().anyMatch(Character::isLetterOrDigit) && !line.matches("\"?sep=.\"?")) {
                warnings.add("title", lines.number(), "skipped the text above the header");
            }
        }
        throw lines.refuse(
                0,
                "found no header with the columns scenario, kind, name and value"
                        + (leastMissing.equals(REQUIRED)
                                ? ""
                                : "; the nearest lacks " + String.join(", ", leastMissing)));
    }

    private static List<String> headings(String line, char separator) throws IOException {
        try (CSVParser parser = CSVParser.parse(line, format(separator))) {
            return parser.stream()
                    .flatMap(CSVRecord::stream)
                    .map(Header::heading)
                    .toList();
        } catch (UncheckedIOException quotedForAnotherSeparator) {
            return List.of();
        }
    }

    private static String heading(String cell) {
        return cell.strip().toLowerCase(Locale.ROOT);
    }

    private void check(Lines lines, Warnings warnings) throws Refusal {
        for (String heading : headings) {
            if (KNOWN.contains(heading) && Collections.frequency(headings, heading) > 1) {
                throw lines.refuse("two columns are named '" + heading + "'");
            }
            if (!KNOWN.contains(heading) && !heading.isEmpty()) {
                warnings.addOnce(lines.number(), "ignored the column '" + heading + "'");
            }
        }
    }

    static CSVFormat format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    /** The cell under a heading; empty if there is none. */
    String cell(CSVRecord row, String heading) {
        return cell(row, headings.indexOf(heading));
    }

    private static String cell(CSVRecord row, int index) {
        return index < 0 || index >= row.size() ? "" : row.get(index).strip();
    }

    /** Whether the row is blank in the columns that count, or repeats the header, as where two tables were joined. */
    boolean isFiller(CSVRecord row) {
        return KNOWN.stream().allMatch(name -> cell(row, name).isEmpty())
                || REQUIRED.stream().allMatch(name -> heading(cell(row, name)).equals(name));
    }

    /** Whether the value and an ignored cell after it could be the halves of one number, such as 12,5. */
    boolean mayBeSplit(CSVRecord row) {
        int next = headings.indexOf("value") + 1;
        return separator == ','
                && next < headings.size()
                && !KNOWN.contains(headings.get(next))
                && (cell(row, next - 1) + "," + cell(row, next)).matches("[-+]?\\d+,\\d+");
    }

    /** Whether a separator has split a cell, as the comma of an unquoted 1,5 does. */
    boolean isOverrunBy(CSVRecord row) {
        int next = headings.indexOf("value") + 1;
        boolean hasRoom = row.size() > headings.size()
                || (next < headings.size() && headings.get(next).isEmpty());
        return (hasRoom && separator == ',' && cell(row, next).matches("\\d[-+.\\deE]*"))
                || IntStream.range(headings.size(), row.size())
                        .anyMatch(k -> !cell(row, k).isEmpty());
    }
}

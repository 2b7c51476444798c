package org.centralpath.cli.scenarios;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.PeekingIterator;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.centralpath.cli.execution.Interruption;
import org.centralpath.cli.results.Console;
import org.centralpath.formats.text.Content;
import org.centralpath.formats.text.Decimals;
import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.ReadLimits;
import org.centralpath.formats.text.Refusal;
import org.centralpath.formats.text.Warnings;
import org.centralpath.solver.scenarios.Change;
import org.centralpath.solver.scenarios.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * The scenarios of a table, in the order of their first rows. A scenario's rows may lie anywhere, so the rows are
 * sorted by scenario, and then by the line where that begins. Memory does not grow with the table.
 */
public final class ChangeTable implements Closeable {
    private static final ReadLimits ANY_SIZE =
            new ReadLimits(ReadLimits.DEFAULT.lineLength(), ReadLimits.DEFAULT.nameLength(), Long.MAX_VALUE);

    private static final Comparator<ChangeRow> BY_SCENARIO = Comparator.comparing(
                    ChangeRow::scenario, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(ChangeRow::scenario)
            .thenComparingLong(ChangeRow::line);

    private final ExternalSort rows =
            new ExternalSort(Comparator.comparingLong(ChangeRow::firstLine).thenComparingLong(ChangeRow::line));
    private final Warnings warnings;
    private final TableNumbers numbers;
    private long count;

    private ChangeTable(Warnings warnings, TableNumbers numbers) {
        this.warnings = warnings;
        this.numbers = numbers;
    }

    /** Reads a file, or standard input for {@code -}. Without a mark, the table's own numbers show it. */
    public static ChangeTable read(Path file, @Nullable DecimalMark mark, Consumer<String> warn) throws IOException {
        String source = Console.isStandard(file) ? "stdin" : file.toString();
        try (Content content = Content.of(source, Console.isStandard(file) ? System.in : Content.open(file));
                var byScenario = new ExternalSort(BY_SCENARIO)) {
            if (content.isArchive()) {
                throw new Refusal(source, 0, "this is a workbook or an archive; save the sheet as CSV");
            }
            var lines = new Lines(content, ANY_SIZE);
            var warnings = new Warnings(source);
            Header header = Header.find(lines, warnings);
            var table = new ChangeTable(warnings, new TableNumbers(mark, header.separator() == ',', warnings));
            new ChangeReader(lines, header, warnings).forEach(row -> {
                checkpoint();
                table.numbers.observe(row.value());
                byScenario.add(row);
            });
            table.group(byScenario.sorted());
            if (table.count == 0) {
                throw new Refusal(source, 0, "there are no changes below the header");
            }
            warnings.sendTo(warn);
            return table;
        }
    }

    private static void checkpoint() {
        if (Interruption.wasRequested()) {
            throw new CancellationException("cancelled while reading the changes");
        }
    }

    private void group(Iterator<ChangeRow> byScenario) {
        ChangeRow first = null;
        while (byScenario.hasNext()) {
            checkpoint();
            ChangeRow row = byScenario.next();
            if (first == null || !first.scenario().equals(row.scenario())) {
                if (first != null && first.scenario().equalsIgnoreCase(row.scenario())) {
                    warnings.add(
                            "letter case",
                            row.line(),
                            "'" + row.scenario() + "' and '" + first.scenario() + "' are two scenarios");
                }
                first = row;
                count++;
            }
            rows.add(resolve(row).startingAt(first.line()));
        }
    }

    /** The row with its value in Java's notation, or with the reason why it has none. */
    private ChangeRow resolve(ChangeRow row) {
        try {
            return row.defect().isEmpty() ? row.with(Decimals.text(numbers.parse(row.value(), row.line())), "") : row;
        } catch (IllegalArgumentException notANumber) {
            return row.with("", String.valueOf(notANumber.getMessage()));
        }
    }

    /** The number of scenarios. */
    public long count() {
        return count;
    }

    /** The scenarios, which can be streamed once. */
    public Stream<Scenario> scenarios() {
        PeekingIterator<ChangeRow> sorted = rows.sorted();
        return LongStream.range(0, count).mapToObj(k -> next(sorted));
    }

    private static Scenario next(PeekingIterator<ChangeRow> sorted) {
        ChangeRow first = requireNonNull(sorted.peek());
        var changes = new ArrayList<Change>();
        String defect = null;
        while (sorted.hasNext() && requireNonNull(sorted.peek()).firstLine() == first.firstLine()) {
            ChangeRow row = requireNonNull(sorted.next());
            if (row.defect().isEmpty()) {
                changes.add(new Change(row.kind(), row.name(), row.column(), Decimals.parse(row.value())));
            } else if (defect == null) {
                defect = "line " + row.line() + ": " + row.defect();
            }
        }
        return defect == null ? Scenario.of(first.scenario(), changes) : Scenario.unreadable(first.scenario(), defect);
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}

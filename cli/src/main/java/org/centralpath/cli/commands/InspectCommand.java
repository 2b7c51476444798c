package org.centralpath.cli.commands;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.centralpath.Model;
import org.centralpath.cli.execution.ReadingSubcommand;
import org.centralpath.cli.results.PendingResult;
import org.centralpath.cli.text.Printer;
import org.centralpath.cli.text.Table;
import org.centralpath.core.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Describes a model without solving it. */
@Command(
        description = "Prints a model's sizes and ranges, and warns of bad scaling.",
        footer = {"%nExample:", "  centralpath inspect plant.mps"})
public final class InspectCommand extends ReadingSubcommand {
    /** Numbers that span more than this leave a double too few digits for the default tolerance. */
    private static final double WIDE = 1e9;

    @Parameters(paramLabel = "MODEL", arity = "1..*", description = MODEL)
    private List<Path> files = new ArrayList<>();

    @Override
    protected void run() throws IOException {
        forEachModel(files, model -> {
            inspect(model, console.out());
            return PendingResult.NONE;
        });
    }

    private static void inspect(Model model, Printer out) {
        out.line(String.format(
                Locale.ROOT,
                "%s: %s, %s",
                model.name(),
                Table.text(model.sense()),
                Spelling.size(
                        model.rowCount(), model.columnCount(), model.matrix().nonzeroCount())));
        out.line("rows: " + kinds(model.rowCount(), model::rowLower, model::rowUpper));
        out.line("columns: " + kinds(model.columnCount(), model::columnLower, model::columnUpper));
        var groups = new LinkedHashMap<String, DoubleStream>();
        groups.put("coefficients", Arrays.stream(model.matrix().values()));
        groups.put("costs", IntStream.range(0, model.columnCount()).mapToDouble(model::cost));
        groups.put(
                "row bounds",
                IntStream.range(0, 2 * model.rowCount())
                        .mapToDouble(k -> k % 2 == 0 ? model.rowLower(k / 2) : model.rowUpper(k / 2)));
        groups.put(
                "column bounds",
                IntStream.range(0, 2 * model.columnCount())
                        .mapToDouble(k -> k % 2 == 0 ? model.columnLower(k / 2) : model.columnUpper(k / 2)));
        groups.forEach((name, numbers) -> {
            DoubleSummaryStatistics sizes = numbers.map(Math::abs)
                    .filter(size -> size > 0 && Double.isFinite(size))
                    .summaryStatistics();
            out.line(name + ": "
                    + (sizes.getCount() == 0
                            ? "none but zero"
                            : Table.number(sizes.getMin(), 2) + " to " + Table.number(sizes.getMax(), 2)));
            if (sizes.getCount() > 0
                    && (sizes.getMax() > WIDE * Math.min(1, sizes.getMin()) || sizes.getMin() < 1 / WIDE)) {
                out.line("  warning: the " + name + " are badly scaled; other units would make the answer more exact");
            }
        });
    }

    private static String kinds(int count, IntToDoubleFunction lower, IntToDoubleFunction upper) {
        Multiset<String> counts = TreeMultiset.create();
        for (int k = 0; k < count; k++) {
            double low = lower.applyAsDouble(k);
            double high = upper.applyAsDouble(k);
            String open = Double.isInfinite(low) && Double.isInfinite(high) ? "free" : "with one bound";
            counts.add(
                    low > high
                            ? "with crossed bounds"
                            : low == high ? "fixed" : Double.isFinite(high - low) ? "with two bounds" : open);
        }
        return counts.isEmpty()
                ? "none"
                : counts.entrySet().stream()
                        .map(entry -> entry.getCount() + " " + entry.getElement())
                        .collect(Collectors.joining(", "));
    }
}

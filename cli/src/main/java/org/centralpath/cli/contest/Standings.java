package org.centralpath.cli.contest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.centralpath.Statistics;
import org.centralpath.cli.text.Printer;
import org.centralpath.cli.text.Table;
import org.centralpath.core.text.Spelling;

/** Prints each model's entries, and at the end the entrants over all models. */
public final class Standings {
    /** Times are shifted by this in a mean, so that the smallest models do not decide it. */
    private static final double SHIFT = 0.01;

    private static final int WIDTH = 80;
    private static final int LONGEST_TITLE = 16;

    private final List<List<Tally>> models = new ArrayList<>();

    /** An entry without its solution, which may be large. The time is infinite if it has not solved the model. */
    private record Tally(String label, double seconds) {}

    public void add(String model, List<Entry> entries, Printer out) {
        if (model.length() > LONGEST_TITLE) {
            out.line(model);
        }
        var table = new Table(
                model.length() > LONGEST_TITLE ? "" : model,
                "status",
                "objective",
                "iter",
                "factor",
                "KKT res",
                "seconds");
        for (Entry entry : entries) {
            Statistics counts = entry.counts();
            table.add(
                    entry.label(),
                    entry.status().replace("numerical_", ""),
                    Table.number(entry.objective(), 8),
                    entry.failure().isPresent() ? "-" : counts.iterations(),
                    counts.factor().nonzeros() == 0 ? "-" : counts.factor().nonzeros(),
                    counts.steps().isEmpty() ? "-" : Table.error(entry.kktResidual()),
                    entry.isSolved() ? String.format(Locale.ROOT, "%.3f", entry.seconds()) : "-");
        }
        table.print(out);
        printNotes(entries, out);
        out.blankLine();
        out.flush();
        models.add(entries.stream()
                .map(entry -> new Tally(entry.label(), entry.isSolved() ? entry.seconds() : Double.POSITIVE_INFINITY))
                .toList());
    }

    private static void printNotes(List<Entry> entries, Printer out) {
        if (entries.stream().allMatch(entry -> entry.status().equals("presolved"))) {
            out.line("  Presolve leaves nothing of this model; try --presolve off.");
            return;
        }
        for (Entry entry : entries) {
            for (String note : entry.notes()) {
                var line = new StringBuilder("  " + entry.label() + ":");
                for (String word : note.split(" ", -1)) {
                    if (line.length() + 1 + word.length() > WIDTH) {
                        out.line(line.toString());
                        line = new StringBuilder("   ");
                    }
                    line.append(' ').append(word);
                }
                out.line(line.toString());
            }
        }
    }

    /** The mean is over the models that are solved by every entrant that has solved any. */
    public void summarize(Printer out) {
        if (models.size() < 2) {
            return;
        }
        int[] able = IntStream.range(0, models.get(0).size())
                .filter(e -> solved(e) > 0)
                .toArray();
        List<List<Tally>> common = models.stream()
                .filter(row ->
                        able.length > 0 && Arrays.stream(able).allMatch(e -> Double.isFinite(row.get(e).seconds)))
                .toList();
        var table = new Table(
                Spelling.count(models.size(), "model"), "solved", "fastest on", "mean seconds on " + common.size());
        for (int e = 0; e < models.get(0).size(); e++) {
            int own = e;
            double mean = Math.exp(common.stream()
                            .mapToDouble(row -> Math.log(row.get(own).seconds + SHIFT))
                            .average()
                            .orElse(Double.NaN))
                    - SHIFT;
            long wins = models.stream()
                    .filter(row -> Double.isFinite(row.get(own).seconds)
                            && row.stream().allMatch(other -> row.get(own).seconds <= other.seconds))
                    .count();
            table.add(
                    models.get(0).get(e).label,
                    solved(e),
                    wins,
                    Double.isFinite(mean) ? String.format(Locale.ROOT, "%.3f", mean) : "-");
        }
        table.print(out);
        out.flush();
    }

    private long solved(int entrant) {
        return models.stream()
                .filter(row -> Double.isFinite(row.get(entrant).seconds))
                .count();
    }
}

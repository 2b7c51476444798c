package org.centralpath.cli.scenarios;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centralpath.Constraint;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.cli.results.Console;
import org.centralpath.cli.results.ExitStatus;
import org.centralpath.cli.results.Failure;
import org.centralpath.cli.text.Csv;
import org.centralpath.cli.text.Printer;
import org.centralpath.cli.text.Table;
import org.centralpath.core.text.Spelling;
import org.centralpath.solver.scenarios.ScenarioOutcome;
import org.jspecify.annotations.Nullable;

/** Writes outcomes as they come: as CSV, as a table for people, and as progress. */
public final class OutcomeTable {
    /** A table for people is aligned, and so held in memory, this many rows at a time. */
    private static final int PAGE = 100;

    private static final long NANOS_BETWEEN_PROGRESS = 2_000_000_000L;

    private final Console console;
    private final @Nullable Writer csv;
    private final long total;
    private final List<String> headings = new ArrayList<>(List.of("scenario", "status", "objective"));
    private final List<ScenarioOutcome> page = new ArrayList<>();
    private final Map<String, Long> counts = new TreeMap<>();
    private final long started = System.nanoTime();
    private long lastProgress = started;
    private long done;

    /** With CSV to hold all rows, people see the first page only. */
    public OutcomeTable(
            Console console, @Nullable Writer csv, long total, List<Variable> values, List<Constraint> duals)
            throws IOException {
        this.console = console;
        this.csv = csv;
        this.total = total;
        values.forEach(variable -> headings.add("value:" + variable.name()));
        duals.forEach(constraint -> headings.add("dual:" + constraint.name()));
        if (csv != null) {
            Csv.line(csv, Stream.concat(headings.stream(), Stream.of("message")).toArray());
        }
    }

    /** Adds a row, and notes its exit status. */
    public void add(ScenarioOutcome outcome) throws IOException {
        console.note(outcome.status()
                .map(ExitStatus::of)
                .orElseGet(() -> Failure.of(outcome.failure().orElseThrow()).status()));
        counts.merge(status(outcome), 1L, Long::sum);
        done++;
        if (csv != null) {
            List<Object> cells = cells(outcome);
            cells.add(message(outcome));
            Csv.line(csv, cells.toArray());
        }
        if (csv == null || done <= PAGE) {
            page.add(outcome);
        }
        if (page.size() == PAGE) {
            printPage();
        }
        if (!console.quiet && System.nanoTime() - lastProgress > NANOS_BETWEEN_PROGRESS) {
            lastProgress = System.nanoTime();
            console.err().line(progress());
        }
    }

    private static String status(ScenarioOutcome outcome) {
        return outcome.status().map(Spelling::of).orElse("failed");
    }

    private static String message(ScenarioOutcome outcome) {
        return outcome.failure()
                .map(thrown -> Failure.of(thrown).message())
                .orElseGet(() -> String.join("; ", outcome.warnings()));
    }

    private static List<Object> cells(ScenarioOutcome outcome) {
        var cells = new ArrayList<Object>(List.of(outcome.scenario(), status(outcome), outcome.objective()));
        Arrays.stream(outcome.values()).forEach(cells::add);
        Arrays.stream(outcome.duals()).forEach(cells::add);
        return cells;
    }

    private void printPage() {
        Printer out = console.forPeople();
        if (done > PAGE) {
            out.blankLine();
        }
        var table = new Table(headings.toArray(String[]::new));
        page.forEach(outcome -> table.add(cells(outcome).toArray()));
        table.print(out);
        page.stream()
                .filter(outcome -> !message(outcome).isEmpty())
                .forEach(outcome -> out.line(outcome.scenario() + ": " + message(outcome)));
        out.flush();
        page.clear();
    }

    private String progress() {
        return String.format(
                Locale.ROOT,
                "%,d of %s in %.1fs: %s",
                done,
                Spelling.count(total, "scenario"),
                (System.nanoTime() - started) / 1e9,
                counts.entrySet().stream()
                        .map(count -> String.format(Locale.ROOT, "%,d %s", count.getValue(), count.getKey()))
                        .collect(Collectors.joining(", ")));
    }

    /** After Ctrl-C, ends the CSV with one row for all the scenarios that have none. */
    public void addUnstarted() throws IOException {
        if (csv != null && done < total) {
            var cells = new ArrayList<Object>(Collections.nCopies(headings.size(), ""));
            cells.set(headings.indexOf("status"), Status.CANCELLED);
            cells.add("not started: " + Spelling.count(total - done, "scenario"));
            Csv.line(csv, cells.toArray());
        }
    }

    /** Prints the last page and the totals. Even a quiet run tells of scenarios without a proved answer. */
    public void finish() {
        if (!page.isEmpty()) {
            printPage();
        }
        if (csv != null && done > PAGE) {
            console.forPeople().line("The CSV has " + Spelling.count(done - PAGE, "more row") + ".");
            console.forPeople().flush();
        }
        if (!console.quiet || console.exitStatus() != ExitStatus.PROVED) {
            console.err().line(progress());
        }
    }
}

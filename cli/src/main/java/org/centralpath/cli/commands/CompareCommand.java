package org.centralpath.cli.commands;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.cli.contest.Contest;
import org.centralpath.cli.contest.Entrants;
import org.centralpath.cli.contest.Entry;
import org.centralpath.cli.contest.Standings;
import org.centralpath.cli.execution.SolvingSubcommand;
import org.centralpath.cli.report.HtmlReport;
import org.centralpath.cli.results.CommandFiles;
import org.centralpath.cli.results.Console;
import org.centralpath.cli.results.ExitStatus;
import org.centralpath.cli.results.Failure;
import org.centralpath.cli.results.ModelResults;
import org.centralpath.cli.results.PendingResult;
import org.centralpath.cli.results.ResultFile;
import org.centralpath.cli.text.Csv;
import org.centralpath.cli.text.Json;
import org.centralpath.cli.text.StopText;
import org.centralpath.core.control.Audit;
import org.centralpath.core.text.Spelling;
import org.centralpath.solver.Solver;
import org.centralpath.solver.SolverBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves models with several backends, pieces or methods. */
@Command(
        description = "Solves models with several backends, pieces or methods, side by side, with fall-backs off."
                + " A time is the median of the runs after a warm-up.",
        footer = {
            "%nExamples:",
            "  centralpath compare plant.mps",
            "  centralpath compare plant.mps --methods mehrotra,simplex",
            "  centralpath compare netlib --orderings all --csv orderings.csv"
        })
public final class CompareCommand extends SolvingSubcommand {
    private static final Pattern MODEL_FILE = Pattern.compile("(?i)[^.].*\\.(mps|lp|nl|sif)(\\.(gz|bz2|xz|zip))?");

    @Parameters(
            paramLabel = "MODEL",
            arity = "1..*",
            description = "A model file, a folder of them, or - for standard input.")
    private List<Path> places = new ArrayList<>();

    @Mixin
    private Entrants entrants = new Entrants();

    @Option(
            names = "--repeats",
            paramLabel = "N",
            description = "Timed runs of each (default: 3, or 1 from 2 seconds on).")
    private @Nullable Integer repeats;

    @Option(
            names = "--json",
            converter = ResultFile.class,
            paramLabel = "FILE|-",
            description = "Write a line of JSON for each model and entrant.")
    private @Nullable Path json;

    @Option(
            names = "--csv",
            converter = ResultFile.class,
            paramLabel = "FILE|-",
            description = "Write the same as CSV.")
    private @Nullable Path csv;

    @Mixin
    private HtmlReport page = new HtmlReport();

    private final Standings standings = new Standings();

    @Override
    protected void addImpliedFiles(CommandFiles files) throws IOException {
        super.addImpliedFiles(files);
        for (Path place : places) {
            if (isFolder(place)) {
                try (Stream<Path> listed = Files.list(place)) {
                    files.reads("MODEL", listed.filter(CompareCommand::isModel).toList());
                }
            }
        }
    }

    private static boolean isFolder(Path place) {
        return Files.isDirectory(place) && !Console.isStandard(place);
    }

    private static boolean isModel(Path file) {
        return MODEL_FILE.matcher(file.getFileName().toString()).matches();
    }

    @Override
    protected void run() throws IOException {
        if (repeats != null && repeats < 1) {
            throw new IllegalArgumentException("the number of repeats must be at least 1, but is " + repeats);
        }
        console.quiet |= !solving.isVerbose();
        if (solving.namesBackend() && entrants.varied().contains(Audit.Part.BACKEND)) {
            console.say("warning: --backend has no effect while the backends are compared; use --backends");
        }
        var contest = new Contest(
                solvers(), entrants.varied(), repeats == null ? OptionalInt.empty() : OptionalInt.of(repeats));
        List<Path> files = files();
        ModelResults.write(console, json, csv, Entry.FIELDS.toArray(), results -> {
            List<String> skipped = forEachModel(files, model -> compare(model, contest, results));
            results.addSkipped(skipped);
            page.addSkipped(skipped);
        });
        standings.summarize(console.forPeople());
        page.write(console);
    }

    /** An unknown name is refused at once, and so are settings that no entrant accepts. */
    private Map<String, Supplier<Solver>> solvers() throws IOException {
        solving.installPlugins();
        var solvers = new LinkedHashMap<String, Supplier<Solver>>();
        var refusals = new ArrayList<RuntimeException>();
        for (Entrants.Entrant entrant : entrants.list(solving.namesBackend())) {
            SolverBuilder builder = settings().fallbacks(solving.asksForFallbacks());
            entrant.choose().accept(builder);
            solvers.put(entrant.label(), builder::build);
            try {
                builder.build();
            } catch (RuntimeException refusal) {
                refusals.add(refusal);
            }
        }
        if (refusals.size() == solvers.size()) {
            throw refusals.get(0);
        }
        return solvers;
    }

    private List<Path> files() throws IOException {
        var files = new ArrayList<Path>();
        for (Path place : places) {
            files.addAll(isFolder(place) ? modelsIn(place) : List.of(place));
        }
        return files;
    }

    private List<Path> modelsIn(Path folder) throws IOException {
        try (Stream<Path> listed = Files.list(folder)) {
            Map<Boolean, List<Path>> byKind =
                    listed.sorted().collect(Collectors.partitioningBy(CompareCommand::isModel));
            List<Path> models = byKind.getOrDefault(true, List.of());
            List<Path> others = byKind.getOrDefault(false, List.of());
            if (models.isEmpty()) {
                throw new IllegalArgumentException(folder + " has no .mps, .lp or .nl file");
            }
            if (!others.isEmpty()) {
                console.say("passing over " + others.get(0)
                        + (others.size() > 1 ? " and " + (others.size() - 1) + " more" : "")
                        + ": not .mps, .lp or .nl");
            }
            return models;
        }
    }

    /** The report's listener would distort the times, so it follows a run of its own. */
    private void trace(Model model, Solver solver, Entry entry) {
        try {
            page.restart(model);
            Solution traced = page.watch(solver.toBuilder()).build().solve(model);
            page.add(entry.label(), traced);
            if (entry.solution().orElseThrow().status().isProved()) {
                StopText.unfinished(traced)
                        .ifPresent(stop -> console.reportStop("the report's run of " + entry.label(), stop));
            }
        } catch (Throwable thrown) {
            entry.fail(Failure.of(thrown));
        }
    }

    private PendingResult compare(Model model, Contest contest, ModelResults results) throws IOException {
        List<Entry> entries = contest.run(model);
        page.begin(model);
        for (Entry entry : entries) {
            if (page.isWanted() && entry.solution().isPresent()) {
                trace(model, contest.solverOf(entry), entry);
            }
            console.note(entry.solution()
                    .map(solution -> ExitStatus.of(solution.status()))
                    .orElse(ExitStatus.UNPROVED));
        }
        if (entries.stream().anyMatch(Entry::runsWereCancelled)) {
            console.reportStop("the timing", Status.CANCELLED);
        }
        List<Map<String, Object>> rows = entries.stream().map(Entry::fields).toList();
        page.addContest(rows);
        standings.add(model.name(), entries, console.forPeople());
        return results.prepare(out -> writeJson(entries, out), out -> writeCsv(rows, out))
                .and(page.end());
    }

    private static void writeJson(List<Entry> entries, Writer out) throws IOException {
        for (Entry entry : entries) {
            Map<String, Object> row = entry.fields();
            if (entry.runsWereCancelled()) {
                row.put(StopText.FIELD, Spelling.of(Status.CANCELLED));
            }
            out.write(Json.text(row) + "\n");
        }
    }

    private static void writeCsv(List<Map<String, Object>> rows, Writer out) throws IOException {
        for (Map<String, Object> row : rows) {
            Csv.line(out, row.values().toArray());
        }
    }
}

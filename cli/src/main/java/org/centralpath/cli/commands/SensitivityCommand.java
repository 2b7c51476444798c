package org.centralpath.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.centralpath.Constraint;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.cli.execution.SolvingSubcommand;
import org.centralpath.cli.options.Lookup;
import org.centralpath.cli.report.HtmlReport;
import org.centralpath.cli.results.Console;
import org.centralpath.cli.results.ExitStatus;
import org.centralpath.cli.results.Failure;
import org.centralpath.cli.results.ModelResults;
import org.centralpath.cli.results.PendingResult;
import org.centralpath.cli.results.ResultFile;
import org.centralpath.cli.text.Effects;
import org.centralpath.cli.text.PartitionText;
import org.centralpath.cli.text.Printer;
import org.centralpath.cli.text.ResponseText;
import org.centralpath.cli.text.StopText;
import org.centralpath.cli.text.Table;
import org.centralpath.cli.text.VariabilityText;
import org.centralpath.core.text.Spelling;
import org.centralpath.sensitivity.IllConditionedException;
import org.centralpath.sensitivity.Parameter;
import org.centralpath.sensitivity.Report;
import org.centralpath.sensitivity.Response;
import org.centralpath.sensitivity.Route;
import org.centralpath.sensitivity.Sensitivity;
import org.centralpath.sensitivity.Variability;
import org.centralpath.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reports slopes and their intervals. */
@Command(
        description = "Shows how the optimal value responds to each cost, right-hand side and bound.",
        footer = {
            "%nExamples:",
            "  centralpath sensitivity plant.mps",
            "  centralpath sensitivity plant.mps --rows line --csv prices.csv",
            "  centralpath sensitivity plant.mps --binding --top 10",
            "  centralpath sensitivity cell.mps --variability --columns 'EX_*'"
        })
public final class SensitivityCommand extends SolvingSubcommand {
    /** A table of more lines than a few screens hold ends with advice on narrowing it. */
    private static final int LONG_LISTING = 100;

    @Parameters(paramLabel = "MODEL", arity = "1..*", description = MODEL)
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--rows",
            paramLabel = "NAME",
            split = Lookup.SEPARATOR,
            splitSynopsisLabel = ",",
            description = "Only these rows. In a name, * stands for any text and ? for one character.")
    private List<String> rows = new ArrayList<>();

    @Option(
            names = "--columns",
            paramLabel = "NAME",
            split = Lookup.SEPARATOR,
            splitSynopsisLabel = ",",
            description = "Only these columns, likewise.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--binding", description = "Only the right-hand sides and bounds that the optimum meets exactly.")
    private boolean binding;

    @Option(
            names = "--top",
            paramLabel = "N",
            description = "Only the N parameters of which a change by 1%% moves the optimal value most, in that order.")
    private @Nullable Integer top;

    @Option(
            names = "--variability",
            description = "In place of slopes, show each variable's range over all optima (flux variability).")
    private boolean variability;

    @Option(
            names = "--route",
            paramLabel = "parametric|faces",
            description =
                    "Find the slopes by the parametric simplex method (the default), or by LPs over the optimal faces.")
    private Route route = Route.PARAMETRIC;

    @Option(names = "--basis-ranging", description = "Also show where classical basis ranging would mislead.")
    private boolean ranging;

    @Option(
            names = "--partition",
            description = "Also show the optimal partition, and each variable's range over all optima.")
    private boolean partition;

    @Option(
            names = "--json",
            converter = ResultFile.class,
            paramLabel = "FILE|-",
            description = "Write each result as one line of JSON.")
    private @Nullable Path json;

    @Option(
            names = "--csv",
            converter = ResultFile.class,
            paramLabel = "FILE|-",
            description = "Write the table as CSV.")
    private @Nullable Path csv;

    @Mixin
    private HtmlReport page = new HtmlReport();

    @Override
    protected void run() throws IOException {
        checkOptions();
        Solver solver = page.watch(settings()).build();
        Object[] headings = variability ? VariabilityText.csvHeadings() : ResponseText.csvHeadings();
        ModelResults.write(console, json, csv, headings, results -> {
            List<String> skipped = forEachModel(files, model -> analyze(solver, model, results));
            results.addSkipped(skipped);
            page.addSkipped(skipped);
        });
        page.write(console);
    }

    private void checkOptions() {
        if (top != null && top < 1) {
            throw new IllegalArgumentException("--top must be at least 1, but is " + top);
        }
        if (variability) {
            refuseWithVariability(!rows.isEmpty(), "--rows");
            refuseWithVariability(binding, "--binding");
            refuseWithVariability(top != null, "--top");
            refuseWithVariability(route != Route.PARAMETRIC, "--route");
            refuseWithVariability(ranging, "--basis-ranging");
            refuseWithVariability(partition, "--partition");
        }
    }

    private static void refuseWithVariability(boolean given, String option) {
        if (given) {
            throw new IllegalArgumentException(
                    option + " does not go with --variability, which shows only the ranges of columns");
        }
    }

    /** Says so if there is nothing to analyse. */
    static boolean hasOptimum(Solution solution, Console console) {
        console.warnOf(solution);
        if (solution.model().objectiveCount() > 1) {
            console.say(
                    "warning: only the first objective of '" + solution.model().name() + "' is analysed");
        }
        if (solution.status() != Status.OPTIMAL) {
            console.say("model '" + solution.model().name() + "' has no optimum to analyse: its status is "
                    + Spelling.of(solution.status()));
            console.note(ExitStatus.of(solution.status()));
        }
        return solution.status() == Status.OPTIMAL;
    }

    private boolean namesNothing() {
        return rows.isEmpty() && columns.isEmpty();
    }

    private PendingResult analyze(Solver solver, Model model, ModelResults results) throws IOException {
        List<Constraint> constraints = namesNothing() ? model.constraints() : Lookup.rows(model, rows);
        List<Variable> variables = namesNothing() ? model.variables() : Lookup.columns(model, columns);
        page.begin(model);
        Solution solution = solver.solve(model);
        page.add("solve", solution);
        boolean optimal = hasOptimum(solution, console);
        Optional<Status> stop = optimal ? Optional.empty() : page.analyze(solver, solution, console);
        Optional<Sensitivity> sensitivity = Optional.empty();
        try {
            sensitivity = optimal ? Optional.of(Sensitivity.of(solution)) : Optional.empty();
        } catch (CancellationException inCrossover) {
            stop = Optional.of(StopText.statusOf(inCrossover));
        }
        PendingResult result;
        if (variability) {
            Variability ranges = sensitivity.isPresent()
                    ? showRanges(solution, sensitivity.get(), variables)
                    : new Variability(Map.of(), stop);
            stop = ranges.stoppedBy();
            result = results.prepare(
                    out -> VariabilityText.writeJson(solution, readTime(), ranges, out),
                    out -> VariabilityText.writeCsv(solution, ranges, out));
        } else {
            List<Handle> asked = Stream.<Handle>concat(constraints.stream(), variables.stream())
                    .toList();
            Report report = sensitivity.isPresent()
                    ? showSlopes(solution, sensitivity.get().withRoute(route), asked)
                    : new Report(List.of(), stop);
            stop = report.stoppedBy();
            result = results.prepare(
                    out -> ResponseText.writeJson(solution, readTime(), report, out),
                    out -> ResponseText.writeCsv(model, report.responses(), out));
        }
        if (optimal) {
            stop.ifPresent(this::reportStop);
        }
        return result.and(results.prepareStop(model.name(), optimal ? stop : StopText.unfinished(solution)))
                .and(page.end());
    }

    private void reportStop(Status stop) {
        Printer text = console.forPeople();
        text.line("This analysis is incomplete: " + StopText.cause(stop) + ".");
        text.flush();
        console.reportStop("the analysis", stop);
        page.addStop(Optional.of(stop));
    }

    private Variability showRanges(Solution solution, Sensitivity sensitivity, List<Variable> variables) {
        Variability found = sensitivity.variability(variables);
        long unknown = found.ranges().values().stream()
                .filter(range -> Double.isNaN(range.lower()) || Double.isNaN(range.upper()))
                .count();
        noteUnknown(unknown, "the ranges");
        Printer text = beginText(solution);
        VariabilityText.print(solution, found, text);
        if (namesNothing() && found.ranges().size() > LONG_LISTING) {
            text.line("To see fewer, use --columns with names or patterns such as 'flow*'.");
        }
        text.flush();
        return found;
    }

    /** The result is marked as stopped if any part was: the slopes, the page, basis ranging or the partition. */
    private Report showSlopes(Solution solution, Sensitivity sensitivity, List<Handle> asked) {
        Report report = report(solution.model(), sensitivity, asked);
        List<Parameter> shown =
                report.responses().stream().map(Response::parameter).toList();
        var stops = new ArrayList<Status>();
        report.stoppedBy().ifPresent(stops::add);
        page.add(sensitivity, report.responses(), console).ifPresent(stops::add);
        Printer text = beginText(solution);
        Report classical = ranging ? sensitivity.basisRanging(shown) : new Report(List.of(), Optional.empty());
        classical.stoppedBy().ifPresent(stops::add);
        if (binding && shown.isEmpty() && report.stoppedBy().isEmpty()) {
            text.line("None of these right-hand sides and bounds is binding.");
        } else {
            ResponseText.print(report.responses(), classical.responses(), top != null, text);
        }
        boolean narrowed = binding || top != null;
        if (partition) {
            List<Handle> handles =
                    narrowed ? shown.stream().map(Parameter::handle).distinct().toList() : asked;
            try {
                PartitionText.print(sensitivity, handles, text);
            } catch (CancellationException stopped) {
                stops.add(StopText.statusOf(stopped));
            } catch (IllConditionedException e) {
                console.report(Failure.of(e));
            }
        }
        if (namesNothing() && !narrowed && shown.size() > LONG_LISTING) {
            text.blankLine();
            text.line("That is " + Spelling.count(shown.size(), "parameter")
                    + ". To see fewer, use --top 20, --binding, or --rows and --columns with patterns such as 'cap*'.");
        }
        text.flush();
        return new Report(report.responses(), stops.stream().findFirst());
    }

    /** Analyses only the parameters that the options can let through. */
    private Report report(Model model, Sensitivity sensitivity, List<Handle> asked) {
        List<Parameter> parameters = asked.stream()
                .flatMap(handle -> Parameter.allOf(model, handle).stream())
                .filter(parameter -> !binding || sensitivity.isBinding(parameter))
                .toList();
        Integer count = top;
        Report report = sensitivity.report(
                count == null ? parameters : Effects.candidates(model, sensitivity, parameters, count));
        long unknown = report.responses().stream()
                .filter(response -> !response.isKnown())
                .count();
        noteUnknown(unknown, "the slopes");
        return count == null ? report : new Report(Effects.top(report.responses(), count), report.stoppedBy());
    }

    private Printer beginText(Solution solution) {
        Printer text = console.forPeople();
        text.line(solution.model().name() + ": optimal, objective " + Table.number(solution.objective(), 12));
        text.blankLine();
        return text;
    }

    private void noteUnknown(long unknown, String what) {
        if (unknown > 0) {
            console.report(new Failure(
                    "the model is too ill-conditioned to establish " + what + " of " + unknown + " of its "
                            + (variability ? "variables" : "parameters"),
                    ExitStatus.UNPROVED));
        }
    }
}

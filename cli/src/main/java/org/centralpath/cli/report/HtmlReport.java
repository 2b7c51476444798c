package org.centralpath.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.cli.execution.Interruption;
import org.centralpath.cli.results.Console;
import org.centralpath.cli.results.Failure;
import org.centralpath.cli.results.PendingResult;
import org.centralpath.cli.results.ResultFile;
import org.centralpath.cli.text.Escapes;
import org.centralpath.cli.text.Json;
import org.centralpath.cli.text.StopText;
import org.centralpath.core.text.Spelling;
import org.centralpath.sensitivity.Parameter;
import org.centralpath.sensitivity.Report;
import org.centralpath.sensitivity.Response;
import org.centralpath.sensitivity.Sensitivity;
import org.centralpath.solver.Explanation;
import org.centralpath.solver.Solver;
import org.centralpath.solver.SolverBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * One self-contained page about the solves of a command. This class gathers the data, and the page's script draws it.
 */
public final class HtmlReport {
    /** Each curve is a walk over its whole range, and more than these would not be looked at. */
    private static final int MOST_CURVES = 12;

    private static final int CURVES_OF_A_SOLVE = 3;

    /** A solve's page has the true slopes of so many limits: the first page of their table. */
    private static final int MOST_LIMITS = 20;

    /** The slopes on a solve's page may take this long, or as long as the solve did. */
    private static final long LEAST_ANALYSIS_NANOS = 3_000_000_000L;

    /** Joined in this order into one script. */
    private static final List<String> SCRIPTS =
            List.of("text", "tables", "charts", "plan", "prices", "causes", "diagnostics", "report");

    @Option(
            names = "--report",
            converter = ResultFile.class,
            paramLabel = "FILE.html",
            description = "Write a page with the answer, its tables and charts.")
    private @Nullable Path file;

    private final Trace trace = new Trace();
    private final List<Map<String, Object>> models = new ArrayList<>();
    private final Map<String, Object> section = new LinkedHashMap<>();
    private final List<Object> runs = new ArrayList<>();
    private boolean isProved;

    /** Of the current model, if it has an optimum. */
    private @Nullable Prices prices;

    private volatile BooleanSupplier isOverBudget = () -> false;

    /** Records the iterates, and lets the page stop its own analysis. */
    public SolverBuilder watch(SolverBuilder builder) {
        return file == null
                ? builder
                : builder.listener(trace).cancelWhen(() -> Interruption.wasRequested() || isOverBudget.getAsBoolean());
    }

    /** Starts the section of a model, before it is solved. */
    public void begin(Model model) {
        if (file == null) {
            return;
        }
        trace.begin(model);
        runs.clear();
        section.clear();
        prices = null;
        section.put("name", model.name());
        section.put("maximize", model.sense() == Sense.MAXIMIZE);
        section.put(
                "size",
                List.of(model.rowCount(), model.columnCount(), model.matrix().nonzeroCount()));
        section.put("objectives", model.objectiveCount());
        section.put("cells", Sparsity.CELLS);
        section.put("matrix", Sparsity.of(model.matrix()));
        if (model.columnCount() == 2) {
            section.put("plane", Diagnostics.plane(model));
        }
    }

    /** Ends the section of a model. One that fails before this is left off the page. */
    public PendingResult end() {
        var finished = new LinkedHashMap<>(section);
        if (prices != null) {
            finished.put("prices", prices.fields());
        }
        return file == null ? PendingResult.NONE : () -> models.add(finished);
    }

    /** Forgets the iterates of a solve that is not to be shown. */
    public void restart(Model model) {
        trace.begin(model);
    }

    /** Adds a solve. The page's answer is that of the first one with a proof, or else of the first. */
    public void add(String label, Solution solution) {
        if (file == null) {
            return;
        }
        runs.add(Diagnostics.run(label, solution, trace));
        section.put("runs", List.copyOf(runs));
        if (runs.size() == 1 || (!isProved && solution.status().isProved())) {
            setAnswer(solution);
        }
    }

    private void setAnswer(Solution solution) {
        Status status = solution.status();
        isProved = status.isProved();
        section.put("answerRun", runs.size() - 1);
        section.put("warnings", solution.warnings());
        section.remove("plan");
        if (solution.hasValues()) {
            var figures = new Figures(solution);
            section.put("plan", figures.fields());
            if (status == Status.OPTIMAL) {
                prices = new Prices(figures);
                section.put("laterObjectives", laterObjectives(solution));
            } else if (status == Status.UNBOUNDED) {
                section.put("ray", solution.improvingRay());
            }
        } else if (solution.crossedBounds().isPresent()) {
            section.put("crossed", solution.crossedBounds().get().name());
        } else {
            section.put("farkas", Causes.farkasRay(solution));
        }
    }

    /** For each, whether it is maximised, and its value. */
    private static List<Object> laterObjectives(Solution solution) {
        Model model = solution.model();
        return IntStream.range(1, model.objectiveCount())
                .<Object>mapToObj(
                        rank -> List.of(model.sense(rank) == Sense.MAXIMIZE, solution.value(model.objective(rank))))
                .toList();
    }

    /**
     * Adds what takes more work than the solve: the conflict of an infeasible model, or the true worth of what binds
     * at an optimum. If that fails, the page says so, and the answer stands.
     *
     * @return the user's limit or the Ctrl-C that cut this work short, which has been reported
     */
    public Optional<Status> analyze(Solver solver, Solution solution, Console console) {
        if (file == null) {
            return Optional.empty();
        }
        Optional<Status> stop = Optional.empty();
        try {
            if (solution.status() == Status.INFEASIBLE) {
                Explanation explanation = solver.explain(solution);
                add(solution.model(), explanation);
                stop = explanation.stoppedBy();
            } else if (prices != null) {
                priceLimits(prices, solution);
                // The page's own budget also cancels, but is no limit of the user's.
                stop = prices.stoppedBy().filter(status -> status != Status.CANCELLED || Interruption.wasRequested());
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            section.put("failure", Failure.of(e).message());
        }
        stop.ifPresent(status -> console.reportStop("the report", status));
        addStop(stop);
        return stop;
    }

    /** Says at the top of the model's section that the work after its solve was cut short, if it was. */
    public void addStop(Optional<Status> stop) {
        stop.ifPresent(status -> section.put("stopped", StopText.cause(status)));
    }

    /** Says at the top of the page that Ctrl-C has left these files unread. */
    public void addSkipped(List<String> files) {
        if (!files.isEmpty() && !models.isEmpty()) {
            models.get(0).put("skipped", files);
        }
    }

    private void priceLimits(Prices limits, Solution solution) {
        List<Parameter> dearest = limits.dearest(MOST_LIMITS);
        if (dearest.isEmpty()) {
            return;
        }
        if (!solution.hasBasis()) {
            limits.note("The prices are those of an interior optimum, which has no basis to analyse.");
            return;
        }
        long budget =
                Math.max(LEAST_ANALYSIS_NANOS, solution.statistics().solveTime().toNanos());
        long started = System.nanoTime();
        BooleanSupplier isLate = () -> System.nanoTime() - started > budget;
        try {
            Sensitivity sensitivity = Sensitivity.of(solution);
            isOverBudget = isLate;
            Report report = sensitivity.report(dearest);
            limits.noteStop(report.stoppedBy());
            List<Response> responses = report.responses();
            if (responses.size() < dearest.size()) {
                limits.note("The analysis was stopped after " + responses.size() + " of "
                        + Spelling.count(dearest.size(), "limit") + ".");
            }
            // Basis ranging takes no pivots, so it is done even when the time is spent.
            isOverBudget = () -> false;
            limits.addResponses(sensitivity, responses);
            isOverBudget = isLate;
            limits.addCurves(sensitivity, first(CURVES_OF_A_SOLVE, responses), alreadyOnThePage -> {});
        } finally {
            isOverBudget = () -> false;
        }
    }

    private static List<Response> first(int count, List<Response> responses) {
        return responses.subList(0, Math.min(count, responses.size()));
    }

    /** Adds the conflict and the relaxation of an infeasible model. */
    public void add(Model model, Explanation explanation) {
        if (file != null) {
            section.put("causes", Causes.of(model, explanation));
            addStop(explanation.stoppedBy());
        }
    }

    /** Adds how each entrant of a comparison did, for the table and the performance profile. */
    public void addContest(List<Map<String, Object>> entries) {
        section.put("contest", entries);
    }

    public boolean isWanted() {
        return file != null;
    }

    /**
     * Adds the responses that were asked for, and the value functions of the first of them.
     *
     * @return what cut this work short
     */
    public Optional<Status> add(Sensitivity sensitivity, List<Response> responses, Console console) {
        if (prices != null) {
            section.put("listsResponses", true);
            prices.addResponses(sensitivity, responses);
            prices.addCurves(sensitivity, first(MOST_CURVES, responses), console::report);
            return prices.stoppedBy();
        }
        return Optional.empty();
    }

    public void write(Console console) throws IOException {
        if (file == null || models.isEmpty()) {
            return;
        }
        var script = new StringBuilder();
        for (String name : SCRIPTS) {
            script.append(resource(name + ".js"));
        }
        // With no angle bracket left in the data, no name can end its script element.
        String page = resource("report.html")
                .replace("/*STYLE*/", resource("report.css"))
                .replace("/*SCRIPT*/", script)
                .replace("/*DATA*/", Escapes.inJson(Json.text(models)).replace("<", "\\u003c"));
        console.write(file, out -> out.write(page));
    }

    private static String resource(String name) throws IOException {
        return Resources.toString(Resources.getResource(HtmlReport.class, name), UTF_8);
    }
}

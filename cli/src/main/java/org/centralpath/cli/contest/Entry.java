package org.centralpath.cli.contest;

import com.google.common.math.Quantiles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.centralpath.NewtonStep;
import org.centralpath.Phase;
import org.centralpath.Solution;
import org.centralpath.Statistics;
import org.centralpath.Status;
import org.centralpath.cli.results.Failure;
import org.centralpath.core.control.Audit;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.text.Spelling;
import org.jspecify.annotations.Nullable;

/** How one entrant did on one model, over all its runs. */
public final class Entry {
    /** The fields of {@link #fields}, in order. */
    public static final List<String> FIELDS = List.of(
            "model",
            "entrant",
            "status",
            "solved",
            "objective",
            "iterations",
            "pivots",
            "backend",
            "factorNonzeros",
            "flops",
            "innerIterations",
            "refinementSteps",
            "kktResidual",
            "residual",
            "runs",
            "seconds",
            "presolveSeconds",
            "analysisSeconds",
            "interiorPointSeconds",
            "basisSeconds",
            "factorizeSeconds",
            "kktSolveSeconds",
            "notes");

    /** With these, the answer is another method's. */
    private static final List<String> TAKEOVERS = List.of("homogeneous", "simplex");

    private final String model;
    private final String label;
    private final Set<Audit.Part> varied;
    private final List<Statistics> runs = new ArrayList<>();
    private @Nullable Solution solution;
    private @Nullable Failure failure;
    private boolean runsCancelled;

    /** It earns no credit unless it uses all of {@code varied}. */
    Entry(String model, String label, Set<Audit.Part> varied) {
        this.varied = varied;
        this.model = model;
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** A run that is not timed stands until one that is replaces it. */
    void add(Solution finished, boolean isTimed) {
        solution = finished;
        if (isTimed) {
            runs.add(finished.statistics());
        }
    }

    /** Ctrl-C came before the last timed run. The answer stands, but the time may be that of a warm-up. */
    void cancelRuns() {
        runsCancelled = true;
    }

    public boolean runsWereCancelled() {
        return runsCancelled;
    }

    public void fail(Failure cause) {
        failure = cause;
        solution = null;
    }

    public Optional<Solution> solution() {
        return Optional.ofNullable(solution);
    }

    public Optional<Failure> failure() {
        return Optional.ofNullable(failure);
    }

    /** Whether it has proved an answer by itself. */
    boolean isSolved() {
        return solution != null
                && solution.status().isProved()
                && !wasRescued(solution.statistics())
                && !wasIdle(solution.statistics())
                && usedItsParts(solution.statistics());
    }

    private boolean usedItsParts(Statistics run) {
        return varied.stream().allMatch(((StatisticsCollector) run).audit::wasUsed);
    }

    private static boolean wasRescued(Statistics run) {
        return run.fallbacks().stream().anyMatch(TAKEOVERS::contains);
    }

    /** Presolve has left nothing to compare. */
    private static boolean wasIdle(Statistics run) {
        return run.backend().isEmpty()
                && run.simplexIterations() == 0
                && run.iterations() == 0
                && !run.reductions().isEmpty();
    }

    String status() {
        if (solution == null) {
            return "failed";
        }
        if (solution.status().isProved() && !isSolved()) {
            return wasRescued(solution.statistics())
                    ? "rescued"
                    : wasIdle(solution.statistics()) ? "presolved" : "unused";
        }
        return Spelling.of(solution.status());
    }

    /** The run of median time. */
    private Optional<Statistics> typical() {
        List<Statistics> sorted = runs.stream()
                .sorted(Comparator.comparing(Statistics::solveTime))
                .toList();
        return solution().map(last -> sorted.isEmpty() ? last.statistics() : sorted.get((sorted.size() - 1) / 2));
    }

    double seconds() {
        return seconds(Statistics::solveTime);
    }

    private double seconds(Function<Statistics, Duration> part) {
        return typical().map(run -> part.apply(run).toNanos() / 1e9).orElse(Double.NaN);
    }

    double objective() {
        return solution()
                .filter(last -> last.status() == Status.OPTIMAL)
                .map(Solution::objective)
                .orElse(Double.NaN);
    }

    /** The median over the iterations, before refinement. */
    double kktResidual() {
        double[] residuals = typical().stream()
                .flatMap(run -> run.steps().stream())
                .mapToDouble(NewtonStep::residualBefore)
                .toArray();
        return residuals.length == 0 ? Double.NaN : Quantiles.median().compute(residuals);
    }

    /** The failure, or the warnings and the fall-backs. */
    List<String> notes() {
        if (solution == null) {
            return failure().map(Failure::message).stream().toList();
        }
        var notes = new ArrayList<>(solution.warnings());
        List<String> fallbacks =
                solution.statistics().fallbacks().stream().distinct().toList();
        if (!fallbacks.isEmpty()) {
            notes.add("fall-backs ran: " + String.join(", ", fallbacks));
        }
        if (runsCancelled) {
            notes.add("cancelled after " + Spelling.count(runs.size(), "timed run"));
        }
        return notes;
    }

    Statistics counts() {
        return typical().orElseGet(StatisticsCollector::new);
    }

    /** For CSV, JSON and the report. */
    public Map<String, Object> fields() {
        Statistics counts = counts();
        List<Object> values = List.of(
                model,
                label,
                status(),
                isSolved(),
                objective(),
                counts.iterations(),
                counts.crossoverPivots() + counts.simplexIterations(),
                counts.backend().orElse(""),
                counts.factor().nonzeros(),
                counts.factor().flops(),
                counts.factor().innerIterations(),
                counts.steps().stream().mapToInt(NewtonStep::refinementSteps).sum(),
                kktResidual(),
                solution()
                        .filter(Solution::hasDuals)
                        .map(last -> last.residuals().max())
                        .orElse(Double.NaN),
                solution == null ? 0 : Math.max(1, runs.size()),
                seconds(),
                seconds(run -> run.time(Phase.PRESOLVE)),
                seconds(run -> run.time(Phase.ANALYSIS)),
                seconds(run -> run.time(Phase.INTERIOR_POINT)),
                seconds(run -> run.time(Phase.CROSSOVER).plus(run.time(Phase.SIMPLEX))),
                seconds(run -> total(run, NewtonStep::factorizeTime)),
                seconds(run -> total(run, NewtonStep::solveTime)),
                String.join("; ", notes()));
        var fields = new LinkedHashMap<String, Object>();
        IntStream.range(0, FIELDS.size()).forEach(k -> fields.put(FIELDS.get(k), values.get(k)));
        return fields;
    }

    private static Duration total(Statistics run, Function<NewtonStep, Duration> part) {
        return run.steps().stream().map(part).reduce(Duration.ZERO, Duration::plus);
    }
}

package org.centralpath.cli.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centralpath.Model;
import org.centralpath.Phase;
import org.centralpath.Residuals;
import org.centralpath.Solution;
import org.centralpath.Statistics;
import org.centralpath.cli.text.StepsJson;
import org.centralpath.core.text.Spelling;
import org.centralpath.solver.Solver;

/** What the page says about how a model was solved. */
final class Diagnostics {
    private Diagnostics() {}

    /** One solve: its outcome, its iterates, its linear algebra and its times. */
    static Map<String, Object> run(String label, Solution solution, Trace trace) {
        Statistics statistics = solution.statistics();
        var run = new LinkedHashMap<String, Object>();
        run.put("label", label);
        run.put("status", Spelling.of(solution.status()));
        if (solution.hasDuals()) {
            Residuals residuals = solution.residuals();
            run.put("objective", solution.objective());
            run.put("residuals", List.of(residuals.primal(), residuals.dual(), residuals.gap()));
        }
        run.put("iterations", statistics.iterations());
        run.put("backend", statistics.backend().orElse(""));
        run.put(
                "iterates",
                trace.steps.stream()
                        .map(s -> List.of(s.primalResidual(), s.dualResidual(), s.gap(), s.values()))
                        .toList());
        run.put("picture", trace.factor);
        run.put("steps", statistics.steps().stream().map(StepsJson::fields).toList());
        run.put(
                "nanos",
                Stream.concat(
                                EnumSet.range(Phase.PRESOLVE, Phase.CHECK).stream()
                                        .map(statistics::time),
                                Stream.of(statistics.solveTime()))
                        .map(Duration::toNanos)
                        .toList());
        var reductions = new ArrayList<Object>();
        statistics
                .reductions()
                .forEach((rule, n) -> reductions.add(
                        List.of(Spelling.dashed(rule), n.applications(), n.rows(), n.columns(), n.nonzeros())));
        run.put("reductions", reductions);
        return run;
    }

    /** The feasible region and the central path of a model of two variables. */
    static Map<String, Object> plane(Model model) {
        var strips = new ArrayList<double[]>(List.of(
                new double[] {1, 0, model.columnLower(0), model.columnUpper(0)},
                new double[] {0, 1, model.columnLower(1), model.columnUpper(1)}));
        for (int i = 0; i < model.rowCount(); i++) {
            strips.add(new double[] {
                model.matrix().get(i, 0), model.matrix().get(i, 1), model.rowLower(i), model.rowUpper(i)
            });
        }
        Solver solver = Solver.create();
        List<double[]> path = IntStream.range(-16, 24)
                .mapToObj(k -> solver.centralPoint(model, Math.pow(10, -k / 4.0)))
                .flatMap(Optional::stream)
                .toList();
        return Map.of(
                "axes",
                List.of(
                        model.variables().get(0).name(),
                        model.variables().get(1).name()),
                "strips",
                strips,
                "path",
                path);
    }
}

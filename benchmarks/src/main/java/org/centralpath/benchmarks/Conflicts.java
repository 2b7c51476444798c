package org.centralpath.benchmarks;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import org.centralpath.Model;
import org.centralpath.ModelEditor;
import org.centralpath.Status;
import org.centralpath.solver.Explanation;
import org.centralpath.solver.Solver;

/**
 * Explains infeasible models, and verifies each conflict by fresh solves: infeasible alone, feasible without any
 * member.
 */
public final class Conflicts {
    private Conflicts() {}

    /** Takes a folder of models. */
    public static void main(String[] arguments) throws IOException {
        Solver solver = Solver.builder().timeLimit(Duration.ofSeconds(60)).build();
        ModelFolder.read(Path.of(arguments[0])).forEach((name, model) -> {
            Explanation explanation = solver.explain(model);
            List<Explanation.Bound> conflict = explanation.conflict();
            Model alone = only(model, conflict);
            List<Model> tests = conflict.stream()
                    .map(bound -> only(
                            alone,
                            conflict.stream()
                                    .filter(other -> !other.equals(bound))
                                    .toList()))
                    .toList();
            boolean verified = solver.solve(alone).status() == Status.INFEASIBLE
                    && solver.solveAll(tests).stream()
                            .allMatch(outcome -> outcome.solution().status() == Status.OPTIMAL);
            System.out.printf(
                    Locale.ROOT,
                    "%-10s %5d bounds, %4d to relax, %s%n",
                    name,
                    conflict.size(),
                    explanation.relaxations().size(),
                    verified ? "verified" : "not verified");
        });
    }

    private static Model only(Model model, List<Explanation.Bound> bounds) {
        var ranges = new HashMap<List<Object>, double[]>();
        for (Explanation.Bound bound : bounds) {
            ranges.computeIfAbsent(List.of(bound.name(), bound.isConstraint()), key ->
                            new double[] {NEGATIVE_INFINITY, POSITIVE_INFINITY})[bound.isUpper() ? 1 : 0] =
                    bound.value();
        }
        ModelEditor editor = model.edit();
        for (int j = 0; j < model.columnCount(); j++) {
            double[] range = ranges.getOrDefault(
                    List.<Object>of(model.variable(j).name(), false),
                    new double[] {NEGATIVE_INFINITY, POSITIVE_INFINITY});
            editor.bounds(model.variable(j), range[0], range[1]).cost(model.variable(j), 0);
        }
        for (int i = 0; i < model.rowCount(); i++) {
            double[] range = ranges.get(List.<Object>of(model.constraint(i).name(), true));
            if (range == null) {
                editor.remove(model.constraint(i));
            } else {
                editor.bounds(model.constraint(i), range[0], range[1]);
            }
        }
        return editor.build();
    }
}

package org.centralpath.benchmarks;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centralpath.Handle;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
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
            Explanation explanation = solver.explain(solver.solve(model));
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
        ModelBuilder part = model.toBuilder().minimize(LinearExpression.zero());
        Set<Handle> used = bounds.stream().map(Explanation.Bound::handle).collect(Collectors.toSet());
        Stream.concat(model.variables().stream(), model.constraints().stream())
                .forEach(handle -> part.bounds(handle, NEGATIVE_INFINITY, POSITIVE_INFINITY));
        model.constraints().stream().filter(row -> !used.contains(row)).forEach(part::remove);
        bounds.forEach(bound -> new Explanation.Relaxation(bound, bound.value()).applyTo(part));
        return part.build();
    }
}

package org.centralpath.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centralpath.Constraint;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.testkit.RandomModels;
import org.centralpath.testkit.internal.ExactSolver;
import org.junit.jupiter.api.Test;

class ExplanationTest {
    /** The model without costs, with each bound that the function gives; NaN drops a bound. */
    private static Status statusWith(Model model, ToDoubleFunction<Explanation.Bound> value) {
        ModelBuilder editor = model.toBuilder().minimize(LinearExpression.zero());
        Stream.concat(model.variables().stream(), model.constraints().stream()).forEach(handle -> {
            double lower = value.applyAsDouble(new Explanation.Bound(handle, false, model.lower(handle)));
            double upper = value.applyAsDouble(new Explanation.Bound(handle, true, model.upper(handle)));
            editor.bounds(
                    handle,
                    Double.isNaN(lower) ? NEGATIVE_INFINITY : lower,
                    Double.isNaN(upper) ? POSITIVE_INFINITY : upper);
        });
        return ExactSolver.solve(editor.build()).status();
    }

    @Test
    void conflictsAreIrreducibleAndRelaxationsSufficeInExactArithmetic() {
        int explained = 0;
        for (int seed = 0; seed < 300; seed++) {
            Model model = RandomModels.degenerate(seed, 7, 5);
            Solution solution = Solver.create().solve(model);
            Explanation explanation = Solver.create().explain(solution);
            assertThat(explanation.runaways().isEmpty()).isEqualTo(solution.status() != Status.UNBOUNDED);
            List<Explanation.Bound> conflict = explanation.conflict();
            if (solution.status() == Status.INFEASIBLE) {
                explained++;
                assertThat(explanation.isIrreducible()).isTrue();
                assertThat(statusWith(model, b -> conflict.contains(b) ? b.value() : Double.NaN))
                        .isEqualTo(Status.INFEASIBLE);
                conflict.forEach(dropped -> assertThat(statusWith(
                                model, b -> conflict.contains(b) && !b.equals(dropped) ? b.value() : Double.NaN))
                        .isEqualTo(Status.OPTIMAL));
                Map<Explanation.Bound, Double> relaxed = explanation.relaxations().stream()
                        .collect(Collectors.toMap(Explanation.Relaxation::bound, Explanation.Relaxation::newValue));
                assertThat(statusWith(model, b -> relaxed.getOrDefault(b, b.value()) + (b.isUpper() ? 1e-9 : -1e-9)))
                        .isEqualTo(Status.OPTIMAL);
            }
        }
        assertThat(explained).isGreaterThan(10);
    }

    @Test
    void theSlightestInfeasibilityHasARelaxation() {
        ModelBuilder builder = Model.builder("slight");
        Variable x = builder.addVariable("x", 0.1 + 0.2, 0.3);
        Model crossed = builder.build();
        builder.bounds(x, NEGATIVE_INFINITY, 0)
                .addConstraint("steep", x.times(1e10).atLeast(5));
        Solver solver = Solver.create();
        for (Model model : List.of(crossed, builder.build())) {
            ModelBuilder relaxed = model.toBuilder();
            solver.explain(solver.solve(model)).relaxations().forEach(change -> change.applyTo(relaxed));
            assertThat(solver.solve(relaxed.build()).status()).isEqualTo(Status.OPTIMAL);
        }
    }

    private static List<String> relaxed(Model model, ToDoubleFunction<Explanation.Bound> weights) {
        return Solver.create().explain(Solver.create().solve(model), weights).relaxations().stream()
                .map(change -> change.bound().handle() + " " + change.newValue())
                .toList();
    }

    @Test
    void aRelaxationPrefersConstraintsAndFollowsWeights() {
        ModelBuilder builder = Model.builder("short");
        Variable x = builder.addVariable("x");
        Variable y = builder.addVariable("y");
        Constraint hours =
                builder.addConstraint("hours", x.times(100).plus(2, y).atMost(10));
        Constraint order = builder.addConstraint("order", y.atLeast(8));
        Model model = builder.build();
        assertThat(relaxed(model, Explanation::defaultWeight)).containsExactly("order 5.0");
        assertThat(relaxed(model, bound -> 1)).containsExactly("x -0.06");
        assertThat(relaxed(model, bound -> bound.handle().equals(order) ? 3 : Explanation.defaultWeight(bound)))
                .containsExactly("hours 16.0");
        assertThat(relaxed(
                        model,
                        bound ->
                                bound.handle() instanceof Constraint ? Explanation.PROTECTED : Explanation.LAST_RESORT))
                .containsExactly("x -0.06");
        Solution infeasible = Solver.create().solve(model);
        assertThat(Solver.create()
                        .explain(infeasible, bound -> Explanation.PROTECTED)
                        .hasProtectedConflict())
                .isTrue();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> relaxed(model, bound -> bound.handle().equals(hours) ? Double.NaN : 1))
                .withMessageContaining("constraint hours");
    }

    @Test
    void ofCrossedBoundsTheLighterGivesWay() {
        ModelBuilder builder = Model.builder("crossed");
        builder.addConstraint(
                "row",
                builder.addVariable("x", 5, 3).plus(builder.addVariable("y")).between(9, 7));
        Model model = builder.build();
        assertThat(relaxed(model, bound -> bound.isUpper() ? 2 : 1)).containsExactly("x 3.0", "row 7.0");
        assertThat(relaxed(model, bound -> bound.isUpper() ? 1 : Explanation.PROTECTED))
                .containsExactly("x 5.0", "row 9.0");
    }
}

package org.centralpath.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.centralpath.Model;
import org.centralpath.ModelEditor;
import org.centralpath.Status;
import org.centralpath.internal.Lp;
import org.centralpath.testkit.RandomModels;
import org.centralpath.testkit.internal.ExactSolver;
import org.junit.jupiter.api.Test;

class ExplanationTest {
    /** The model without costs, with each bound that the function gives; NaN drops a bound. */
    private static Status statusWith(Model model, ToDoubleFunction<Explanation.Bound> value) {
        Lp lp = Lp.of(model);
        ModelEditor editor = model.edit();
        for (int j = 0; j < lp.variables(); j++) {
            double lower = value.applyAsDouble(Explanation.Bound.of(model, lp, j, false));
            double upper = value.applyAsDouble(Explanation.Bound.of(model, lp, j, true));
            lower = Double.isNaN(lower) ? NEGATIVE_INFINITY : lower;
            upper = Double.isNaN(upper) ? POSITIVE_INFINITY : upper;
            if (j < lp.columns()) {
                editor.cost(model.variable(j), 0).bounds(model.variable(j), lower, upper);
            } else {
                editor.bounds(model.constraint(j - lp.columns()), lower, upper);
            }
        }
        return ExactSolver.solve(editor.build()).status();
    }

    @Test
    void conflictsAreIrreducibleAndRelaxationsSufficeInExactArithmetic() {
        int explained = 0;
        for (int seed = 0; seed < 300; seed++) {
            Model model = RandomModels.degenerate(seed, 7, 5);
            Explanation explanation = Solver.create().explain(model);
            assertThat(explanation.runaways().isEmpty())
                    .isEqualTo(explanation.solution().status() != Status.UNBOUNDED);
            List<Explanation.Bound> conflict = explanation.conflict();
            if (explanation.solution().status() == Status.INFEASIBLE) {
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
}

package org.centralpath.sensitivity;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.check.SolutionCheck;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.Lp;
import org.centralpath.solver.Explanation;
import org.centralpath.solver.Solver;
import org.centralpath.solver.SolverBuilder;
import org.centralpath.testkit.RandomModels;
import org.centralpath.testkit.internal.ExactSolver;
import org.centralpath.testkit.internal.Fraction;
import org.centralpath.testkit.internal.OtherUnits;

/** Every answer for a model in random units is that of exact arithmetic for the model in small integers. */
class AnyUnitsTest {
    /** Shorter than any piece of these models' optimal values, and exact even when added to a penalty. */
    private static final double STEP = 0x1p-20;

    private static final double PENALTY = 0x1p30;

    enum Hazard {
        NONE,
        PENALTIES,
        NOISE
    }

    private record Case(Model original, OtherUnits units, Model restated) {
        static Case of(long seed, Hazard hazard, int rows, int columns) {
            Model plain = RandomModels.degenerate(seed, rows, columns);
            Model original = hazard == Hazard.PENALTIES ? withPenalties(plain) : plain;
            var units = new OtherUnits(original, seed);
            return new Case(original, units, hazard == Hazard.NOISE ? units.withNoise() : units.model());
        }
    }

    /** Every other row may be violated, at a huge price. */
    private static Model withPenalties(Model model) {
        ModelBuilder soft = model.toBuilder();
        for (int i = 0; i < model.rowCount(); i += 2) {
            Variable violation = soft.addVariable("violation" + i, 0, POSITIVE_INFINITY);
            soft.cost(violation, Lp.sign(model) * PENALTY);
            soft.coefficient(model.constraints().get(i), violation, Double.isFinite(model.rowLower(i)) ? 1 : -1);
        }
        return soft.build();
    }

    @Property(tries = 600, seed = "1", shrinking = ShrinkingMode.OFF)
    void statusAndValue(@ForAll long seed, @ForAll Hazard hazard) {
        Case c = Case.of(seed, hazard, 6, 6);
        ExactSolver.Result exact = ExactSolver.solve(c.original);
        double value = exact.objective().toDouble();
        DoubleSummaryStatistics costs = IntStream.range(0, c.original.columnCount())
                .mapToDouble(j -> Math.abs(c.original.cost(j)))
                .filter(cost -> cost > 0)
                .summaryStatistics();
        for (SolverBuilder settings : List.of(
                Solver.builder(),
                Solver.builder().method("simplex"),
                Solver.builder().crossover(false))) {
            Solution solution = settings.build().solve(c.restated);
            assertThat(SolutionCheck.of(c.restated).proves(solution))
                    .isEqualTo(solution.status().isProved());
            if (hazard == Hazard.NOISE && solution.status() != exact.status()) {
                // A noise entry times a value of 1e20 can really change the status of the model as written.
                assertThat(solution.warnings())
                        .anyMatch(warning ->
                                warning.endsWith("without them the model is " + Spelling.of(exact.status())));
                continue;
            }
            assertThat(solution.status()).isEqualTo(exact.status());
            if (exact.status() == Status.OPTIMAL) {
                // A penalty multiplies the rounding of the data. Without a basis the gap is relative to the typical
                // cost.
                double error = solution.hasBasis() ? 1e-14 * costs.getMax() : 1e-5 * costs.getMin();
                assertThat(solution.objective() / c.units.objectiveFactor())
                        .isCloseTo(value, within((costs.getCount() == 0 ? 1e-14 : error) * (1 + Math.abs(value))));
            }
        }
    }

    @Property(tries = 120, seed = "2", shrinking = ShrinkingMode.OFF)
    void slopesAndLimits(@ForAll long seed, @ForAll Hazard hazard) {
        Case c = Case.of(seed, hazard, 3, 4);
        Solution solution = Solver.create().solve(c.restated);
        if (solution.status() == Status.OPTIMAL) {
            for (Route route : Route.values()) {
                for (Response response :
                        Sensitivity.of(solution).withRoute(route).report().responses()) {
                    assertSide(c, response.parameter(), response.down(), -1);
                    assertSide(c, response.parameter(), response.up(), 1);
                }
            }
        }
    }

    private static void assertSide(Case c, Parameter parameter, Response.Side side, int way) {
        double factor = c.units.factor(parameter.handle());
        double unit = parameter.kind() == Parameter.Kind.COST ? c.units.objectiveFactor() / factor : factor;
        double value = parameter.valueIn(c.original);
        Optional<Fraction> exact = ExactAnswers.meanSlope(c.original, parameter, value + way * STEP);
        String label = parameter + ", direction " + way + ": " + side;
        assertThat(side.isKnown()).as(label).isTrue();
        assertThat(side.slope().isPresent()).as(label).isEqualTo(exact.isPresent());
        if (exact.isEmpty()) {
            return;
        }
        double slope = exact.get().toDouble();
        assertThat(side.slope().getAsDouble() * unit / c.units.objectiveFactor())
                .as(label)
                .isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope))));
        double length = way * (side.limit() / unit - value);
        double inside = value + way * Math.min(length * (1 - 1e-5), 1e15);
        assertThat(ExactAnswers.meanSlope(c.original, parameter, inside))
                .as(label)
                .isEqualTo(exact);
        if (Double.isFinite(length)) {
            assertThat(ExactAnswers.meanSlope(c.original, parameter, value + way * length * (1 + 1e-5)))
                    .as(label)
                    .isNotEqualTo(exact);
        }
    }

    @Property(tries = 500, seed = "3", shrinking = ShrinkingMode.OFF)
    void conflictsAndLeastRelaxations(@ForAll long seed, @ForAll Hazard hazard) {
        Case c = Case.of(seed, hazard, 6, 3);
        Solver solver = Solver.create();
        Solution solution = solver.solve(c.restated);
        if (solution.status() != Status.INFEASIBLE) {
            return;
        }
        Explanation explanation = solver.explain(solution, bound -> 1);
        List<Explanation.Bound> conflict = explanation.conflict();
        assertThat(explanation.isIrreducible()).isTrue();
        assertThat(ExactAnswers.isFeasible(c.original, conflict)).isFalse();
        for (Explanation.Bound dropped : conflict) {
            assertThat(ExactAnswers.isFeasible(
                            c.original,
                            conflict.stream()
                                    .filter(other -> !other.equals(dropped))
                                    .toList()))
                    .isTrue();
        }
        double total = explanation.relaxations().stream()
                .mapToDouble(
                        change -> Math.abs(change.newValue() - change.bound().value()))
                .sum();
        double least = ExactAnswers.leastRelaxation(c.original, c.units::factor);
        assertThat(total).isCloseTo(least, within(1e-6 * least));
    }
}

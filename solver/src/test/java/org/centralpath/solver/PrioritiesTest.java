package org.centralpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.PiecewiseLinear;
import org.centralpath.Sense;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.check.SolutionCheck;
import org.centralpath.internal.Objectives;
import org.centralpath.testkit.RandomModels;
import org.centralpath.testkit.internal.ExactSolver;
import org.centralpath.testkit.internal.Fraction;
import org.centralpath.testkit.internal.OtherUnits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrioritiesTest {
    private static Model withObjectives(int seed) {
        var random = new SplittableRandom(seed);
        Model base = RandomModels.degenerate(seed, 5, 6);
        ModelBuilder builder = base.toBuilder();
        for (int k = 0; k < 2; k++) {
            LinearExpression sum = LinearExpression.sum(
                    base.variables(), x -> x.times(random.nextBoolean() ? random.nextInt(-2, 3) : 0));
            Objectives.add(builder, random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE, sum.plus(k));
        }
        return builder.build();
    }

    /** The reference pins each optimal value p/q by the row {@code q * objective = p}, which doubles hold exactly. */
    private static List<ExactSolver.Result> exactly(Model model) {
        var results = new ArrayList<ExactSolver.Result>();
        ModelBuilder pinned = model.toBuilder();
        for (int rank = 0; rank < model.objectiveCount(); rank++) {
            ExactSolver.Result result =
                    ExactSolver.solve(Objectives.set(pinned, model.sense(rank), model.objective(rank))
                            .build());
            results.add(result);
            if (result.status() != Status.OPTIMAL) {
                break;
            }
            Fraction value = result.objective();
            pinned.addConstraint(model.objective(rank)
                    .times(value.bottom().intValueExact())
                    .equalTo(value.top().intValueExact()));
        }
        return results;
    }

    /** The same model with its variables and objectives in units that are up to twelve decades apart. */
    private static Model inOtherUnits(Model model, OtherUnits units) {
        ModelBuilder builder = units.model().toBuilder();
        for (int rank = 1; rank < model.objectiveCount(); rank++) {
            Model alone = Objectives.alone(model, rank);
            LinearExpression sum =
                    LinearExpression.sum(model.variables(), x -> x.times(alone.cost(x) / units.factor(x)));
            Objectives.add(builder, alone.sense(), sum.plus(alone.offset()));
        }
        return builder.build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "mehrotra", "simplex"})
    void agreeWithTheExactSolverInAnyUnits(String method) {
        Solver solver = Solver.builder().method(method).build();
        int decisive = 0;
        int unboundedLater = 0;
        for (int seed = 0; seed < 250; seed++) {
            Model model = withObjectives(seed);
            List<ExactSolver.Result> expected = exactly(model);
            Status status = expected.get(expected.size() - 1).status();
            var units = new OtherUnits(model, seed);
            for (Model form : List.of(model, inOtherUnits(model, units))) {
                Solution solution = solver.solve(form);
                assertThat(solution.status()).as("seed %d", seed).isEqualTo(status);
                assertThat(SolutionCheck.of(form).proves(solution))
                        .as("seed %d", seed)
                        .isTrue();
                for (int rank = 0; status == Status.OPTIMAL && rank < 3; rank++) {
                    double unit = rank == 0 && form != model ? units.objectiveFactor() : 1;
                    assertThat(solution.value(form.objective(rank)) / unit)
                            .as("seed %d, rank %d", seed, rank)
                            .isCloseTo(expected.get(rank).objective().toDouble(), within(1e-9));
                }
            }
            if (status == Status.OPTIMAL) {
                double unguided = solver.solve(Objectives.alone(model, 0)).value(model.objective(1));
                decisive += Math.abs(unguided - expected.get(1).objective().toDouble()) > 1e-6 ? 1 : 0;
            }
            unboundedLater += status == Status.UNBOUNDED && expected.size() > 1 ? 1 : 0;
        }
        assertThat(decisive).isGreaterThan(20);
        assertThat(unboundedLater).isGreaterThan(5);
    }

    @Test
    void theSlightestPreferenceOutranksAnyLaterGain() {
        ModelBuilder builder = Model.builder("close");
        Variable x = builder.addVariable("x");
        Variable y = builder.addVariable("y");
        builder.addConstraint(x.plus(y).equalTo(1));
        builder.minimize(x.plus(1 + 1e-11, y)).thenMaximize(y.times(1e9));
        assertThat(Solver.create().solve(builder.build()).values()).containsExactly(1, 0);
    }

    @Test
    void followEditsAndSayWhatTheyOverrule() {
        ModelBuilder builder = Model.builder("even");
        Variable gone = builder.addVariable("gone");
        Variable x = builder.addVariable("x");
        Variable y = builder.addVariable("y");
        builder.addConstraint(x.plus(y).atMost(4));
        builder.maximize(x.plus(y)).thenMinimize(PiecewiseLinear.abs(x.minus(y).plus(gone)));
        builder.remove(gone).addVariable("new", 0, 0);
        Solution solution =
                Solver.builder().method("mehrotra").crossover(false).build().solve(builder.build());
        assertThat(solution.value(x)).isEqualTo(2);
        assertThat(solution.warnings()).anyMatch(warning -> warning.contains("crossover was on"));
        assertThat(builder.minimize(x).build().objectiveCount()).isOne();
    }

    @Test
    void aStopBetweenObjectivesIsNoOptimum() {
        Model network = RandomModels.network(1, 60, 300);
        Model model = network.toBuilder()
                .minimize(network.variables().get(0))
                .thenMinimize(network.objective(0))
                .build();
        var second = new AtomicBoolean();
        Solution solution = Solver.builder()
                .log(line -> second.compareAndSet(false, line.startsWith("Objective 2")))
                .cancelWhen(second::get)
                .build()
                .solve(model);
        assertThat(solution.status()).isEqualTo(Status.CANCELLED);
        assertThat(solution.warnings()).contains("the values are optimal for 1 of the 2 objectives");
    }
}

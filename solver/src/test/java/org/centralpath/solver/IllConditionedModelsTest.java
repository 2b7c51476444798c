package org.centralpath.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.centralpath.Constraint;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Sense;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.check.SolutionCheck;
import org.centralpath.formats.SolutionFile;
import org.centralpath.testkit.internal.ExactSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models whose answers lie below the tolerance, and what a solution says of its own accuracy. */
class IllConditionedModelsTest {
    /** Two lines that meet at {@code y = 1 / gap}, and leave nothing feasible before it. */
    private static Model wedge(double gap, Sense sense) {
        ModelBuilder builder = Model.builder("wedge");
        Variable x = builder.addVariable("x");
        Variable y = builder.addVariable("y");
        int side = sense == Sense.MINIMIZE ? 1 : -1;
        builder.addConstraint("a", x.minus(y).times(side).atLeast(side));
        builder.addConstraint("b", x.plus(-(1 + gap), y).times(side).atMost(0));
        return (sense == Sense.MINIMIZE ? builder.minimize(y) : builder.maximize(y)).build();
    }

    private static Model hilbert(int size) {
        ModelBuilder builder = Model.builder("hilbert");
        List<Variable> x = IntStream.range(0, size)
                .mapToObj(j -> builder.addVariable("x" + j, NEGATIVE_INFINITY, POSITIVE_INFINITY))
                .toList();
        for (int i = 0; i < size; i++) {
            LinearExpression row = LinearExpression.zero();
            for (int j = 0; j < size; j++) {
                row = row.plus(1.0 / (i + j + 1), x.get(j));
            }
            builder.addConstraint("r" + i, row.between(1, 1));
        }
        return builder.minimize(x.get(size - 1)).build();
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 30, 40})
    void aFarOptimumIsNeitherInfeasibleNorUnbounded(int exponent) {
        for (Sense sense : Sense.values()) {
            for (String method : List.of("auto", "simplex")) {
                Solution solution =
                        Solver.builder().method(method).build().solve(wedge(Math.scalb(1.0, -exponent), sense));
                assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
                assertThat(solution.objective()).isEqualTo(Math.scalb(1.0, exponent));
            }
        }
    }

    @Test
    void aRayThatLeaksIsNoProof() {
        assertThat(SolutionCheck.of(wedge(0x1p-40, Sense.MINIMIZE)).provesInfeasible(new double[] {1, -1}))
                .isFalse();
        assertThat(SolutionCheck.of(wedge(0, Sense.MINIMIZE)).provesInfeasible(new double[] {1, -1}))
                .isTrue();
    }

    @Test
    void refinementFindsTheExactOptimumAndTheSolutionWarnsOfItsFragility() throws IOException {
        Model model = hilbert(9);
        Solution solution = Solver.builder().presolve(false).build().solve(model);
        assertThat(solution.objective())
                .isCloseTo(ExactSolver.solve(model).objective().toDouble(), withinPercentage(1e-12));
        assertThat(solution.conditionEstimate().orElseThrow()).isGreaterThan(1e10);
        assertThat(solution.warnings()).isNotEmpty();

        var json = new StringWriter();
        SolutionFile.write(solution, json);
        Solution saved = SolutionFile.read(
                model, new ByteArrayInputStream(json.toString().getBytes(UTF_8)), "json");
        assertThat(saved.conditionEstimate()).isEqualTo(solution.conditionEstimate());
        assertThat(saved.warnings()).isEqualTo(solution.warnings());
    }

    @Test
    void aWellConditionedSolutionHasNoWarning() {
        Solution solution = Solver.create().solve(hilbert(2));
        assertThat(solution.conditionEstimate().orElseThrow()).isBetween(1.0, 100.0);
        assertThat(solution.warnings()).isEmpty();
    }

    @Test
    void aBoundThatIsTheRoundingOfAZeroDoesNotMakeAModelInfeasible() {
        ModelBuilder builder = Model.builder("leftover");
        Variable x = builder.addVariable("x");
        Variable y = builder.addVariable("y", 0, 5);
        builder.addConstraint("demand", x.plus(y).atLeast(1));
        Constraint stock = builder.addConstraint("stock", x.atMost(0.3 - (0.1 + 0.2)));
        assertThat(Solver.create().solve(builder.minimize(y).build()).objective())
                .isOne();
        assertThat(Solver.create().solve(builder.upper(stock, -1e-11).build()).status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void valuesThatCancelAtHugeBoundsLeaveTheObjectiveItsDigits() {
        ModelBuilder builder = Model.builder("boxed");
        Variable x = builder.addVariable("x", -1e15, 1e15);
        Variable y = builder.addVariable("y", -1e15, 1e15);
        builder.addConstraint("difference", x.minus(y).atLeast(0.01));
        assertThat(Verdicts.assertProved(Solver.create()
                                .solve(builder.minimize(x.minus(y)).build()))
                        .objective())
                .isEqualTo(0.01);
    }

    @Test
    void boundsThatStandForInfinityHideNoInfeasibility() {
        ModelBuilder builder = Model.builder("boxed");
        LinearExpression sum = LinearExpression.sum(IntStream.range(0, 5)
                .mapToObj(j -> builder.addVariable("x" + j, 0, 1e18))
                .toList());
        builder.addConstraint("negative", sum.atMost(-2));
        assertThat(Solver.create().solve(builder.minimize(sum).build()).status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void theEndsOfTheRangeOfDoublesGiveNoFalseOptimum() {
        ModelBuilder builder = Model.builder("extreme");
        Variable x = builder.addVariable("x");
        Constraint row = builder.addConstraint("row", x.atLeast(1));
        assertThat(Solver.create()
                        .solve(builder.maximize(x.times(1e-300)).build())
                        .status())
                .isEqualTo(Status.UNBOUNDED);
        assertThat(Solver.create().solve(builder.lower(row, 1e-300).build()).status())
                .isEqualTo(Status.NUMERICAL_TROUBLE);
        Model beyond =
                builder.coefficient(row, x, 1e-300).lower(row, 1e10).minimize(x).build();
        assertThat(Solver.create().solve(beyond).status()).isEqualTo(Status.NUMERICAL_TROUBLE);
    }

    @Test
    void noiseIsDroppedOnlyWhileTheAnswerHoldsWithIt() {
        ModelBuilder builder = Model.builder("noisy");
        Variable x = builder.addVariable("x");
        Variable y = builder.addVariable("y");
        builder.addConstraint("a", y.plus(Math.cos(Math.PI / 2), x).atMost(1));
        builder.addConstraint("b", x.plus(y).atLeast(1));
        var log = new ArrayList<String>();
        Solution harmless =
                Solver.builder().log(log::add).build().solve(builder.minimize(x).build());
        assertThat(log).anyMatch(line -> line.contains("rounding noise"));
        assertThat(Verdicts.assertRight(harmless).statistics().fallbacks()).isEmpty();

        Model bounded = builder.maximize(x).build();
        Solution decisive = Verdicts.assertRight(Solver.create().solve(bounded));
        assertThat(decisive.objective()).isCloseTo(1 / Math.cos(Math.PI / 2), withinPercentage(1e-12));
        assertThat(decisive.statistics().fallbacks()).containsExactly("keep-noise");
        assertThat(decisive.warnings()).anyMatch(warning -> warning.endsWith("without them the model is unbounded"));
        assertThat(Solver.builder().fallbacks(false).build().solve(bounded).status())
                .isEqualTo(Status.NUMERICAL_TROUBLE);
        assertThat(Solver.builder()
                        .keepNoise(true)
                        .fallbacks(false)
                        .build()
                        .solve(bounded)
                        .objective())
                .isEqualTo(decisive.objective());
    }

    @Test
    void aConflictThatRestsOnNoiseIsExplained() {
        ModelBuilder builder = Model.builder("noisy");
        Variable x = builder.addVariable("x", 1e18, 2e18);
        Variable y = builder.addVariable("y");
        Variable z = builder.addVariable("z", 1, 2);
        Constraint row = builder.addConstraint(
                "a", y.plus(z).plus(Math.cos(Math.PI / 2), x).atMost(3));
        builder.addConstraint("b", x.plus(y).plus(z).atLeast(1));
        Solution solution = Verdicts.assertRight(Solver.create().solve(builder.build()));

        assertThat(solution.statistics().fallbacks()).containsExactly("keep-noise");
        assertThat(Solver.create().explain(solution).conflict())
                .extracting(Explanation.Bound::handle)
                .contains(x, row);
    }
}

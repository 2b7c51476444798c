package org.centralpath.sensitivity;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.core.result.WarmStartData;
import org.centralpath.core.solve.Settings;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.solver.Solver;
import org.centralpath.testkit.RandomModels;
import org.centralpath.testkit.internal.ExactSolver;
import org.centralpath.testkit.internal.OtherUnits;
import org.junit.jupiter.api.Test;

/** The ranges of variables over all optima. */
class VariabilityTest {
    @Property(tries = 400, seed = "23", shrinking = ShrinkingMode.OFF)
    void rangesAreThoseOfExactArithmeticInAnyUnits(@ForAll long seed, @ForAll boolean crossover) {
        Model model = withFewerCosts(RandomModels.degenerate(seed, 4, 7), seed);
        if (ExactSolver.solve(model).status() != Status.OPTIMAL) {
            return;
        }
        var units = new OtherUnits(model, seed);
        Solver solver = Solver.builder().crossover(crossover).build();
        Map<Variable, Range> plain = rangesOf(solver.solve(model));
        Sensitivity restated = Sensitivity.of(solver.solve(units.model()));
        Map<Variable, Range> scaled = restated.variability(model.variables()).ranges();
        for (Variable x : model.variables()) {
            var exact = new Range(exactEnd(model, x, -1), exactEnd(model, x, 1));
            assertSame(plain.get(x), 1, exact);
            assertSame(scaled.get(x), units.factor(x), exact);
            assertSame(restated.range(x), units.factor(x), exact);
        }
    }

    @Property(tries = 100, seed = "24", shrinking = ShrinkingMode.OFF)
    void whatDoesNotBindHasNoSlope(@ForAll long seed) {
        Model model = new OtherUnits(RandomModels.degenerate(seed, 4, 5), seed).model();
        Solution solution = Solver.create().solve(model);
        if (solution.status() == Status.OPTIMAL) {
            Sensitivity sensitivity = Sensitivity.of(solution);
            for (Response response : sensitivity.report().responses()) {
                if (response.parameter().kind() != Parameter.Kind.COST
                        && !sensitivity.isBinding(response.parameter())) {
                    assertThat(response.down().slope()).hasValue(0);
                    assertThat(response.up().slope()).hasValue(0);
                }
            }
        }
    }

    @Test
    void aFewSolvesSettleWhatIsBlockedConstantOrAtABound() {
        ModelBuilder builder = Model.builder("settled");
        for (int k = 0; k < 50; k++) {
            Variable blocked = builder.addVariable("blocked" + k, 0, 1);
            Variable alsoBlocked = builder.addVariable("alsoBlocked" + k, 0, 1);
            builder.addConstraint("none" + k, blocked.plus(alsoBlocked).atMost(0));
            builder.addConstraint(
                    "one" + k, builder.addVariable("constant" + k, 0, 2).equalTo(1));
            builder.addVariable("boxed" + k, 0, 1);
        }
        Model model = builder.build();
        Solution solution = Solver.create().solve(model);
        Settings settings = WarmStartData.of(solution).orElseThrow().settings();
        try (var resources = new SolveResources(settings)) {
            var ranges = new OptimalRanges(new Vertex(solution, settings), resources);
            ranges.find(IntStream.range(0, model.columnCount()).toArray());
            assertThat(IntStream.range(0, 4).mapToObj(j -> ranges.range(j).orElseThrow()))
                    .containsExactly(new Range(0, 0), new Range(0, 0), new Range(1, 1), new Range(0, 1));
            assertThat(ranges.solves()).isEqualTo(2);
        }
    }

    @Test
    void aRangeCanBeUnbounded() {
        ModelBuilder builder = Model.builder("loop");
        Variable forth = builder.addVariable("forth", 0, POSITIVE_INFINITY);
        Variable back = builder.addVariable("back", NEGATIVE_INFINITY, 0);
        builder.addConstraint("net", forth.plus(back).equalTo(2));
        assertThat(rangesOf(Solver.create().solve(builder.build())).values())
                .containsExactly(new Range(2, POSITIVE_INFINITY), new Range(NEGATIVE_INFINITY, 0));
    }

    @Test
    void threadsChangeNoBitAndACancelledRunKeepsWhatIsFinished() {
        Model model = RandomModels.network(1, 300, 600).toBuilder()
                .minimize(LinearExpression.zero())
                .build();
        var checksLeft = new AtomicLong(Long.MAX_VALUE);
        Solution solution = Solver.builder()
                .threads(1)
                .cancelWhen(() -> checksLeft.decrementAndGet() < 0)
                .build()
                .solve(model);
        Sensitivity sensitivity = Sensitivity.of(solution);
        checksLeft.set(Long.MAX_VALUE);
        Variability whole = sensitivity.variability(model.variables());
        assertThat(whole.stoppedBy()).isEmpty();
        assertThat(rangesOf(Solver.builder().threads(3).build().solve(model))).isEqualTo(whole.ranges());

        checksLeft.set((Long.MAX_VALUE - checksLeft.get()) / 2);
        Variability part = sensitivity.variability(model.variables());
        assertThat(part.stoppedBy()).hasValue(Status.CANCELLED);
        assertThat(part.ranges().size()).isBetween(1, model.columnCount() - 1);
        assertThat(whole.ranges()).containsAllEntriesOf(part.ranges());
    }

    private static Map<Variable, Range> rangesOf(Solution solution) {
        return Sensitivity.of(solution)
                .variability(solution.model().variables())
                .ranges();
    }

    /** Without most of its costs a model has many optima. */
    private static Model withFewerCosts(Model model, long seed) {
        var random = new SplittableRandom(seed);
        ModelBuilder builder = model.toBuilder();
        int kept = random.nextInt(1, 5);
        model.variables().stream().filter(x -> random.nextInt(4) >= kept).forEach(x -> builder.cost(x, 0));
        return builder.build();
    }

    /** The exact solver's end, with the objective held at its optimum by a row that is multiplied to whole numbers. */
    private static double exactEnd(Model model, Variable x, int way) {
        double optimum = ExactSolver.solve(model).objective().toDouble() - model.offset();
        int denominator = IntStream.iterate(1, d -> d + 1)
                .filter(d -> Math.abs(d * optimum - Math.rint(d * optimum)) < 1e-9)
                .findFirst()
                .orElseThrow();
        LinearExpression objective = LinearExpression.zero();
        for (Variable other : model.variables()) {
            objective = objective.plus(denominator * model.cost(model.indexOf(other)), other);
        }
        ModelBuilder face = model.toBuilder();
        face.addConstraint("optimal", objective.equalTo(Math.rint(denominator * optimum)));
        ExactSolver.Result end = ExactSolver.solve(face.maximize(x.times(way)).build());
        assertThat(end.status()).isIn(Status.OPTIMAL, Status.UNBOUNDED);
        return way * (end.status() == Status.OPTIMAL ? end.objective().toDouble() : POSITIVE_INFINITY);
    }

    private static void assertSame(Range found, double unit, Range exact) {
        assertThat(found.lower() / unit).isCloseTo(exact.lower(), within(1e-10));
        assertThat(found.upper() / unit).isCloseTo(exact.upper(), within(1e-10));
    }
}

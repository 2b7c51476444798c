package org.centralpath.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.centralpath.Constraint;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.testkit.RandomModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResolveTest {
    private final List<String> log = new ArrayList<>();
    private final Solver solver = Solver.builder().log(log::add).build();
    private final Model network = RandomModels.network(1, 300, 1500);

    private Solution resolve(ModelBuilder changed, Solution earlier) {
        log.clear();
        return solver.solve(changed.build(), WarmStart.basisOf(earlier));
    }

    @Property(tries = 150, seed = "21")
    void aChainOfEditsAgreesWithTheExactSolver(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        Solution last = solver.solve(RandomModels.degenerate(seed, 5, 7));
        for (int step = 0; step < 12; step++) {
            Solution next = Verdicts.assertRight(resolve(RandomEdits.edit(last.model(), random, step), last));
            assertThat(next.statistics().fallbacks()).doesNotContain("no-warm-start");
            last = next.status() == Status.OPTIMAL || random.nextInt(3) == 0 ? next : last;
        }
    }

    @Test
    void aTinyViolationIsNotHiddenByTheNumbersThatAChangeRemoves() {
        ModelBuilder builder = Model.builder("cancelling");
        Variable a = builder.addVariable("a", 1e6, 1e6);
        Variable b = builder.addVariable("b", 1e6, 1e6);
        Variable x = builder.addVariable("x");
        builder.addConstraint("rest", x.minus(a).plus(b).equalTo(-1e-10));
        builder.minimize(x.plus(1));
        Solution first = solver.solve(builder.build());
        assertThat(first.status()).isEqualTo(Status.OPTIMAL);
        assertThat(resolve(builder.bounds(a, 0, 0).bounds(b, 0, 0), first).status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e9, 1e12, 1e15})
    void aNumberThatWasZeroForAWhileCountsAgain(double huge) {
        ModelBuilder builder = Model.builder("returning");
        Variable x = builder.addVariable("x");
        Variable y = builder.addVariable("y", NEGATIVE_INFINITY, POSITIVE_INFINITY);
        builder.cost(builder.addVariable("penalty", 0, 1), huge).cost(x, -1e-3);
        builder.addVariable("stock", huge, 2 * huge);
        builder.addConstraint("range", x.between(1, 5));
        Constraint level = builder.addConstraint("level", y.equalTo(2));
        Solution first = solver.solve(builder.cost(y, -1).build());
        builder.cost(x, 0).bounds(level, 0, 0).addVariable("new", 0, 1);
        Solution without = resolve(builder, first);

        assertThat(resolve(without.model().toBuilder().cost(x, 1e-3), without).value(x))
                .isEqualTo(1);
        assertThat(resolve(without.model().toBuilder().bounds(level, 1e-6, 1e-6), without)
                        .value(y))
                .isEqualTo(1e-6);
    }

    @Test
    void aStartGivesTheBitsOfItsBareBasisHoweverOftenItIsUsed() {
        Solution parent = resolve(withDearerArcs(network, 0), solver.solve(network));
        ModelBuilder child = withDearerArcs(parent.model(), 1);
        Solution first = resolve(child, parent);
        resolve(withDearerArcs(parent.model(), 2), parent);

        assertThat(first.statistics().simplexIterations()).isGreaterThan(10);
        for (Solution again :
                List.of(resolve(child, parent), solver.solve(child.build(), WarmStart.of(parent.basis())))) {
            assertThat(again.values()).containsExactly(first.values());
            assertThat(again.duals()).containsExactly(first.duals());
            assertThat(again.statistics().simplexIterations())
                    .isEqualTo(first.statistics().simplexIterations());
        }
    }

    private static ModelBuilder withDearerArcs(Model model, int first) {
        ModelBuilder editor = model.toBuilder();
        for (int j = first; j < model.columnCount(); j += 20) {
            editor.cost(model.variables().get(j), 2 * model.cost(j));
        }
        return editor;
    }

    @Test
    void threadsShareOneStart() {
        Solver quiet = Solver.create();
        WarmStart start = WarmStart.basisOf(quiet.solve(network));
        IntToDoubleFunction optimum = j -> quiet.solve(
                        network.toBuilder()
                                .cost(network.variables().get(j), 0.9 * network.cost(j))
                                .build(),
                        start)
                .objective();
        assertThat(IntStream.range(0, 300).parallel().mapToDouble(optimum).toArray())
                .containsExactly(IntStream.range(0, 300).mapToDouble(optimum).toArray());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1e6})
    void anInfeasibleResolveKeepsItsBasis(double lower) {
        Solution optimal = solver.solve(network);
        Variable arc = network.variables().get(7);
        double upper = lower < 0 ? -2 : lower;
        Solution infeasible = resolve(network.toBuilder().bounds(arc, lower, upper), optimal);
        Solution back = resolve(network.toBuilder(), infeasible);

        assertThat(infeasible.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(infeasible.hasBasis()).isFalse();
        assertThat(back.objective()).isCloseTo(optimal.objective(), withinPercentage(1e-9));
        assertThat(back.statistics().fallbacks()).isEmpty();
        assertThat(back.statistics().simplexIterations()).isLessThan(network.rowCount() / 3);
    }

    @Test
    void aStoppedSolveGoesOnWhereItWas() {
        Solver simplex = Solver.builder().method("simplex").build();
        long all = simplex.solve(network).statistics().simplexIterations();
        Solution stopped =
                simplex.toBuilder().iterationLimit(all * 9 / 10).build().solve(network);
        Solution rest = Verdicts.assertProved(resolve(network.toBuilder(), stopped));

        assertThat(stopped.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(rest.statistics().simplexIterations()).isBetween(1L, all / 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"simplex", "homogeneous"})
    void aColdSolveThatFindsARayLeavesABasis(String method) {
        ModelBuilder editor = network.toBuilder();
        LinearExpression cost = LinearExpression.sum(network.variables().stream()
                .map(arc -> arc.times(network.cost(arc)))
                .toList());
        double optimum = solver.solve(network).objective();
        Constraint budget = editor.addConstraint("budget", cost.atMost(0.99 * optimum));
        Solution infeasible = Solver.builder().method(method).build().solve(editor.build());
        Solution relaxed = resolve(editor.upper(budget, 1.01 * optimum), infeasible);

        assertThat(infeasible.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(relaxed.objective()).isCloseTo(optimum, withinPercentage(1e-9));
        assertThat(relaxed.statistics().fallbacks()).isEmpty();
        assertThat(relaxed.statistics().iterations()).isZero();
    }

    @Test
    void aStartThatIsMissingIsReported() {
        Solution interior = Solver.builder().crossover(false).build().solve(network);
        assertThat(resolve(network.toBuilder(), interior).statistics().fallbacks())
                .containsExactly("no-warm-start");
        assertThat(log).anyMatch(line -> line.contains("cold") && line.contains("crossover off"));
    }
}

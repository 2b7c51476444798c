package org.centralpath.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.centralpath.Constraint;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Sense;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.check.SolutionCheck;
import org.centralpath.internal.Lp;
import org.centralpath.internal.Objectives;
import org.centralpath.testkit.RandomModels;
import org.centralpath.testkit.internal.ExactSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IncrementalSolverTest {
    private final List<String> log = new ArrayList<>();
    private final Solver solver = Solver.builder().log(log::add).build();
    private final Model network = RandomModels.network(1, 300, 1500);

    private static void edit(IncrementalSolver lp, SplittableRandom random, int step) {
        Model model = lp.model();
        Variable x = model.variables().get(random.nextInt(model.columnCount()));
        Constraint row = model.constraints().get(random.nextInt(model.rowCount()));
        Handle either = random.nextBoolean() ? x : row;
        double number = random.nextInt(-6, 7) / 2.0;
        switch (random.nextInt(9)) {
            case 0 -> lp.setBounds(either, NEGATIVE_INFINITY, model.upper(either));
            case 1 -> lp.setBounds(either, model.lower(either), POSITIVE_INFINITY);
            case 2, 3 -> lp.setBounds(either, number, number + random.nextInt(-1, 8));
            case 4, 5 -> lp.setCost(x, number);
            case 6 ->
                lp.addConstraint(
                        "cut" + step, x.times(3).plus(model.variables().get(0)).atMost(Math.abs(number)));
            case 7 -> lp.addVariable("column" + step, 0, 5, number, Map.of(row, 2.0));
            default -> {
                if (Math.min(model.rowCount(), model.columnCount()) > 2) {
                    lp.remove(either);
                    if (either instanceof Constraint && random.nextBoolean()) {
                        lp.addConstraint(either.name(), x.atLeast(-Math.abs(number)));
                    }
                }
            }
        }
    }

    @Property(tries = 150, seed = "30")
    void aChainOfChangesAgreesWithTheExactSolver(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        IncrementalSolver lp = solver.incremental(RandomModels.degenerate(seed, 5, 7));
        for (int step = 0; step < 40; step++) {
            if (random.nextInt(3) > 0) {
                assertResult(lp, lp.solve());
            }
            edit(lp, random, step);
        }
        Verdicts.assertRight(lp.solution());
    }

    private static void assertResult(IncrementalSolver lp, Status status) {
        Model model = lp.model();
        ExactSolver.Result exact = ExactSolver.solve(model);
        SolutionCheck check = SolutionCheck.of(model);
        assertThat(status).isEqualTo(exact.status());
        if (status == Status.OPTIMAL) {
            assertThat(lp.objective()).isCloseTo(exact.objective().toDouble(), within(1e-7));
            assertThat(check.provesOptimal(
                            numbers(model.variables(), lp::value), numbers(model.constraints(), lp::dual)))
                    .isTrue();
            assertTableau(lp, model);
        } else if (status == Status.INFEASIBLE) {
            Map<Handle, Double> ray = lp.ray();
            assertThat(
                            ray.isEmpty()
                                    ? Lp.crossedHandle(model).isPresent()
                                    : check.provesInfeasible(
                                            numbers(model.constraints(), row -> ray.getOrDefault(row, 0.0))))
                    .isTrue();
        } else {
            Map<Handle, Double> ray = lp.ray();
            assertThat(check.provesUnbounded(
                            lp.solution().values(), numbers(model.variables(), x -> ray.getOrDefault(x, 0.0))))
                    .isTrue();
        }
    }

    private static double[] numbers(List<? extends Handle> handles, ToDoubleFunction<Handle> number) {
        return handles.stream().mapToDouble(number).toArray();
    }

    /** A row of the tableau holds at any point, feasible or not. */
    private static void assertTableau(IncrementalSolver lp, Model model) {
        double[] point = Lp.of(model)
                .values(new SplittableRandom(1)
                        .doubles(model.columnCount(), -5, 5)
                        .toArray());
        List<Handle> basic = IntStream.range(0, point.length)
                .mapToObj(j -> Lp.handle(model, j))
                .filter(lp::isBasic)
                .toList();
        assertThat(basic).hasSize(model.rowCount());
        for (Handle handle : basic) {
            Map<Handle, Double> row = lp.tableauRow(handle);
            assertThat(row.keySet()).noneMatch(lp::isBasic);
            assertThat(row.entrySet().stream()
                            .mapToDouble(entry -> entry.getValue() * point[Lp.position(model, entry.getKey())])
                            .sum())
                    .isCloseTo(point[Lp.position(model, handle)], within(1e-9));
        }
    }

    private IncrementalSolver solvedNetwork() {
        IncrementalSolver lp = solver.incremental(network);
        assertThat(lp.solve()).isEqualTo(Status.OPTIMAL);
        log.clear();
        return lp;
    }

    private void closeBusyArcs(IncrementalSolver lp, int count) {
        network.variables().stream()
                .filter(arc -> lp.isBasic(arc) && lp.value(arc) > 1)
                .limit(count)
                .toList()
                .forEach(arc -> lp.setBounds(arc, 0, 1));
    }

    @Test
    void smallChangesOfEveryKindCostAFewPivotsAndNoOrdinarySolve() {
        IncrementalSolver lp = solvedNetwork();
        Variable arc =
                network.variables().stream().filter(lp::isBasic).findFirst().orElseThrow();
        double optimum = lp.objective();
        List<Runnable> changes = List.of(
                () -> lp.setBounds(arc, 0, 0),
                () -> lp.setBounds(arc, 0, network.upper(arc)),
                () -> lp.setCost(arc, 500),
                () -> lp.setCost(arc, network.cost(arc)),
                () -> lp.addConstraint("cut", arc.atMost(0)),
                () -> lp.remove(lp.model().findConstraint("cut").orElseThrow()),
                () -> lp.addVariable(
                        "bypass",
                        0,
                        1,
                        -500,
                        Map.of(
                                network.constraints().get(0),
                                1.0,
                                network.constraints().get(1),
                                -1.0)),
                () -> lp.remove(lp.model().findVariable("bypass").orElseThrow()));
        for (int k = 0; k < changes.size(); k++) {
            long before = lp.simplexIterations();
            changes.get(k).run();
            assertThat(lp.solve()).isEqualTo(Status.OPTIMAL);
            assertThat(lp.simplexIterations() - before)
                    .as("pivots after change %d", k)
                    .isBetween(1L, 40L);
            assertThat(Math.abs(lp.objective() - optimum) < 1e-6).isEqualTo(k % 2 == 1);
        }
        assertThat(log).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Sense.class)
    void aCutoffEndsTheSolveEarlyAndOnlyIfTheOptimumIsWorse(Sense sense) {
        double sign = sense == Sense.MINIMIZE ? 1 : -1;
        Model model = Objectives.set(
                        network.toBuilder(), sense, network.objective(0).times(sign))
                .build();
        IncrementalSolver full = solver.incremental(model);
        IncrementalSolver cut = solver.incremental(model);
        full.solve();
        cut.solve();
        double before = full.objective();
        long first = full.simplexIterations();
        closeBusyArcs(full, 30);
        closeBusyArcs(cut, 30);
        full.solve();

        assertThat(cut.solve(before + 0.1 * (full.objective() - before))).isEmpty();
        assertThat(cut.simplexIterations() - first).isLessThan((full.simplexIterations() - first) / 2);
        assertThatIllegalStateException().isThrownBy(cut::objective).withMessageContaining("cut off");
        assertThat(cut.solve(full.objective() - sign)).isEmpty();
        assertThat(cut.solve(full.objective() + sign)).contains(Status.OPTIMAL);
        assertThat(cut.objective()).isCloseTo(full.objective(), withinPercentage(1e-9));
    }

    @Test
    void askingForASolutionChangesNoLaterAnswer() {
        IncrementalSolver watched = solvedNetwork();
        IncrementalSolver unwatched = solvedNetwork();
        for (int round = 0; round < 5; round++) {
            closeBusyArcs(watched, 4);
            closeBusyArcs(unwatched, 4);
            watched.solve();
            unwatched.solve();
            Solution solution = Verdicts.assertProved(watched.solution());
            assertThat(solution.objective()).isCloseTo(watched.objective(), withinPercentage(1e-9));
            assertThat(solution.statistics().simplexIterations()).isZero();
            assertThat(numbers(network.variables(), watched::value))
                    .containsExactly(numbers(network.variables(), unwatched::value));
        }
    }

    @Test
    void aSolveThatALimitStopsGoesOnAtTheNextCall() {
        IncrementalSolver lp =
                Solver.builder().method("simplex").iterationLimit(100).build().incremental(network);
        int calls = 1;
        for (Status status = lp.solve(); status != Status.OPTIMAL; status = lp.solve()) {
            assertThat(status).isEqualTo(Status.ITERATION_LIMIT);
            assertThat(++calls).isLessThan(30);
        }
        assertThat(calls).isGreaterThan(2);
        assertThat(lp.objective()).isCloseTo(solver.solve(network).objective(), withinPercentage(1e-9));
    }

    @Test
    void aNumberFarBelowTheModelsUnitsLeadsToNewOnes() {
        ModelBuilder builder = Model.builder("units");
        Variable x = builder.addVariable("x", 0, 1);
        Constraint least = builder.addConstraint("least", x.atLeast(0));
        IncrementalSolver lp = solver.incremental(builder.minimize(x).build());
        lp.solve();
        lp.setBounds(least, 1e-11, POSITIVE_INFINITY);

        assertThat(lp.solve()).isEqualTo(Status.OPTIMAL);
        assertThat(lp.value(x)).isEqualTo(1e-11);
        assertThat(log).anyMatch(line -> line.contains("making an ordinary solve"));
    }

    @Test
    void misuseIsRefusedAndLosesNothing() {
        IncrementalSolver lp = solver.incremental(network);
        Variable arc = network.variables().get(0);
        assertThatIllegalStateException().isThrownBy(lp::objective).withMessageContaining("solve it first");
        lp.solve();
        double optimum = lp.objective();
        Handle nonbasic = network.variables().stream()
                .filter(x -> !lp.isBasic(x))
                .findFirst()
                .orElseThrow();

        assertThatIllegalStateException().isThrownBy(lp::ray).withMessageContaining("ended as optimal");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> lp.tableauRow(nonbasic))
                .withMessageContaining("not basic");
        assertThatIllegalArgumentException().isThrownBy(() -> lp.solve(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> lp.setCost(arc, Double.NaN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> lp.addVariable(
                        "bad", 0, 1, 0, Map.of(network.constraints().get(0), Double.NaN)));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        solver.incremental(network.toBuilder().thenMinimize(arc).build()))
                .withMessageContaining("one objective");
        assertThat(lp.model().columnCount()).isEqualTo(network.columnCount());
        assertThat(lp.objective()).isEqualTo(optimum);
    }

    @Test
    void aRowThatHasLostItsHugeEntryStillCounts() {
        ModelBuilder builder = Model.builder("huge");
        Variable x = builder.addVariable("x", 0, 4);
        Variable y = builder.addVariable("y", 0, 1);
        builder.addConstraint("sum", x.plus(y).atMost(9));
        IncrementalSolver lp = solver.incremental(builder.maximize(x).build());
        lp.solve();
        Constraint cut = lp.addConstraint("cut", x.plus(-0x1p40, y).atMost(2));
        lp.solve();
        lp.remove(y);
        assertResult(lp, lp.solve());
        assertThat(lp.objective()).isEqualTo(2);
        lp.setBounds(cut, 3, 3);
        assertResult(lp, lp.solve());
    }
}

package org.centralpath.solver.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.solver.Solver;
import org.centralpath.solver.WarmStart;
import org.centralpath.testkit.RandomModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScenariosTest {
    private static final Solver SOLVER = Solver.builder().threads(3).build();
    private static final Model PLANT = plant();

    private static Model plant() {
        ModelBuilder builder = Model.builder("plant");
        Variable doors = builder.addVariable("doors", 0, 4);
        Variable windows = builder.addVariable("windows", 0, 6);
        builder.addConstraint("line", doors.times(3).plus(2, windows).atMost(18));
        builder.lower(builder.addConstraint("range", doors.plus(windows).atMost(100)), 1);
        return builder.maximize(doors.times(3).plus(5, windows)).build();
    }

    private static Scenarios prepare(Solver solver, Solution base) {
        return Scenarios.of(solver, base)
                .reporting(base.model().variables(), base.model().constraints());
    }

    private static Scenario scenario(Change... changes) {
        return Scenario.of("s", List.of(changes));
    }

    private static List<ScenarioOutcome> solveAll(Scenarios scenarios, List<Scenario> all) {
        var outcomes = new ArrayList<ScenarioOutcome>();
        scenarios.solveAll(all.stream(), outcomes::add);
        return outcomes;
    }

    private static String bits(ScenarioOutcome outcome) {
        return outcome + Arrays.toString(outcome.values()) + Arrays.toString(outcome.duals()) + outcome.warnings();
    }

    @ParameterizedTest
    @CsvSource({
        "cost,doors,'',4,38",
        "rhs,line,'',21,39",
        "ROW_UPPER,line,'',12,30",
        "row lower,range,'',8,36",
        "columnLower,doors,'',4,27",
        "columnUpper,windows,'',Infinity,45",
        "coefficient,line,doors,2,39"
    })
    void eachKindChangesItsNumber(String kind, String name, String column, double value, double objective) {
        ScenarioOutcome outcome =
                prepare(SOLVER, SOLVER.solve(PLANT)).solve(scenario(new Change(kind, name, column, value)));
        assertThat(outcome.objective()).isCloseTo(objective, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "costs,doors,'',1,did you mean 'cost'", "cost,door,'',1,did you mean 'doors'", "rhs,doors,'',1,no row named",
        "cost,doors,'',NaN,cost of variable 'doors'", "rhs,range,'',1,is ranged", "rowUpper,line,'',1,changed twice",
        "coefficient,line,'',1,needs the name", "cost,doors,line,1,takes no column"
    })
    void aBadScenarioHasItsCauseAndLosesNoOther(String kind, String name, String column, double value, String cause) {
        var overtime = new Change("rhs", "line", 21);
        List<ScenarioOutcome> outcomes = solveAll(
                prepare(SOLVER, SOLVER.solve(PLANT)),
                List.of(scenario(), scenario(overtime, new Change(kind, name, column, value)), scenario(overtime)));
        assertThat(outcomes).extracting(ScenarioOutcome::objective).containsExactly(36.0, Double.NaN, 39.0);
        assertThat(outcomes.get(1).status()).isEmpty();
        assertThat(outcomes.get(1).failure().orElseThrow()).hasMessageContaining(cause);
        assertThat(outcomes.get(2).values()).containsExactly(3, 6);
        assertThat(outcomes.get(2).duals()).containsExactly(1, 0);
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "3,1,0", "3,100,5"})
    void aSolveThatRanOutOfMemoryBesideOthersIsTriedAgainAlone(int threads, int errors, int failures) {
        var left = new AtomicInteger(errors);
        Solver failing = Solver.builder()
                .threads(threads)
                .log(line -> {
                    if (left.getAndDecrement() > 0) {
                        throw new OutOfMemoryError("simulated");
                    }
                })
                .build();
        assertThat(solveAll(prepare(failing, SOLVER.solve(PLANT)), Collections.nCopies(5, scenario())))
                .hasSize(5)
                .filteredOn(outcome -> outcome.failure().isPresent())
                .hasSize(failures);
    }

    private static List<Scenario> randomScenarios(Model model, int count) {
        var random = new Random(1);
        var all = new ArrayList<Scenario>();
        for (int k = 0; k < count; k++) {
            String row =
                    model.constraints().get(random.nextInt(model.rowCount())).name();
            String column =
                    model.variables().get(random.nextInt(model.columnCount())).name();
            var changes = new ArrayList<>(List.of(
                    new Change("cost", column, 10 * random.nextDouble()),
                    new Change("columnUpper", column, 12 * random.nextDouble()),
                    new Change("rowLower", row, -30 * random.nextDouble()),
                    new Change("coefficient", row, column, random.nextDouble())));
            Collections.shuffle(changes, random);
            all.add(Scenario.of("s" + k, changes.subList(0, 1 + k % 4)));
        }
        return all;
    }

    private static Solution copy(Solution solution) throws Exception {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(solution);
        }
        return (Solution) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    static Stream<Solution> bases() {
        Model network = RandomModels.network(1, 40, 160);
        Model dearer = network.toBuilder().cost(network.variables().get(0), 1e3).build();
        Stream<Solution> special = Stream.of(
                SOLVER.solve(network),
                SOLVER.solve(network, WarmStart.basisOf(SOLVER.solve(dearer))),
                SOLVER.solve(network.toBuilder()
                        .bounds(network.constraints().get(0), -1e3, -1e3)
                        .build()),
                SOLVER.solve(network.toBuilder()
                        .bounds(network.variables().get(0), 2, 1)
                        .build()),
                SOLVER.solve(network.toBuilder()
                        .thenMaximize(network.variables().get(1))
                        .build()),
                SOLVER.toBuilder().crossover(false).method("mehrotra").build().solve(network),
                SOLVER.toBuilder().iterationLimit(2).build().solve(network));
        return Stream.concat(
                special, IntStream.range(0, 8).mapToObj(seed -> SOLVER.solve(RandomModels.degenerate(seed, 12, 16))));
    }

    @ParameterizedTest
    @MethodSource("bases")
    void outcomesAgreeWithColdSolvesAndHaveTheSameBitsFromACopyInAnyOrder(Solution base) throws Exception {
        List<Scenario> all = randomScenarios(base.model(), 40);
        List<ScenarioOutcome> outcomes = solveAll(prepare(SOLVER, base), all);
        Scenarios fromCopy = prepare(Solver.builder().threads(1).build(), copy(base));
        for (int k = all.size() - 1; k >= 0; k--) {
            assertThat(bits(fromCopy.solve(all.get(k)))).isEqualTo(bits(outcomes.get(k)));
            Solution cold = SOLVER.solve(all.get(k).applyTo(base.model()));
            assertThat(outcomes.get(k).status()).contains(cold.status());
            if (cold.status() == Status.OPTIMAL) {
                assertThat(outcomes.get(k).objective()).isCloseTo(cold.objective(), within(1e-7));
            }
        }
    }

    @Test
    void theBitsStayWhenTheGarbageCollectorTakesTheFactors() throws Exception {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Process child = new ProcessBuilder(
                        java.toString(),
                        "-Xmx32m",
                        "-XX:+UseSerialGC",
                        "-XX:SoftRefLRUPolicyMSPerMB=0",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Collected.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(child.inputReader().lines()).containsExactlyElementsOf(Collected.outcomes(() -> {}));
        assertThat(child.waitFor()).isZero();
    }

    /** Runs in a JVM that clears soft references at every chance. */
    static final class Collected {
        private Collected() {}

        static List<String> outcomes(Runnable between) {
            Model model = RandomModels.network(2, 40, 160);
            Scenarios scenarios = prepare(SOLVER, SOLVER.solve(model));
            return randomScenarios(model, 20).stream()
                    .peek(scenario -> between.run())
                    .map(scenario -> bits(scenarios.solve(scenario)))
                    .toList();
        }

        public static void main(String[] arguments) {
            outcomes(() -> {
                        System.gc();
                        System.gc();
                    })
                    .forEach(System.out::println);
        }
    }

    @Test
    void eachSolveStartsFromTheBasisAndHasItsOwnLimit() {
        Model model = RandomModels.network(3, 100, 400);
        Solver limited = SOLVER.toBuilder().iterationLimit(3).fallbacks(false).build();
        List<Scenario> all = model.variables().stream()
                .map(arc -> scenario(new Change("cost", arc.name(), 1.001 * model.cost(arc))))
                .toList();
        assertThat(limited.solve(model).status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(solveAll(prepare(limited, SOLVER.solve(model)), all))
                .allMatch(outcome -> outcome.status().orElseThrow() == Status.OPTIMAL);
        Solver hurried = SOLVER.toBuilder().timeLimit(Duration.ZERO).build();
        Scenario shut = scenario(new Change("rhs", "line", 2));
        assertThat(prepare(hurried, SOLVER.solve(PLANT)).solve(shut).status()).contains(Status.TIME_LIMIT);
    }

    @Test
    void anEndlessStreamIsReadOnlyALittleAheadUntilItIsCancelled() {
        var read = new AtomicInteger();
        var seen = new AtomicInteger();
        Scenarios scenarios =
                prepare(SOLVER.toBuilder().cancelWhen(() -> seen.get() > 5000).build(), SOLVER.solve(PLANT));
        Stream<Scenario> endless = Stream.generate(() -> Scenario.of("s" + read.getAndIncrement(), List.of()));
        assertThatThrownBy(() -> scenarios.solveAll(endless, outcome -> {
                    assertThat(outcome.scenario()).isEqualTo("s" + seen.getAndIncrement());
                    assertThat(read.get() - seen.get()).isLessThan(200);
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(seen.get()).isEqualTo(read.get());
    }

    @Test
    void anExceptionFromTheConsumerEndsTheWork() {
        var calls = new AtomicInteger();
        Scenarios scenarios = prepare(SOLVER, SOLVER.solve(PLANT));
        assertThatThrownBy(() -> scenarios.solveAll(Stream.generate(() -> scenario()), outcome -> {
                    throw new IllegalStateException("full after " + calls.incrementAndGet());
                }))
                .hasMessage("full after 1");
        assertThat(calls).hasValue(1);
    }
}

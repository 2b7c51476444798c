package org.centralpath.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Variable;
import org.centralpath.sensitivity.Parameter;
import org.centralpath.sensitivity.Response;
import org.centralpath.sensitivity.Sensitivity;
import org.centralpath.solver.Solver;
import org.centralpath.solver.WarmStart;
import org.centralpath.solver.scenarios.Change;
import org.centralpath.solver.scenarios.Scenario;
import org.centralpath.solver.scenarios.ScenarioOutcome;
import org.centralpath.solver.scenarios.Scenarios;
import org.centralpath.testkit.RandomModels;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SparkStudyTest {
    private static final Solver SOLVER = Solver.builder().threads(2).build();
    private static final Model NETWORK = RandomModels.network(1, 60, 240);
    private static final List<Variable> VALUES = NETWORK.variables().subList(0, 20);
    private static final List<Constraint> DUALS = NETWORK.constraints().subList(0, 20);

    /** A warm solve, whose live solution has weights and updated factors that its copies lack. */
    private static final Solution BASE = SOLVER.solve(
            NETWORK,
            WarmStart.basisOf(SOLVER.solve(
                    NETWORK.toBuilder().maximize(NETWORK.objective(0)).build())));

    /** In an executor, the outcomes that have passed. */
    private static final AtomicInteger PASSED = new AtomicInteger();

    @TempDir
    static Path folder;

    private static LoopbackCluster cluster;
    private static SparkStudy study;
    private static Dataset<Row> changes;
    private static List<List<Object>> local;

    @BeforeAll
    static void start() throws IOException {
        cluster = new LoopbackCluster(folder);
        study = SparkStudy.of(cluster.spark, BASE);
        var random = new Random(1);
        var rows = new ArrayList<Row>();
        var scenarios = new ArrayList<Scenario>();
        for (int k = 0; k < 1000; k++) {
            String name = "s" + k;
            List<Change> own = randomChanges(k, random);
            scenarios.add(Scenario.of(name, own));
            own.forEach(c -> rows.add(RowFactory.create(name, c.kind(), c.name(), c.column(), c.value())));
        }
        Collections.shuffle(rows, random);
        changes = cluster.spark.createDataFrame(
                rows, StructType.fromDDL("scenario STRING, kind STRING, name STRING, column STRING, value DOUBLE"));
        local = new ArrayList<>();
        Scenarios.of(SOLVER, BASE)
                .reporting(VALUES, DUALS)
                .solveAll(scenarios.stream(), outcome -> local.add(cells(outcome)));
    }

    @AfterAll
    static void stop() {
        if (cluster != null) {
            cluster.close();
            assertThat(ProcessHandle.current().descendants()).isEmpty();
        }
    }

    private static List<Change> randomChanges(int k, Random random) {
        String arc =
                NETWORK.variables().get(random.nextInt(NETWORK.columnCount())).name();
        String node =
                NETWORK.constraints().get(random.nextInt(NETWORK.rowCount())).name();
        var all = new ArrayList<>(List.of(
                new Change("cost", k % 100 == 0 ? "nowhere" : arc, 100 * random.nextDouble()),
                new Change("columnUpper", arc, 10 * random.nextDouble()),
                new Change("rowLower", node, -50 * random.nextDouble()),
                new Change("coefficient", node, arc, random.nextDouble())));
        return all.subList(0, 1 + k % 4);
    }

    /** Boxed doubles are equal only if their bits are. */
    private static List<Object> cells(ScenarioOutcome outcome) {
        var cells = new ArrayList<Object>();
        cells.add(outcome.scenario());
        cells.add(outcome.status()
                .map(status -> status.name().toLowerCase(Locale.ROOT))
                .orElse("failed"));
        Stream.of(new double[] {outcome.objective()}, outcome.values(), outcome.duals())
                .flatMapToDouble(Arrays::stream)
                .forEach(number -> cells.add(Double.isNaN(number) ? null : number));
        return cells;
    }

    private static List<Object> cells(Row row, int count) {
        return IntStream.range(0, count).mapToObj(row::get).toList();
    }

    private static void assertSameBitsAsLocally(List<Row> outcomes) {
        assertThat(outcomes.stream()
                        .sorted(Comparator.comparingInt(
                                row -> Integer.parseInt(row.getString(0).substring(1))))
                        .map(row -> cells(row, 3 + VALUES.size() + DUALS.size()))
                        .toList())
                .hasSize(1000)
                .isEqualTo(local);
    }

    @Test
    @Order(1)
    void aThousandScenariosHaveTheSameBitsOnTwoExecutorProcesses() {
        Dataset<Row> outcomes = study.scenarios(changes, VALUES, DUALS);
        MapFunction<Row, Row> signed =
                row -> RowFactory.create(row, ProcessHandle.current().pid());
        StructType schema = new StructType().add("outcome", outcomes.schema()).add("process", "long");
        List<Row> rows = outcomes.map(signed, Encoders.row(schema)).collectAsList();

        assertSameBitsAsLocally(rows.stream().map(row -> row.getStruct(0)).toList());
        assertThat(rows.stream().map(row -> row.getLong(1)).distinct())
                .hasSize(2)
                .isSubsetOf(cluster.executors().stream().map(ProcessHandle::pid).toList());
        assertThat(local.stream().map(cells -> cells.get(1)).distinct())
                .containsExactlyInAnyOrder("optimal", "infeasible", "failed");
    }

    /** The first executor to finish 200 scenarios writes its process id, and waits inside its task to be killed. */
    private static MapFunction<Row, Row> stallOnce(String claim, String victim) {
        return row -> {
            if (PASSED.incrementAndGet() == 200 && new File(claim).createNewFile()) {
                Files.writeString(
                        Path.of(claim), Long.toString(ProcessHandle.current().pid()));
                Files.copy(Path.of(claim), Path.of(victim + ".draft"));
                Files.move(Path.of(victim + ".draft"), Path.of(victim));
                Thread.sleep(300_000);
            }
            return row;
        };
    }

    @Test
    void theBitsStayWhenAnExecutorIsKilledMidway() throws Exception {
        Path victim = folder.resolve("victim");
        Dataset<Row> outcomes = study.scenarios(changes, VALUES, DUALS);
        Dataset<Row> stalling = outcomes.map(
                stallOnce(folder.resolve("claim").toString(), victim.toString()), Encoders.row(outcomes.schema()));
        CompletableFuture<List<Row>> job = CompletableFuture.supplyAsync(stalling::collectAsList);
        while (!Files.exists(victim) && !job.isDone()) {
            Thread.sleep(20);
        }
        assertThat(job).isNotDone();
        long pid = Long.parseLong(Files.readString(victim));
        ProcessHandle executor = cluster.executors().stream()
                .filter(process -> process.pid() == pid)
                .findAny()
                .orElseThrow();

        assertThat(executor.destroyForcibly()).isTrue();
        assertThat(executor.onExit().get().isAlive()).isFalse();
        assertSameBitsAsLocally(job.get());
    }

    @Test
    @Order(2)
    void aSensitivityReportIsTheLocalOne() {
        List<Parameter> parameters = Parameter.allOf(NETWORK);
        List<Response> expected = Sensitivity.of(BASE).report().responses();
        List<Row> rows = study.sensitivity(parameters).collectAsList();
        assertThat(rows).hasSameSizeAs(expected);
        for (int k = 0; k < rows.size(); k++) {
            Row row = rows.get(k);
            Parameter parameter = parameters.get(k);
            assertThat(row.getString(0))
                    .isEqualToIgnoringCase(parameter.kind().name().replace("_", ""));
            assertThat(row.getString(1)).isEqualTo(parameter.handle().name());
            assertThat(new Response(parameter, row.getDouble(2), side(row, 3), side(row, 5)))
                    .isEqualTo(expected.get(k));
        }
    }

    private static Response.Side side(Row row, int at) {
        return new Response.Side(
                row.isNullAt(at) ? OptionalDouble.empty() : OptionalDouble.of(row.getDouble(at)),
                row.getDouble(at + 1));
    }

    @Test
    @Order(3)
    void theExampleRuns() {
        assertThat(PlantStudy.run(cluster.spark, "../../models/plant-scenarios.csv"))
                .map(Row::toString)
                .containsExactlyInAnyOrder(
                        "[overtime,optimal,39.0,3.0,1.0,null]",
                        "[dear doors,optimal,49.0,4.0,2.5,null]",
                        "[rush order,infeasible,null,null,null,null]",
                        "[Großauftrag,optimal,3126.25,0.0,2.5,null]",
                        "[rhs,line,18.0,1.0,12.0,1.0,24.0]");
    }

    @Test
    @Order(4)
    void badRowsHaveTheirCausesAndTheFactorysLimitHolds() {
        String arc = VALUES.get(0).name();
        Dataset<Row> text = cluster.spark.createDataFrame(
                List.of(
                        RowFactory.create("comma", "cost", arc, "1,234"),
                        RowFactory.create("blank", "cost", arc, null),
                        RowFactory.create(null, "cost", arc, "1"),
                        RowFactory.create("kind", null, arc, "1"),
                        RowFactory.create("slow", "cost", arc, "-1e6"),
                        RowFactory.create("slow ", "columnUpper", arc, "1e3")),
                StructType.fromDDL("Scenario STRING, Kind STRING, Name STRING, Value STRING"));
        SparkStudy hurried = SparkStudy.of(
                cluster.spark,
                BASE,
                () -> Solver.builder().timeLimit(Duration.ZERO).build());
        assertThat(hurried.scenarios(text, List.of(), List.of()).collectAsList())
                .map(Row::toString)
                .satisfiesExactlyInAnyOrder(
                        row -> assertThat(row).startsWith("[comma,failed").contains("not a number: '1,234'"),
                        row -> assertThat(row).startsWith("[blank,failed").contains("is missing"),
                        row -> assertThat(row).startsWith("[,failed").contains("name no scenario"),
                        row -> assertThat(row).startsWith("[kind,failed").contains("no kind of change"),
                        row -> assertThat(row).startsWith("[slow,time_limit,null"));
    }

    @Test
    @Order(5)
    void badArgumentsAreRefusedOnTheDriver() {
        assertThatThrownBy(() -> study.scenarios(changes.drop("kind"), VALUES, DUALS))
                .hasMessageContaining("no column 'kind'");
        Solution infeasible =
                SOLVER.solve(NETWORK.toBuilder().bounds(VALUES.get(0), 2, 1).build());
        assertThatThrownBy(() -> SparkStudy.of(cluster.spark, infeasible).sensitivity(List.of()))
                .hasMessageContaining("its status is infeasible");
        Solver captured = Solver.create();
        assertThatThrownBy(() -> SparkStudy.of(cluster.spark, BASE, () -> captured))
                .hasMessageContaining("cannot be serialised");
    }
}

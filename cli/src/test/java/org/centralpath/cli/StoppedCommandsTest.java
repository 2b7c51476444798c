package org.centralpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.centralpath.cli.CommandRun.PLANT;
import static org.centralpath.cli.CommandRun.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.centralpath.cli.execution.Interruption;
import org.centralpath.solver.Solver;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A command that a limit or Ctrl-C cuts short says so in its text, its result files and its exit status. */
class StoppedCommandsTest {
    private static final String TRANSPORT = "../models/transport.lp";
    private static final String CANCELLED = "\"stoppedBy\":\"cancelled\"";

    @TempDir
    Path folder;

    private Path json;
    private Path csv;
    private Path page;

    /** Infeasible without any work, so that a limit meets only the explanation. */
    private Path crossed;

    /** A plug-in that presses Ctrl-C as soon as it is used. */
    public static final class Impatient implements KktBackend {
        @Override
        public String name() {
            return "impatient";
        }

        @Override
        public KktSolver analyze(KktProblem problem) {
            setCtrlC(true);
            return Solver.backends().stream()
                    .filter(backend -> backend.name().equals("cholesky"))
                    .findFirst()
                    .orElseThrow()
                    .analyze(problem);
        }
    }

    /** A real signal would end the JVM of the tests. */
    private static void setCtrlC(boolean pressed) {
        try {
            Field requested = Interruption.class.getDeclaredField("requested");
            requested.setAccessible(true);
            requested.set(null, pressed);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Interruption has changed", e);
        }
    }

    /** Presses Ctrl-C when the command prints this text, on either stream. */
    private static CommandRun cancelledAt(String text, Object... arguments) {
        class Watched extends StringWriter {
            @Override
            public void write(String line, int start, int length) {
                super.write(line, start, length);
                if (line.contains(text)) {
                    setCtrlC(true);
                }
            }
        }
        var out = new Watched();
        var err = new Watched();
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        return new CommandRun(
                Main.run(new PrintWriter(out), new PrintWriter(err), words), out.toString(), err.toString());
    }

    @BeforeEach
    void nameTheFiles() throws IOException {
        json = folder.resolve("out.json");
        csv = folder.resolve("out.csv");
        page = folder.resolve("out.html");
        crossed = Files.writeString(
                folder.resolve("crossed.lp"),
                "Minimize\n x\nSubject To\n r: x + y >= 9\n s: x - y = 1\nBounds\n 2 <= x <= 1\nEnd\n");
    }

    @AfterEach
    void releaseCtrlC() {
        setCtrlC(false);
    }

    private static void assertStopped(CommandRun result, String message) {
        assertThat(result.err()).contains(message);
        assertThat(result.exit()).isEqualTo(1);
    }

    private String lastRow() throws IOException {
        List<String> rows = Files.readAllLines(csv);
        String last = rows.get(rows.size() - 1);
        assertThat(last.split(",", -1)).hasSameSizeAs(rows.get(0).split(",", -1));
        return last;
    }

    @ParameterizedTest
    @CsvSource({"--time-limit=0,time_limit", "--iteration-limit=0,iteration_limit", "--quiet,cancelled"})
    void anExplanationNamesItsStop(String option, String status) {
        setCtrlC(status.equals("cancelled"));
        CommandRun result = run("explain", crossed, option, "--presolve=off", "--json", json, "--report", page);
        assertStopped(result, "the explanation is incomplete: " + status);
        assertThat(result.out()).contains("This explanation is incomplete").doesNotContain("No relaxation");
        assertThat(json).content().contains("\"status\":\"infeasible\"", "\"stoppedBy\":\"" + status + "\"");
        assertThat(page).content().contains("\"stopped\":");
        assertThat(run("verify", crossed, json).exit()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "sensitivity", "explain"})
    void finishedWorkHasNoMark(String verb) {
        for (Object model : List.of(PLANT, crossed)) {
            assertThat(run(verb, model, "--json", json, "--report", page).exit())
                    .isZero();
            assertThat(json).content().doesNotContain("stoppedBy");
            assertThat(page).content().doesNotContain("\"stopped\":");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "sensitivity"})
    void theExplanationInAReportCountsToo(String verb) {
        assertStopped(
                run(verb, crossed, "--time-limit=0", "--json", json, "--report", page),
                "the report is incomplete: time_limit");
        assertThat(json).content().contains("\"stoppedBy\":\"time_limit\"");
    }

    @Test
    void thePricesInAReportCountToo() {
        assertStopped(
                cancelledAt("plant: optimal", "solve", PLANT, "--json", json, "--report", page),
                "the report is incomplete: cancelled");
        assertThat(json).content().contains("\"status\":\"optimal\"", CANCELLED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve       | --quiet       | transport,stoppedBy,time_limit,NaN,NaN,
            sensitivity | --quiet       | transport,stoppedBy,time_limit,NaN,,,,
            sensitivity | --variability | transport,stoppedBy:time_limit,NaN,,
            """)
    void theCsvOfAStoppedSolveEndsWithAMarker(String verb, String option, String marker) throws IOException {
        assertThat(run(verb, TRANSPORT, option, "--time-limit=0", "--csv", csv).exit())
                .isEqualTo(1);
        assertThat(lastRow()).isEqualTo(marker);
        assertThat(run(verb, TRANSPORT, option, "--csv", "-").out()).doesNotContain("stoppedBy");
    }

    @Test
    void theExactPartNamesItsStop() throws IOException {
        CommandRun result = run("solve", crossed, "--exact", "--time-limit=0", "--json", json, "--csv", csv);
        assertStopped(result, "the exact solve is incomplete: time_limit");
        assertThat(json).content().contains("\"stoppedBy\":\"time_limit\"");
        assertThat(lastRow()).contains("stoppedBy,time_limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--route=parametric", "--route=faces", "--variability", "--crossover=off"})
    void aStoppedAnalysisIsMarkedEverywhere(String option) throws IOException {
        CommandRun result = cancelledAt(
                "Done in", "sensitivity", TRANSPORT, option, "--json", json, "--csv", csv, "--report", page);
        assertStopped(result, "the analysis is incomplete: cancelled");
        assertThat(result.out()).contains("This analysis is incomplete");
        assertThat(json).content().contains("\"status\":\"optimal\"", CANCELLED);
        assertThat(lastRow()).contains("stoppedBy", "cancelled");
        assertThat(page).content().contains("\"stopped\":");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--basis-ranging", "--partition"})
    void soIsAStopAfterTheSlopes(String option) {
        assertStopped(
                cancelledAt("plant: optimal", "sensitivity", PLANT, option, "--json", json),
                "the analysis is incomplete: cancelled");
        assertThat(json).content().contains(CANCELLED, "\"slope\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "sensitivity", "compare"})
    void modelsThatWereNotReadAreListed(String verb) throws IOException {
        CommandRun result = cancelledAt(
                "optimal", verb, PLANT, TRANSPORT, "--quiet", "--json", json, "--csv", csv, "--report", page);
        assertStopped(result, "cancelled after 1 of 2 models");
        assertThat(Files.readAllLines(json)).last().asString().contains("transport.lp", CANCELLED);
        assertThat(lastRow()).contains("transport.lp", "cancelled");
        assertThat(page).content().contains("\"skipped\":");
    }

    @Test
    void aFinishedModelStillVerifiesAndTheLastOneNeedsNoMark() {
        assertThat(cancelledAt("plant: optimal", "solve", PLANT, TRANSPORT, "--json", json)
                        .exit())
                .isEqualTo(1);
        assertThat(run("verify", PLANT, json).exit()).isZero();
        assertStopped(run("inspect", PLANT, TRANSPORT), "cancelled after 1 of 2 models");
        assertThat(run("inspect", PLANT).exit()).isZero();
    }

    @Test
    void aComparisonSaysThatItsTimesAreIncomplete() throws IOException {
        Path jar = folder.resolve("impatient.jar");
        try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("META-INF/services/" + KktBackend.class.getName()));
            out.write(Impatient.class.getName().getBytes(UTF_8));
        }
        CommandRun result = run(
                "compare",
                TRANSPORT,
                "--plugins",
                jar,
                "--backends",
                "cholesky,impatient",
                "--json",
                json,
                "--csv",
                csv);
        assertStopped(result, "the timing is incomplete: cancelled");
        assertThat(result.out()).contains("cholesky: cancelled after 0 timed runs");
        assertThat(Files.readAllLines(json).get(0)).contains("\"status\":\"optimal\"", CANCELLED);
        assertThat(csv).content().contains("cancelled after 0 timed runs");
    }

    @Test
    void scenariosThatWereNotStartedAreCounted() throws IOException {
        var table = new StringBuilder("scenario,kind,name,value\n");
        for (int k = 0; k < 500; k++) {
            table.append("s").append(k).append(",rhs,line,").append(k).append('\n');
        }
        Path changes = Files.writeString(folder.resolve("changes.csv"), table);
        assertStopped(cancelledAt("s99", "scenarios", PLANT, changes, "--threads=1", "--csv", csv), "cancelled");
        int rows = Files.readAllLines(csv).size() - 2;
        assertThat(lastRow()).isEqualTo(",cancelled,,not started: " + (500 - rows) + " scenarios");
    }

    @Test
    void aReplayMarksEachUnfinishedBackend() throws IOException {
        Path systems = folder.resolve("systems");
        run("solve", TRANSPORT, "--method=mehrotra", "--dump-kkt", systems);
        assertStopped(
                cancelledAt("cholesky", "replay", systems, "--backends=cholesky,ldl", "--csv", csv),
                "the replay of ldl is incomplete: cancelled");
        assertThat(lastRow()).startsWith("ldl,stoppedBy:cancelled,");
        assertThat(csv).content().doesNotContain("cholesky,stoppedBy");
    }

    @Test
    void aStoppedCurveIsNotWritten() {
        assertStopped(cancelledAt("Done in", "parametric", PLANT, "rhs:line", "--csv", csv), "cancelled");
        assertThat(csv).doesNotExist();
    }
}

package org.centralpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Variable;
import org.centralpath.formats.ModelWriter;
import org.centralpath.testkit.RandomModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a reader sees in a report, in headless Chromium. The expected numbers follow from the models by arithmetic. */
class HtmlReportTest {
    private static final String TRANSPORT = "../models/transport.lp";
    private static final String SCHEDULE = "../models/schedule.lp";

    @TempDir
    Path folder;

    private List<String> seen(String probe, Object... command) throws Exception {
        return new ReportPage(folder, 0, command).seenBy(probe);
    }

    private Path file(Model model) throws IOException {
        Path file = Files.createTempFile(folder, "model", ".mps");
        ModelWriter.write(model, file);
        return file;
    }

    private Path file(String lp) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "model", ".lp"), lp);
    }

    @Test
    void anOptimumShowsTheAnswerThePlanThePricesAndLastTheDiagnostics() throws Exception {
        String probe = """
                see(texts(".status, .cards dd"), texts("h2"), ...rows("Variables"));
                control("Variables", "[type=checkbox]").click();
                see(column("Variables", 0), ...rows("Binding limits"), ...rows("Basis ranging"));
                see(texts(".end"), texts(".axis-title").slice(0, 2));
                see([...document.querySelectorAll("figure:not(.small)")]
                    .every((chart) => chart.querySelectorAll(".axis-title").length === 2));
                """;
        assertThat(seen(probe, "solve", TRANSPORT))
                .containsExactly(
                        "Optimal|130|2 of 4|3 of 4",
                        "The plan|What binds, and what it is worth|Where basis ranging would mislead"
                                + "|What if one number changes|All constraints|Solver diagnostics",
                        "north_to_hill|20|0|–|20|2|40|0|basic",
                        "south_to_port|30|0|–|30|3|90|0|basic",
                        "north_to_hill|north_to_port|south_to_hill|south_to_port",
                        "port|at least 30|3|+3|40|−3|0",
                        "hill|at least 20|2|+6|30|−2|0",
                        "north|at most 20|0|0|∞|+4|10",
                        "hill: limit|raised from 20|+2 per unit, with no range|+6 per unit, up to 30|wrong rate",
                        "north: limit|lowered from 20|0 per unit, with no range|+4 per unit, down to 10|wrong rate",
                        "infeasible above 40|infeasible above 30|infeasible below 10",
                        "limit of port|optimal objective",
                        "true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "explain"})
    void anInfeasibleModelShowsItsConflictAndARelaxation(String verb) throws Exception {
        String probe = """
                see(texts(".status, .cards dd"), column("Conflict", 2).sort(), texts("h2"));
                see(column("Relaxation", 4).map((change) => change.slice(1)));
                """;
        assertThat(seen(probe, verb, SCHEDULE))
                .containsExactly(
                        "Infeasible|4|1",
                        "cut ≥ 2|paint − weld ≥ 5|paint ≤ 10|weld − cut ≥ 4",
                        "The conflict|What would make it feasible|Solver diagnostics",
                        "1");
    }

    @Test
    void anExplanationThatIsCutShortSaysSo() throws Exception {
        Path model = file("Minimize\n x\nSubject To\n r: x + y >= 9\n s: x - y = 1\nBounds\n 2 <= x <= 1\nEnd\n");
        assertThat(new ReportPage(folder, 1, "solve", model, "--time-limit", "1e-9")
                        .seenBy("see(column('Conflict', 2), texts('.caution'));"))
                .containsExactly(
                        "x ≥ 2|x ≤ 1",
                        "This page is incomplete: the time limit was reached after the solve."
                                + "|The search for a relaxation was stopped; one may still exist.");
    }

    @Test
    void anUnboundedModelShowsItsRay() throws Exception {
        Path model = file("Maximize\n x + y\nSubject To\n mix: x - 2 y = 0\nEnd\n");
        assertThat(seen("see(texts('.status, .cards dd'), column('Ray', 0), column('Ray', 2));", "solve", model))
                .containsExactly("Unbounded|2 of 2|+1.5", "x|y", "+1|+0.5");
    }

    @Test
    void aStoppedSolveSaysThatItsNumbersAreNoAnswer() throws Exception {
        Path model = file(RandomModels.network(1, 30, 100));
        List<String> seen = new ReportPage(folder, 1, "solve", model, "--iteration-limit", 1)
                .seenBy("see(texts('.status, .cards dd'), texts('.caution'), texts('h2'));");
        assertThat(seen.get(0)).isEqualTo("No answer");
        assertThat(seen.get(1)).startsWith("The numbers below are no answer.");
        assertThat(seen.get(2)).isEqualTo("The point reached (not a plan)|All constraints|Solver diagnostics");
    }

    /** In doubles, {@code net} is not zero. */
    private Path cancelling(String unit) throws IOException {
        return file("""
                Minimize
                 a + b + c
                Subject To
                 balance: a + b - c - rest = 0
                 net: a + b - c <= 5@
                Bounds
                 a = 0.1@
                 b = 0.2@
                 c = 0.3@
                 rest free
                End
                """.replace("@", unit));
    }

    @Test
    void roundingNoiseIsZeroAndTinyValuesStayInAnyUnits() throws Exception {
        Path[] noisy = {cancelling(""), cancelling("e-19")};
        for (Path model : noisy) {
            assertThat(CommandRun.run("solve", model, "--csv", "-").out()).containsPattern("net,-?[1-9]");
        }
        Path mixed = file("Minimize\n big + trace + copy\nSubject To\n a: big >= 100\n b: trace >= 2.3e-13\n"
                + " c: copy - trace >= 0\n d: big + trace + copy <= 200\n e: big - copy >= 50\nEnd\n");
        String probe = """
                document.querySelectorAll("[type=checkbox]").forEach((box) => box.click());
                see(column("Variables", 1), column("Constraints", 1).slice(0, 4));
                """;
        assertThat(seen(probe, "solve", noisy[0], noisy[1], mixed, "--keep-noise"))
                .containsExactly("0.1|0.2|0.3|0|1e-20|2e-20|3e-20|0|100|2.3e-13|2.3e-13", "0|0|0|0");
    }

    @Test
    void anInteriorOptimumShowsItsZerosAndWhatBinds() throws Exception {
        String probe = "see(column('Variables', 0), column('Binding limits', 0).sort());";
        assertThat(seen(probe, "solve", TRANSPORT, "--crossover", "off", "--presolve", "off"))
                .containsExactly("north_to_hill|south_to_port", "hill|north|port");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "sensitivity", "compare"})
    void drawsSortsAndShowsNamesAsTyped(String verb) throws Exception {
        ModelBuilder plant = Model.builder("</script>");
        Variable doors = plant.addVariable("<script>", 0, 4);
        Variable windows = plant.addVariable("windows", 0, 6);
        plant.addConstraint("<img/src=x>", doors.times(3).plus(2, windows).atMost(18));
        Path model = file(plant.maximize(doors.times(3).plus(5, windows)).build());
        Files.writeString(model, Files.readString(model).replace("windows", "win" + (char) 0x202e + "dows"));
        String probe = """
                see(texts("h1"), column("Variables", 0));
                sortBy("Variables", 1);
                sortBy("Variables", 1);
                see(column("Variables", 1), ["polygon", "script", "img"].map((tag) => texts(tag).length));
                """;
        assertThat(seen(probe, verb, model)).containsExactly("</script>", "<script>|win\\u202edows", "6|2", "1|3|0");
    }

    @Test
    void aLargeValueIsWholeOrHasAnExponent() throws Exception {
        ModelBuilder large = Model.builder("large");
        large.addVariable("whole", 123456789012.0, 123456789012.0);
        large.addVariable("huge", 1.234567891e18, 1.234567891e18);
        assertThat(seen("see(column('Variables', 1));", "solve", file(large.build())))
                .containsExactly("123,456,789,012|1.234568e+18");
    }

    @Test
    void aHundredThousandColumnsAreSearchedSortedAndPrintedAPageAtATime() throws Exception {
        ModelBuilder wide = Model.builder("wide");
        IntStream.range(0, 100_000).forEach(j -> wide.addVariable("x" + j, j % 2 * j, j % 2 * j));
        String probe = """
                const look = () => see([rows("Variables").length, column("Variables", 0)[0]]);
                see(document.querySelectorAll("*").length < 2000, control("Variables", "output").textContent);
                look();
                control("Variables", "button:last-child").click();
                look();
                sortBy("Variables", 1);
                look();
                dispatchEvent(new Event("beforeprint"));
                look();
                const search = control("Variables", "[type=search]");
                search.value = "X77776";
                search.dispatchEvent(new Event("input"));
                look();
                """;
        assertThat(seen(probe, "solve", file(wide.build())))
                .containsExactly(
                        "true",
                        "1 to 20 of 50,000, 50,000 zeros hidden",
                        "20|x99999",
                        "20|x99959",
                        "20|x1",
                        "500|x1",
                        "1|x77776");
    }

    @Test
    void aComparisonHasProfilesStepsAndTheFactorOfEachDirectBackend() throws Exception {
        String probe = """
                const labels = ["Percent", "Entrants", "Linear algebra", "The factor of ldl", "The factor of pcg"];
                see(labels.map((start) => texts(`[aria-label^="${start}"]`).length));
                """;
        Path model = file(RandomModels.network(1, 30, 100));
        assertThat(seen(probe, "compare", model, TRANSPORT, "--backends", "ldl,pcg"))
                .containsExactly("2|2|2|2|0");
    }
}

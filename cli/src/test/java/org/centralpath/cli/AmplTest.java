package org.centralpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.centralpath.cli.CommandRun.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls the command as AMPL does, and reads the .sol file. */
class AmplTest {
    /** Maximise 3 x + 5 y with x at most 4, 2 y at most 12, and 3 x + 2 y at most 18. */
    private static final String PLANT = "g3 1 1 0;2 3 1 0 0;0 0;0 0;0 0 0;0 0 0 1;0 0 0 0 0;4 2;0 0;0 0 0 0 0;"
            + "C0;n0;C1;n0;C2;n0;O0 1;n0;r;1 4;1 12;1 18;b;2 0;2 0;k1;2;J0 1;0 1;J1 1;1 2;J2 2;0 3;1 2;G0 2;0 3;1 5;";

    @TempDir
    Path folder;

    private Path write(String model) throws IOException {
        return Files.writeString(folder.resolve("plant.nl"), model.replace(';', '\n'));
    }

    /** The .sol file, with semicolons for line ends. */
    private String call(String model, String options) throws IOException {
        write(model);
        Stream<String> words = Stream.of(options.split(" ")).filter(word -> !word.isEmpty());
        CommandRun run = run(Stream.concat(Stream.of(folder.resolve("plant"), "-AMPL"), words)
                .toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        return Files.readString(folder.resolve("plant.sol")).replace('\n', ';');
    }

    @Test
    void theDualsAreDerivativesInTheModelsOwnSense() throws IOException {
        assertThat(call(PLANT, "")).endsWith(": optimal, objective 36;;Options;3;1;1;0;3;3;2;2;0;1.5;1;2;6;objno 0 0;");
        assertThat(call(PLANT.replace("O0 1", "O0 0").replace("G0 2;0 3;1 5", "G0 2;0 -3;1 -5"), ""))
                .endsWith(";0;-1.5;-1;2;6;objno 0 0;");
    }

    @Test
    void theStubMayEndInNl() throws IOException {
        assertThat(run(write(PLANT), "-AMPL").exit()).isZero();
        assertThat(folder.resolve("plant.sol")).content().contains("objective 36");
    }

    @Test
    void theCallersOptionsAndToleranceAreRepeated() throws IOException {
        assertThat(call(PLANT.replace("g3 1 1 0", "g3 0 3 0 0.25"), ""))
                .contains(";Options;5;0;3;0;3;3;2;2;0.25;0;1.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 4;1 12 | 2 7;1 12 | | infeasible | 3;0;2;0;objno 0 200
            1 12;1 18 | 3;3 | | unbounded | objno 0 300
            r | r | iteration_limit=0 method=auto presolve=0 | : iteration_limit | objno 0 400
            r | r | time_limit 0 | : time_limit | objno 0 401
            r | r | time_limit=0 time-limit = 1min quiet crossover=True keep_noise 0 | optimal | objno 0 0
            r | r | outlev=1 | unknown option 'outlev'; the options are backend, | 3;0;2;0;objno 0 510
            r | r | tolerance=tight | 'tight' is not a number | objno 0 510
            r | r | method=guess | guess | objno 0 510
            r | r | threads | 'threads' needs a value | objno 0 510
            r | r | max_size=50 | --max-size | objno 0 510
            0 0 0 0 0;4 | 0 2 0 0 0;4 | | integer variables | objno 0 510
            0 0 0 0 0;4 | 0 2 0 0 0;4 | relax_integers=1 | treated as continuous | objno 0 0
            C1;n0 | C1;o44;v0 | | (exp) in constraint 'c2' | objno 0 510
            g3 1 1 0 | NAME | | not an AMPL .nl file | 0;0;0;0;objno 0 510
            """)
    void everyOutcomeReachesTheCaller(String part, String replacement, String options, String message, String end)
            throws IOException {
        assertThat(call(PLANT.replace(part, replacement), Objects.toString(options, "")))
                .contains(message)
                .endsWith(end + ";");
    }

    @Test
    void aMissingModelLeavesNoAnswer() {
        CommandRun run = run(folder.resolve("absent"), "-AMPL");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("absent.nl: no such file");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void otherVerbsReadNlWithItsNames() throws IOException {
        Path model = write(PLANT);
        Files.writeString(folder.resolve("plant.row"), "metal\nwood\nglass\nprofit\n");
        Files.writeString(folder.resolve("plant.col"), "doors\nwindows\n");
        assertThat(run("solve", model, "--csv", "-").out()).contains("constraint,wood,12", "variable,windows,6");
        assertThat(run("sensitivity", model).out()).contains("glass", "doors");
    }

    @Test
    void anExactSolveSeesTheNumbersAsWritten() throws IOException {
        Path model = write(PLANT.replace("1 18", "1 18.00000000000000000001").replace("C2;n0", "C2;n0.1"));
        assertThat(run("solve", model, "--exact", "--json", "-").out())
                .contains("3590000000000000000001/100000000000000000000");
    }
}

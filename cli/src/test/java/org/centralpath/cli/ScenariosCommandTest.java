package org.centralpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.centralpath.cli.CommandRun.PLANT;
import static org.centralpath.cli.CommandRun.run;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenariosCommandTest {
    private static final Path SAMPLE = Path.of("../models/plant-scenarios.csv");
    private static final String HEADER = "scenario,kind,name,value\n";

    @TempDir
    Path folder;

    private CommandRun solve(byte[] table, String... options) throws IOException {
        Path file = Files.write(folder.resolve("changes.csv"), table);
        return run(Stream.concat(Stream.of("scenarios", PLANT, file, "--quiet", "--csv", "-"), Stream.of(options))
                .toArray());
    }

    private CommandRun solve(String table, String... options) throws IOException {
        return solve(table.getBytes(StandardCharsets.UTF_8), options);
    }

    @Test
    void theSampleGivesTheChosenValuesAndDuals() throws IOException {
        Path csv = folder.resolve("outcomes.csv");
        CommandRun run = run("scenarios", PLANT, SAMPLE, "--values", "*s", "--duals", "line", "--csv", csv);
        assertThat(run.exit()).isZero();
        assertThat(Files.readAllLines(csv))
                .startsWith(
                        "scenario,status,objective,value:doors,value:windows,dual:line,message",
                        "overtime,optimal,39.0,3.0,6.0,1.0,",
                        "dear doors,optimal,49.0,4.0,3.0,2.5,",
                        "rush order,infeasible,,,,,")
                .endsWith("Großauftrag,optimal,3126.25,0.0,625.25,2.5,");
        assertThat(run.out()).containsPattern("overtime +optimal +39 +3 +6 +1");
        assertThat(run.err())
                .contains("4 of 4 scenarios", "1 infeasible, 3 optimal")
                .containsOnlyOnce("Done in");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,;", "UTF-16,'\t'", "x-UTF-16LE-BOM,'\t'", "windows-1252,;"})
    void aSheetSortedByNameIsReadAsSpreadsheetsSaveIt(String charset, String separator) throws IOException {
        String table = (charset.equals("UTF-8") ? "\uFEFF" : "") + """
                Plan "B";;;;
                ;;;;
                Value;NAME; Kind ;Scenario;Note
                8,5;doors;cost;dear doors;"two
                lines"
                4;doors;columnLower;rush order
                1.250,5;line;RHS;Großauftrag

                5,25;windows;column upper;dear doors
                6;windows;columnLower;rush order
                inf;windows;columnUpper;Großauftrag
                ;;;;
                """;
        CommandRun run =
                solve(table.replace(";", separator).replace("\n", "\r\n").getBytes(charset));
        assertThat(run.out().lines().skip(1))
                .containsExactly("dear doors,optimal,49.0,", "rush order,infeasible,,", "Großauftrag,optimal,3126.25,");
        assertThat(run.err()).contains("line 1: skipped the text above the header", "ignored the column 'note'");
        assertThat(run.exit()).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ";|1,234|7|--quiet|may mean 1234 or 1.234|",
                ";|1.234|7|--quiet|may mean 1.234 or 1234|",
                ",|\"1,234\"|7|--quiet|may mean|",
                ",|1.234|7|--quiet|1.234|",
                ";|1,234|0,5|--quiet|1.234|is read as 1.234",
                ";|1,234|0.5|--quiet|1234.0|is read as 1234",
                ",|1.234|\"0,5\"|--quiet|may mean 1.234 or 1234|",
                ";|1,234|7|--decimal=comma|1.234|",
                ";|1,234|7|--decimal=point|1234.0|",
                ";|1,5|7|--decimal=point|not a number with a decimal point|",
                ";|1 234,5|7|--quiet|1234.5|",
                ";|1,5E+03|7|--quiet|1500.0|",
                ";|1,23,4|7|--quiet|not a number|"
            })
    void anAmbiguousNumberIsNeverGuessedSilently(
            String separator, String value, String other, String option, String expected, String warning)
            throws IOException {
        String table = "scenario|kind|name|value\na|rhs|line|1e9\na|columnUpper|doors|%s\nb|rhs|line|%s\n";
        CommandRun run = solve(
                table.replace("|", separator).formatted(value, other),
                option.equals("--quiet") ? "--duals=line" : option,
                "--values=doors");
        assertThat(run.out().lines().toList().get(1))
                .contains(Character.isDigit(expected.charAt(0)) ? "," + expected + "," : expected);
        assertThat(run.err().lines().filter(line -> line.contains("warning")))
                .hasSize(warning == null ? 0 : 1)
                .allMatch(line -> line.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bad,cost,door,1|did you mean 'doors'",
                "bad,price,doors,1|no kind of change named 'price'",
                "bad,cost,doors,#N/A|line 4: '#N/A' is not a number",
                "bad,cost,doors,1,5|line 4: the row has more cells",
                "bad,cost,doors|line 4: the value is missing",
                "bad,rhs,line,20|changed twice",
                ",cost,doors,1|line 4: the row names no scenario"
            })
    void aBadScenarioGetsItsOwnRow(String row, String cause) throws IOException {
        CommandRun run = solve(HEADER + "a,rhs,line,21\nbad,rhs,line,20\n" + row + "\nb,rhs,line,12\n");
        List<String> lines = run.out().lines().toList();
        assertThat(lines).hasSize(4).contains("a,optimal,39.0,", "b,optimal,30.0,");
        assertThat(lines.get(2)).startsWith("bad,failed,,").contains(cause);
        assertThat(run.err()).contains("1 failed, 2 optimal");
        assertThat(run.exit()).isEqualTo(2);
    }

    @Test
    void aCoefficientNamesItsColumn() throws IOException {
        assertThat(solve("scenario,kind,name,column,value\nfast,coefficient,line,doors,2\n")
                        .out())
                .contains("fast,optimal,39.0,");
    }

    @Test
    void namesThatDifferOnlyInLetterCaseGetAWarning() throws IOException {
        assertThat(solve(HEADER + "High,rhs,line,21\nlow,rhs,line,1\nhigh,cost,doors,1\n")
                        .err())
                .contains("'high' and 'High' are two scenarios");
    }

    @Test
    void aTableThatCannotBeReadIsRefusedWithItsCause() throws IOException {
        Map.of(
                        "scenario,type,name,value\n",
                        "the nearest lacks kind",
                        "scenario,kind,name,value,value\n",
                        "two columns are named 'value'",
                        HEADER,
                        "no changes below the header",
                        HEADER + "a,rhs,line,1\n\"b,rhs,line,1\n",
                        "line 3: a quote is not closed",
                        HEADER + "\"a,rhs,line,1\nb\",rhs,line,1\n",
                        "line 2: a quoted cell runs on")
                .forEach((table, cause) -> {
                    CommandRun run = assertDoesNotThrow(() -> solve(table));
                    assertThat(run.err()).contains("changes.csv", cause);
                    assertThat(run.out()).isEmpty();
                    assertThat(run.exit()).isEqualTo(2);
                });
    }

    /** The names alone are twice the heap, and each scenario has one row in either half of the table. */
    @Test
    void aTableLargerThanTheHeapStreamsThrough() throws Exception {
        int count = 32_000;
        String stem = "s".repeat(1500);
        Path changes = folder.resolve("large.csv");
        try (Writer out = Files.newBufferedWriter(changes)) {
            out.write(HEADER);
            for (int k = 0; k < 2 * count; k++) {
                out.write((k % count)
                        + stem
                        + (k < count ? ",rhs,line,21\n" : ",cost,windows," + (k - count + 5) + "\n"));
            }
        }
        Path csv = folder.resolve("outcomes.csv");
        Path log = folder.resolve("log");
        Path temporary = Files.createDirectory(folder.resolve("temporary"));
        var command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of("-Xmx24m", "-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + temporary));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of("scenarios", PLANT, changes.toString(), "--threads=2", "--csv", csv.toString()));
        Process child = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertThat(child.waitFor()).as(Files.readString(log)).isZero();
        try (BufferedReader in = Files.newBufferedReader(csv)) {
            in.readLine();
            for (int k = 0; k < count; k++) {
                assertThat(in.readLine()).isEqualTo(k + stem + ",optimal," + (39.0 + 6 * k) + ",");
            }
        }
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void digitsAfterAWholeValueMayBeItsDecimals(@TempDir Path own) throws IOException {
        Path table = Files.writeString(own.resolve("t.csv"), "scenario,kind,name,value,note\na,rhs,line,12,5\n");
        assertThat(CommandRun.run("scenarios", CommandRun.PLANT, table).err()).contains("quote a decimal comma");
    }
}

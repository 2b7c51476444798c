package org.centralpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.centralpath.cli.CommandRun.run;

import com.google.common.testing.SerializableTester;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.check.SolutionCheck;
import org.centralpath.exact.Exact;
import org.centralpath.formats.ModelReader;
import org.centralpath.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactCommandsTest {
    private static final String STORED = "src/test/resources/version-1/";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                STORED + "shop.mps",
                STORED + "infeasible.lp",
                STORED + "unbounded.lp",
                "../models/transport.lp",
                "../models/schedule.lp"
            })
    void anyOneNumberThatIsOffByAHairIsRefused(String model) throws IOException {
        String json = run("solve", model, "--exact", "--json", "-").out();
        assertThat(run("verify", "--exact", model, file("right.json", json)).out())
                .contains("is proved exactly");
        List<MatchResult> fractions =
                Pattern.compile("(-?\\d+)/(\\d+)").matcher(json).results().toList();
        assertThat(fractions).hasSizeGreaterThan(1);
        BigInteger scale = BigInteger.TEN.pow(30);
        for (MatchResult fraction : fractions) {
            var bottom = new BigInteger(fraction.group(2));
            for (BigInteger hair : List.of(bottom, bottom.negate())) {
                String off = json.substring(0, fraction.start())
                        + new BigInteger(fraction.group(1)).multiply(scale).add(hair) + "/" + bottom.multiply(scale)
                        + json.substring(fraction.end());
                assertThat(run("verify", "--exact", model, file("off.json", off))
                                .exit())
                        .as(off)
                        .isEqualTo(1);
            }
        }
    }

    @Test
    void anotherProgramsCertificateNeedsOnlyItsFractions() throws IOException {
        Path model = file("m.lp", "max\n x\nst\n c: 3 x <= 0.1\nend");
        String json = """
                {"status":"optimal","exactObjective":"1/30","columns":[{"name":"x","exactValue":"2/60"}],
                "rows":[{"name":"c","exactDual":"1/3"}]}""";
        assertThat(run("verify", "--exact", model, file("a.json", json)).out())
                .contains("proved exactly; the optimum is 1/30");
        assertThat(run("verify", "--exact", model, file("a.json", json.replace("1/3\"", "1/2\"")))
                        .exit())
                .isEqualTo(1);
        assertThat(run("verify", "--exact", model, file("a.json", json.replace("2/60", "1/0")))
                        .err())
                .contains("must be a fraction");
        assertThat(run("verify", "--exact", STORED + "shop.mps", STORED + "shop.json")
                        .out())
                .contains("no certificate");
    }

    @Test
    void theExactStatusStandsAndALimitIsSaid() throws IOException {
        Path model = file("m.lp", "min\n x\nst\n x >= 0.10000000000000000001\n x <= 0.1\nend");
        CommandRun overruled = run("solve", model, "--exact", "--quiet");
        assertThat(overruled.out()).contains("infeasible, proved in exact arithmetic");
        assertThat(overruled.err()).contains("in doubles the status was optimal");
        CommandRun stopped = run("solve", model, "--exact", "--time-limit", "0", "--json", "-");
        assertThat(stopped.out()).contains("\"exact\":false", "not exact");
        assertThat(stopped.exit()).isEqualTo(1);
    }

    @Test
    void aSerialisedCopyKeepsTheDigitsAndTheCertificate() throws IOException {
        Model model = ModelReader.create().read(file("m.lp", "max\n x\nst\n c: 3 x <= 0.10000000000000000001\nend"));
        Solution copy =
                SerializableTester.reserialize(Exact.solve(Solver.create().solve(model)));
        assertThat(copy.certificate().orElseThrow().objective())
                .hasToString("10000000000000000001/300000000000000000000");
        assertThat(SolutionCheck.of(copy.model()).provesExactly(copy)).isTrue();
    }
}

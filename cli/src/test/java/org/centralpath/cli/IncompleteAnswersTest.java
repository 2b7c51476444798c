package org.centralpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.centralpath.cli.CommandRun.run;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.cli.text.ResponseText;
import org.centralpath.sensitivity.Report;
import org.centralpath.solver.Solver;
import org.centralpath.testkit.RandomModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What cannot be established, or cannot be trusted, is said in the results. */
class IncompleteAnswersTest {
    @TempDir
    Path folder;

    @Test
    void aSlopeThatCannotBeEstablishedIsUnknownAndTheOthersStand() throws IOException {
        // Its numbers span 24 orders of magnitude in one basis.
        Path model = Files.writeString(folder.resolve("steep.lp"), """
                Minimize
                 obj: 0 a + 4 b - 4 c + 2 d + 2 e - 2e15 f
                Subject To
                 first: - 2e9 a - 1e9 c - d >= 3
                 second: 2 b - 2 c + e - 1e9 f = 1
                 third: - 2e9 b - 2 e - f <= 3
                 fourth: - 2e9 d + 3e9 e + f = 1
                 fifth: 2 d >= -2
                Bounds
                 -3 <= a <= 2
                 b >= -1
                 -2 <= d <= 1
                 e free
                 -3 <= f <= 0
                End
                """);
        CommandRun result = run("sensitivity", model, "--json", "-", "--quiet");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("too ill-conditioned to establish");
        assertThat(result.out()).contains("{\"slope\":\"NaN\",\"limit\":\"NaN\",\"unknown\":true}", "{\"slope\":2.0,");
        assertThat(run("sensitivity", model, "--csv", "-").out()).contains(",unknown,");
    }

    @Test
    void aReportThatWasCutShortSaysSo() throws IOException {
        Solution solution = Solver.create().solve(RandomModels.network(1, 3, 5));
        var json = new StringWriter();
        ResponseText.writeJson(solution, Duration.ZERO, new Report(List.of(), Optional.of(Status.TIME_LIMIT)), json);
        assertThat(json.toString()).contains("\"stoppedBy\":\"time_limit\"");
        assertThat(run("sensitivity", "../models/transport.lp", "--json", "-").out())
                .doesNotContain("stoppedBy");
    }

    @Test
    void aWarningOutlivesTheLog() throws IOException {
        Path model = Files.writeString(folder.resolve("wedge.lp"), """
                Minimize
                 obj: y
                Subject To
                 a: x - y >= 1
                 b: x - 1.00000000001 y <= 0
                End
                """);
        CommandRun result = run("solve", model, "--quiet");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains("warning: wedge: the model is ill-conditioned");
    }
}

package org.centralpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.centralpath.cli.CommandRun.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centralpath.testkit.internal.PublicModels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each public sample of a way to write a file gives one of the results that its folder lists as right. */
class PublicFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"files", "dialects"})
    void everySampleGivesItsExpectedResult(String folder) throws IOException {
        for (List<String> line : PublicModels.table(folder, "expected.csv")) {
            var fields = new ArrayList<>(line);
            String options = folder.equals("dialects") ? fields.remove(1) : "";
            Path file = PublicModels.folder(folder).resolve(fields.get(0));
            CommandRun result =
                    options.isEmpty() ? run("solve", file, "--quiet") : run("solve", file, "--quiet", options);
            assertThat(result.out() + result.err()).doesNotContainPattern("[\\p{Cc}&&[^\\r\\n]]");
            assertThat(fields.get(1).split("\\|"))
                    .as("%s: %s", file, result)
                    .contains(outcome(result, file, fields.get(1), fields.get(2), fields.get(3)));
        }
    }

    private static String outcome(CommandRun result, Path file, String allowed, String optimum, String cause) {
        String said = result.err().replace(file.toString(), "");
        if (result.exit() != 0 || !allowed.contains("optimal")) {
            return !said.contains(cause) ? "silent" : result.exit() == 2 ? "refused" : "warned";
        }
        Matcher objective = Pattern.compile("optimal, objective (\\S+)").matcher(result.out());
        return objective.find()
                        && Math.abs(Double.parseDouble(objective.group(1)) - expectedOptimum(file, optimum)) <= 1e-6
                ? "optimal"
                : "wrong";
    }

    /** The table allows an optimum for the file with several objectives, but gives none: six desks at 3 each. */
    private static double expectedOptimum(Path file, String listed) {
        return listed.isEmpty()
                ? (file.endsWith("several-objectives.lp") ? 18 : Double.NaN)
                : Double.parseDouble(listed);
    }
}

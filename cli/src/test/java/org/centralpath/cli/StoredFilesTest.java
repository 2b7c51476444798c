package org.centralpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.check.SolutionCheck;
import org.centralpath.formats.BasisFile;
import org.centralpath.formats.ModelReader;
import org.centralpath.formats.SolutionFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that release 1.0.0 wrote. They are never regenerated: every later release must open them whole. */
class StoredFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/version-1");

    private static Model model(String file) throws IOException {
        return ModelReader.create().read(FOLDER.resolve(file));
    }

    private static Solution solution(String model, String file) throws IOException {
        return SolutionFile.read(model(model), FOLDER.resolve(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop.mps", "shop.lp", "shop.mps.gz"})
    void aModelWithEveryKindOfBound(String file) throws IOException {
        Model shop = model(file);
        assertThat(shop.name()).isEqualTo("shop");
        assertThat(shop.sense()).isEqualTo(Sense.MAXIMIZE);
        assertThat(shop.offset()).isEqualTo(7);
        assertThat(Stream.concat(shop.variables().stream(), shop.constraints().stream())
                        .map(handle -> shop.lower(handle) + " " + handle + " " + shop.upper(handle)))
                .containsExactly(
                        "0.0 rye 12.0",
                        "-Infinity bun Infinity",
                        "2.0 salt 2.0",
                        "-Infinity credit -1.0",
                        "-Infinity oven 40.0",
                        "0.1 flour 4.0",
                        "-5.0 cash -5.0",
                        "-Infinity tally Infinity");
        assertThat(shop.matrix().values()).containsExactly(2, 1, 1, -1, 1, 0.5, 1);
        assertThat(shop.variables().stream().map(shop::cost)).containsExactly(3.0, -0.5, 1.0, 1.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop.json", "shop-sensitivity.json"})
    void anOptimumWithItsBasis(String file) throws IOException {
        Solution saved = solution("shop.mps", file);
        assertThat(saved.objective()).isEqualTo(35);
        assertThat(saved.values()).containsExactly(12, 8, 2, -6);
        assertThat(saved.activities()).containsExactly(24, 4, -5, 20);
        assertThat(saved.duals()).containsExactly(0, 0.5, 1, 0);
        assertThat(saved.reducedCosts()).containsExactly(2.5, 0, 0.5, 0);
        assertThat(saved.basis()).isEqualTo(BasisFile.read(saved.model(), FOLDER.resolve("shop.bas")));
        assertThat(saved.basis().columns().get(0)).isEqualTo(BasisStatus.UPPER);
        assertThat(saved.statistics().reductions()).isNotEmpty();
        assertThat(saved.statistics().solveTime()).isPositive();
    }

    @ParameterizedTest
    @CsvSource({
        "shop.mps,shop.json,OPTIMAL",
        "shop.mps,shop-interior.json,OPTIMAL",
        "shop.mps,shop-stopped.json,ITERATION_LIMIT",
        "infeasible.lp,others.json,INFEASIBLE",
        "crossed.lp,others.json,INFEASIBLE",
        "unbounded.lp,others.json,UNBOUNDED"
    })
    void everyKindOfAnswerKeepsItsProof(String model, String file, Status status) throws IOException {
        Solution saved = solution(model, file);
        assertThat(saved.status()).isEqualTo(status);
        assertThat(SolutionCheck.of(saved.model()).proves(saved)).isEqualTo(status.isProved());
    }

    /** Its balance of two values of a million is off by 1e-3, as an interior solution of release 1.1.0 could be. */
    @Test
    void anAnswerThatPassesOnlyTheLooserTestIsProvedWithItsAccuracy(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("flow.lp"), """
                Maximize
                 obj: x
                Subject To
                 balance: x - y = 0
                Bounds
                 x <= 1e6
                 y <= 2e6
                End
                """);
        String answer = """
                {"status":"optimal","columns":[{"name":"x","value":1e6},{"name":"y","value":%s}],\
                "rows":[{"name":"balance","dual":0}]}
                """;
        Path file = folder.resolve("flow.json");

        CommandRun loose = CommandRun.run("verify", model, Files.writeString(file, answer.formatted("1000000.001")));
        assertThat(loose.exit()).isZero();
        assertThat(loose.out()).contains("is proved, but only to an accuracy of 1.0e-03");
        assertThat(CommandRun.run("verify", model, Files.writeString(file, answer.formatted("1e6")))
                        .out())
                .endsWith("is proved\n");
    }
}

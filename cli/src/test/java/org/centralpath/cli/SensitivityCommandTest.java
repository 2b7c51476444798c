package org.centralpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.centralpath.cli.CommandRun.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.centralpath.Model;
import org.centralpath.formats.ModelWriter;
import org.centralpath.testkit.RandomModels;
import org.centralpath.testkit.internal.OtherUnits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options of {@code sensitivity} that narrow and rank its answer, and the ranges over all optima. */
class SensitivityCommandTest {
    private static final String TRANSPORT = "../models/transport.lp";

    @TempDir
    Path folder;

    /** The kind and the name of each parameter listed. */
    private static List<String> listed(Object model, String... options) {
        CommandRun run = run(Stream.concat(Stream.of("sensitivity", model, "--csv", "-"), Stream.of(options))
                .toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        return run.out()
                .lines()
                .skip(1)
                .map(line -> line.split(",")[1] + " " + line.split(",")[2])
                .toList();
    }

    private Path write(Model model) throws IOException {
        Path file = folder.resolve("model.mps");
        ModelWriter.write(model, file);
        return file;
    }

    @Test
    void patternsMatchWholeNamesOnce() {
        assertThat(listed(TRANSPORT, "--rows", "*th")).containsExactly("rhs north", "rhs south");
        assertThat(listed(TRANSPORT, "--rows", "????,*or*,hill")).containsExactly("rhs port", "rhs north", "rhs hill");
        assertThat(listed(TRANSPORT, "--columns", "s*_*ll**"))
                .containsExactly("cost south_to_hill", "columnLower south_to_hill");
        CommandRun none = run("sensitivity", TRANSPORT, "--rows", "hill,orth*");
        assertThat(none.exit()).isEqualTo(2);
        assertThat(none.err()).contains("has no row that matches 'orth*'").doesNotContain("Done in");
    }

    @Test
    void aNameWithAWildcardMeansItself() throws IOException {
        var builder = Model.builder("stars");
        var x = builder.addVariable("x", 0, 1);
        List.of("ab", "a*", "a?").forEach(name -> builder.addConstraint(name, x.atMost(2)));
        Path file = write(builder.build());
        assertThat(listed(file, "--rows", "a*")).containsExactly("rhs a*");
        assertThat(listed(file, "--rows", "a?")).containsExactly("rhs a?");
        assertThat(listed(file, "--rows", "a**")).hasSize(3);
    }

    @Test
    void bindingLeavesOutCostsAndSlackBounds() {
        assertThat(listed(TRANSPORT, "--binding"))
                .containsExactly(
                        "rhs north", "rhs hill", "rhs port", "columnLower north_to_port", "columnLower south_to_hill");
        assertThat(run("sensitivity", TRANSPORT, "--binding", "--rows", "south").out())
                .contains("None of these");
    }

    @Test
    void topRanksByTheEffectOfOnePercent() {
        // The effects are 6 * 20, 3 * 30 twice, and 4 * 20, each over 100.
        assertThat(listed(TRANSPORT, "--top", "4"))
                .containsExactly("rhs hill", "rhs port", "cost south_to_port", "rhs north");
        assertThat(run("sensitivity", TRANSPORT, "--top", "1").out()).containsPattern("effect of 1%\\R.*hill.* 1.2\\R");
        assertThat(run("sensitivity", TRANSPORT, "--top", "0").err()).contains("--top must be at least 1, but is 0");
    }

    @Test
    void theRankingIsTheSameInAnyUnitsAndAtAnyLength() throws IOException {
        Model model = RandomModels.network(3, 8, 20);
        List<String> all = listed(write(model), "--top", "1000");
        assertThat(all).containsExactlyInAnyOrderElementsOf(listed(write(model)));
        for (int seed = 1; seed <= 6; seed++) {
            assertThat(listed(write(new OtherUnits(model, seed).model()), "--top", "" + 10 * seed))
                    .isEqualTo(all.subList(0, 10 * seed));
        }
    }

    @Test
    void onlyALongUnfilteredListingSaysHowToNarrowIt() throws IOException {
        Path file = write(RandomModels.network(1, 20, 110));
        assertThat(run("sensitivity", file).out()).contains("That is 350 parameters. To see fewer, use --top");
        assertThat(run("sensitivity", file, "--variability").out()).contains("To see fewer, use --columns");
        assertThat(run("sensitivity", file, "--columns", "*").out()).doesNotContain("To see fewer");
        assertThat(run("sensitivity", TRANSPORT).out()).doesNotContain("To see fewer");
    }

    @Test
    void variabilityReachesEveryOutput() throws IOException {
        Path file =
                Files.writeString(folder.resolve("loop.lp"), "min\n z\nst\n net: x - y = 2\nbounds\n z >= 1\nend\n");
        assertThat(run("sensitivity", file, "--variability").out())
                .containsPattern("x +2 +2 +inf")
                .contains("2 of 3 variables can differ between optima.");
        assertThat(run("sensitivity", file, "--variability", "--columns", "x,z", "--csv", "-")
                        .out()
                        .lines())
                .containsExactly("model,name,value,least,greatest", "loop,x,2.0,2.0,Infinity", "loop,z,1.0,1.0,1.0");
        assertThat(run("sensitivity", file, "--variability", "--columns", "y", "--json", "-")
                        .out())
                .contains("\"variability\":[{\"name\":\"y\",\"least\":0.0,\"greatest\":\"Infinity\"}]");
        assertThat(run("sensitivity", file, "--variability", "--binding").err())
                .contains("--binding does not go with --variability");
    }
}

package org.centralpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.centralpath.cli.CommandRun.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The priorities of objectives and the weights of a relaxation, on the command line. */
class PreferencesTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("m.lp"), text.replace(";", "\n"));
    }

    @Test
    void aRelaxationFollowsTheOptions() throws IOException {
        Path model = file("min; x;st; hours: 100 x + 2 y <= 10; order: y >= 8;end");
        assertThat(run("explain", model).out()).contains("order >= 8 becomes 5");
        assertThat(run("explain", model, "--weight", "ord*=3").out()).contains("hours <= 10 becomes 16");
        assertThat(run("explain", model, "--protect", "hours,order").out()).contains("x >= 0 becomes -0.06");
        assertThat(run("explain", model, "--protect", "*").out()).contains("No relaxation exists");
        assertThat(run("explain", model, "--weight", "order").err()).contains("a positive number");
        assertThat(run("explain", model, "--protect", "oder").err()).contains("order");
    }

    @Test
    void everyVerbSaysWhatBecomesOfLaterObjectives() throws IOException {
        Path model = file("max multi-objectives; a: Priority=2; x + y; b: Priority=1; 3 y;st; c: x + y <= 4;end");
        Path json = folder.resolve("m.json");
        assertThat(run("solve", model, "--json", json).out()).contains("objective 4", "then objective 2: 12");
        assertThat(json).content().contains("\"laterObjectives\":[12.0]");
        assertThat(run("verify", model, json).err()).contains("only the first objective");
        assertThat(run("sensitivity", model).err()).contains("only the first objective");
        assertThat(run("convert", model, folder.resolve("m.mps")).exit()).isEqualTo(2);
    }
}

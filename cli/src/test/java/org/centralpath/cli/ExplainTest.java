package org.centralpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.centralpath.cli.CommandRun.PLANT;
import static org.centralpath.cli.CommandRun.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JSON of {@code explain}. */
class ExplainTest {
    @TempDir
    Path folder;

    @Test
    void aConflictAndItsRelaxationExtendASolutionThatVerifies() throws IOException {
        // Lowering the demand by 1 is less than raising the budget by 2.
        Path model = Files.writeString(
                folder.resolve("short.lp"), "Minimize\n x\nSubject To\n demand: x >= 5\n budget: 2 x <= 8\nEnd\n");
        Path json = folder.resolve("why.json");
        assertThat(run("explain", model, "--json", json).out()).contains("These cannot all hold");
        assertThat(Files.readString(json).replace('"', '\''))
                .hasLineCount(1)
                .contains(
                        "{'kind':'constraint','name':'demand','bound':'lower','value':5.0}",
                        "{'kind':'constraint','name':'budget','bound':'upper','value':8.0}",
                        "'irreducible':true",
                        "'relaxations':[{'kind':'constraint','name':'demand','bound':'lower','value':5.0,"
                                + "'newValue':4.0}],'runaways':[]");
        assertThat(run("verify", model, json).exit()).isZero();
    }

    @Test
    void standardOutputHasTheJsonAlone() {
        String json = run("explain", "src/test/resources/version-1/unbounded.lp", "--json", "-")
                .out();
        assertThat(json.replace('"', '\''))
                .hasLineCount(1)
                .startsWith("{")
                .contains("'runaways':[{'name':", "{'name':'y','rate':");
    }

    @Test
    void anOptimumHasNothingToExplain() {
        assertThat(run("explain", PLANT, "--json", "-").out().replace('"', '\''))
                .contains("'status':'optimal'", "'conflict':[]", "'relaxations':[]", "'runaways':[]");
    }
}

package org.centralpath.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Solution;
import org.centralpath.Variable;
import org.centralpath.check.SolutionCheck;
import org.centralpath.formats.ModelReader;
import org.centralpath.formats.ModelWriter;
import org.centralpath.formats.SolutionFile;
import org.centralpath.testkit.RandomModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SavedSolutionsTest {
    private static String json(Solution solution) throws IOException {
        var text = new StringWriter();
        SolutionFile.write(solution, text);
        return text.toString();
    }

    private static Solution read(Model model, String json) throws IOException {
        return SolutionFile.read(model, new ByteArrayInputStream(json.getBytes(UTF_8)), "saved");
    }

    private static Solution plant() {
        ModelBuilder plant = Model.builder("plant");
        Variable doors = plant.addVariable("doors", 0, 4);
        Variable windows = plant.addVariable("windows", 0, 6);
        plant.addConstraint("line", doors.times(3).plus(2, windows).atMost(18));
        return Solver.create()
                .solve(plant.maximize(doors.times(3).plus(5, windows)).build());
    }

    @Property(tries = 300, seed = "1")
    void everySolutionReadsBackWhole(@ForAll long seed, @ForAll boolean crossover, @ForAll boolean stopped)
            throws IOException {
        Model model = RandomModels.degenerate(seed, 5, 6);
        Solution solution = Solver.builder()
                .crossover(crossover)
                .iterationLimit(stopped ? 1 : 1000)
                .build()
                .solve(model);
        Solution saved = read(model, json(solution));
        assertThat(json(saved)).isEqualTo(json(solution));
        assertThat(SolutionCheck.of(model).proves(saved))
                .isEqualTo(solution.status().isProved());
    }

    @ParameterizedTest
    @CsvSource({"objective,36.0", "value,2.0", "reducedCost,3.0", "activity,18.0", "dual,1.0"})
    void aChangedNumberIsNotProved(String field, String number) throws IOException {
        Solution solution = plant();
        String changed = json(solution).replace(field + "\":" + number, field + "\":" + number + "1");
        assertThat(SolutionCheck.of(solution.model()).proves(read(solution.model(), changed)))
                .isFalse();
    }

    @Test
    void aLaterFormatIsRefusedByName() throws IOException {
        String later = json(plant()).replace("\"formatVersion\":1", "\"formatVersion\":2");
        assertThatThrownBy(() -> read(plant().model(), later)).hasMessageContaining("format version 2");
    }

    @Test
    void aFalseClaimOfInfeasibilityIsNotExplained() throws IOException {
        String claim = json(plant()).replace("optimal", "infeasible").replace("activity", "farkas");
        Solution saved = read(plant().model(), claim);
        assertThatThrownBy(() -> Solver.create().explain(saved)).hasMessageContaining("does not prove");
    }

    @Test
    void aFieldOfTheWrongTypeAndAnAmbiguousFileAreRefused() throws IOException {
        Model model = plant().model();
        String json = json(plant());
        assertThatThrownBy(() -> read(model, json.replace(":36.0", ":\"99\"")))
                .hasMessageContaining("'objective' must be a number");
        assertThatThrownBy(() -> read(model, json + json)).hasMessageContaining("2 solutions");
    }

    @ParameterizedTest
    @EnumSource(ModelWriter.Format.class)
    void aSolutionOpensWithItsModelAfterAFileHasChangedTheNames(ModelWriter.Format format) throws IOException {
        ModelBuilder builder = Model.builder("my ships");
        Variable ship = builder.addVariable("ship a", 0, 3);
        builder.addConstraint(
                "2 ports", ship.plus(builder.addVariable("ship_a", 0, 5)).equalTo(7));
        Solution solution = Solver.create().solve(builder.maximize(ship).build());
        var file = new StringWriter();
        ModelWriter.write(solution.model(), format, file);
        Model reopened = ModelReader.create()
                .read(new ByteArrayInputStream(file.toString().getBytes(UTF_8)), "file");

        assertThat(read(reopened, json(plant()) + json(solution)).values()).containsExactly(3, 4);
        assertThatThrownBy(() -> SolutionCheck.of(reopened).proves(solution)).hasMessageContaining("not those of");
    }

    @Test
    void aRayOfAModelThatHasSinceBeenBoundedIsNotExplained() throws IOException {
        ModelBuilder builder = Model.builder("open");
        Variable x = builder.addVariable("x");
        String json = json(Solver.create().solve(builder.maximize(x).build()));
        Solution stale = read(builder.upper(x, 4).build(), json);
        assertThatThrownBy(() -> Solver.create().explain(stale)).hasMessageContaining("does not prove");
    }
}

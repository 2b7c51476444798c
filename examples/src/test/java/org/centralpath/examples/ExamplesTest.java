package org.centralpath.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.centralpath.testkit.internal.PublicModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ProductionPlanning|plant: optimal, objective 36.0",
                "Diet|more protein costs 1.00 a unit, up to 30",
                "DegenerateTransport|the truth: 2 a unit down to 0, and 6 a unit up to 30",
                "SeasonalStorage|month 0: buy 70.0, keep 30.0",
                "NetworkFlow|grid: optimal",
                "RobustRegression|y = 1.00 + 2.00 x",
                "ColumnGeneration|452.25 rolls",
                "Benders|expected cost 1270.00",
                "InfeasibleSchedule|constraint deadline <= 10.0",
                "TwoStagePlanning|Block-angular: 50 blocks",
                "MtjBackend|mix: optimal, objective 9"
            })
    void printsItsAnswer(String name, String expected) throws Exception {
        Class<?> example = Class.forName("org.centralpath.examples." + name);
        assertThat(Printed.by(() -> example.getMethod("main", String[].class).invoke(null, (Object) new String[0])))
                .contains(expected);
    }

    @Test
    void paperTablesPutOurFiguresBesideThePapers() throws Exception {
        String[] arguments = {PublicModels.folder("netlib").toString(), "gill"};
        assertThat(Printed.by(() -> {
                    PaperTables.main(arguments);
                    return arguments;
                }))
                .containsPattern("total +\\d+ / 124 +\\d+ / 346")
                .containsPattern("over models +10 +10");
    }
}

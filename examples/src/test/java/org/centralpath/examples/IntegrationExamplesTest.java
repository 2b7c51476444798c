package org.centralpath.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegrationExamplesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "WarehouseLocation|OPTIMAL: open [north, south] for 315.00",
                "FeedBlend|260.00 a tonne, and 10.00 for a point more of protein"
            })
    void printsItsAnswer(String name, String expected) throws Exception {
        Class<?> example = Class.forName("org.centralpath.examples." + name);
        assertThat(Printed.by(() -> example.getMethod("main", String[].class).invoke(null, (Object) new String[0])))
                .contains(expected);
    }
}

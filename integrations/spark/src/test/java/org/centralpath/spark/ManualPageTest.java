package org.centralpath.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The manual's other Java is run without Spark. These lines are run as part of {@link PlantStudy}. */
class ManualPageTest {
    @Test
    void theLinesOfTheManualAreThoseOfTheExample() throws IOException {
        Matcher block = Pattern.compile("```java spark\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../../docs/scenarios.md")));
        assertThat(block.find()).isTrue();
        assertThat(Files.readAllLines(Path.of("src/test/java/org/centralpath/spark/PlantStudy.java")))
                .map(String::strip)
                .containsSequence(block.group(1).lines().toList());
    }
}

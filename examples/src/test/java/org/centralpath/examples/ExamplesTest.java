package org.centralpath.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
                "NetworkFlow|grid: optimal",
                "RobustRegression|y = 1.00 + 2.00 x",
                "ColumnGeneration|452.25 rolls",
                "InfeasibleSchedule|constraint deadline <= 10.0",
                "MtjBackend|mix: optimal, objective 9"
            })
    void printsItsAnswer(String name, String expected) throws ReflectiveOperationException {
        PrintStream original = System.out;
        var printed = new ByteArrayOutputStream();
        try {
            System.setOut(new PrintStream(printed, true, UTF_8));
            Class.forName("org.centralpath.examples." + name)
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(original);
        }
        assertThat(printed.toString(UTF_8)).contains(expected);
    }

    /** So the code in the docs is compiled and run, as part of an example. */
    @Test
    void everyLineOfJavaInTheDocsIsALineOfAnExample() throws IOException {
        var known = new HashSet<String>();
        try (Stream<Path> sources =
                        Stream.concat(Files.walk(Path.of("src/main/java")), Files.walk(Path.of("src/test/java")));
                Stream<Path> pages =
                        Stream.concat(Files.list(Path.of("../docs")), Stream.of(Path.of("../README.md")))) {
            for (Path source : sources.filter(Files::isRegularFile).toList()) {
                Files.readAllLines(source).forEach(line -> known.add(line.strip()));
            }
            int blocks = 0;
            for (Path page :
                    pages.filter(path -> path.toString().endsWith(".md")).toList()) {
                Matcher code =
                        Pattern.compile("```java\n(.*?)```", Pattern.DOTALL).matcher(Files.readString(page));
                for (; code.find(); blocks++) {
                    assertThat(code.group(1).lines().map(String::strip).filter(line -> !known.contains(line)))
                            .as(page.toString())
                            .isEmpty();
                }
            }
            assertThat(blocks).isPositive();
        }
    }
}

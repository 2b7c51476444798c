package org.centralpath.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centralpath.Model;
import org.centralpath.Variable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of many buffers and blocks, whose lines go the quick way or the general one. */
class LargeFilesTest {
    private static final int ROWS = 300;
    private static final int COLUMNS = 400;

    private static String row(int i) {
        return i % 3 == 0 ? "r" + i : i % 3 == 1 ? "a_rather_long_row_" + i : "r\u00e9\ud835\udc00" + i;
    }

    private static String column(int j) {
        return j % 2 == 0 ? "x" + j : "a_rather_long_column_" + j;
    }

    private static double entry(int i, int j) {
        return (i + 2 * j) % 5 == 0 ? (i - j + 0.5) * Math.pow(10, i % 9 - 6) : 0;
    }

    private static List<String> entryLines(Random random) {
        var lines = new ArrayList<String>();
        for (int j = 0; j < COLUMNS; j++) {
            var pairs = new ArrayList<>(List.of(" cost " + j));
            for (int i = 0; i < ROWS; i++) {
                if (entry(i, j) != 0) {
                    pairs.add(" " + row(i) + "\t" + entry(i, j));
                }
            }
            Collections.shuffle(pairs, random);
            while (!pairs.isEmpty()) {
                List<String> taken = pairs.subList(0, Math.min(pairs.size(), random.nextInt(1, 4)));
                lines.add((random.nextInt(20) == 0 ? "" : " ") + column(j) + String.join("", taken));
                taken.clear();
            }
        }
        return lines;
    }

    private static String file(List<String> entryLines, String end) {
        Stream<String> rows = IntStream.range(0, ROWS).mapToObj(i -> " L " + row(i));
        return Stream.of(
                        Stream.of("NAME", "ROWS", " N cost"),
                        rows,
                        Stream.of("COLUMNS"),
                        entryLines.stream(),
                        Stream.of("ENDATA"))
                .flatMap(lines -> lines)
                .collect(Collectors.joining(end));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,1,false", "UTF-8,2,true", "UTF-16LE,3,false", "UTF-16,4,true"})
    void everyEntryArrivesInAnyOrderAndEncoding(String encoding, int seed, boolean scattered) throws IOException {
        List<String> lines = entryLines(new Random(seed));
        Collections.shuffle(lines.subList(scattered ? lines.size() / 2 : lines.size(), lines.size()), new Random(seed));
        Model model = Models.read(
                file(lines, List.of("\n", "\r\n", "\r").get(seed % 3)).getBytes(encoding));
        for (int j = 0; j < COLUMNS; j++) {
            Variable variable = model.findVariable(column(j)).orElseThrow();
            int column = j;
            assertThat(model.cost(variable)).isEqualTo(j);
            assertThat(IntStream.range(0, ROWS)
                            .mapToDouble(i -> model.coefficient(
                                    model.findConstraint(row(i)).orElseThrow(), variable))
                            .toArray())
                    .isEqualTo(IntStream.range(0, ROWS)
                            .mapToDouble(i -> entry(i, column))
                            .toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5000})
    void aRepeatedEntryIsRefusedOnItsLineHoweverFarItIsFromTheFirst(int distance) {
        List<String> lines = entryLines(new Random(1));
        lines.add(3000 + distance, lines.get(3000));
        assertThatThrownBy(() -> Models.read(file(lines, "\r\n")))
                .hasMessageContainingAll("line " + (ROWS + 3005 + distance) + ":", "already has an entry");
    }
}

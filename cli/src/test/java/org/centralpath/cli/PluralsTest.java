package org.centralpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command says "1 rows". */
class PluralsTest {
    /** The number one, and within three words a plural that is not a verb or the like. */
    private static final String ONE_OF_MANY =
            "(?<![\\w.,+-])1 +((?!and |of |in )[a-z-]+ ){0,2}(?!(is|has|was|its|as)\\b)[a-z]+[a-rt-z]s\\b";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "solve --verbose --presolve off",
                "solve --presolve off --method simplex",
                "solve --presolve off --iteration-limit 1",
                "sensitivity --partition --basis-ranging",
                "sensitivity --variability",
                "parametric rhs:c",
                "inspect",
                "explain",
                "compare --methods simplex"
            })
    void aCountOfOneTakesTheSingular(String command, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("one.lp"), "max\n x\nst\n c: 2 x <= 4\nend\n");
        String[] words = command.split(" ");
        CommandRun run = CommandRun.run(
                Stream.concat(Stream.of(words[0], file), Stream.of(words).skip(1))
                        .toArray());
        assertThat(run.exit()).as(run.err()).isLessThan(2);
        assertThat(run.out() + run.err()).isNotBlank().doesNotContainPattern(ONE_OF_MANY);
    }
}

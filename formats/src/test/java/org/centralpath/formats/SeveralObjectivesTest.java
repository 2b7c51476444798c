package org.centralpath.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeveralObjectivesTest {
    private static Reading read(String objectives) throws IOException {
        return Reading.of("Maximize multi-objectives ;" + objectives + " ;Subject To ; c: x + y <= 4 ;End");
    }

    private static String text(Model model) {
        return IntStream.range(0, model.objectiveCount())
                .mapToObj(rank -> (model.sense(rank) == Sense.MAXIMIZE ? "max " : "min ") + model.objective(rank))
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: Priority=1 Weight=1 AbsTol=0 RelTol=0 ; x ; b: Priority=2 ; 3 y + 1 | max 3 y + 1, max x
            a: Weight=2 ; x + 1 ; b: weight=-1 ; y ; c: Priority=-1 ; x | max 2 x - y + 2, max x
            a: Priority=2 Weight=-5 ; x ; b: Priority=1 Weight=1 ; - y | min x, max -y
            a: Priority=2 ; b: ; x ; + y | max 0, max x + y
            a: Weight=0 ; x | max 0
            """)
    void areOrderedBlendedAndWrittenBack(String objectives, String expected) throws IOException {
        Reading reading = read(objectives);
        assertThat(text(reading.model())).isEqualTo(expected);
        assertThat(reading.warnings()).isEmpty();
        var written = new StringWriter();
        ModelWriter.write(reading.model(), ModelWriter.Format.LP, written, warning -> {});
        assertThat(text(Reading.of(written.toString()).model())).isEqualTo(expected);
        assertThat(ModelWriter.asMinimization(reading.model()).objectiveCount())
                .isEqualTo(reading.model().objectiveCount());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: Prio=1 ; x | no 'Prio'
            a: Weight=1 Weight=2 ; x | given twice
            a: Weight=inf ; x | not finite
            x + y | the name of an objective
            """)
    void slipsAreRefused(String objectives, String cause) {
        assertThatThrownBy(() -> read(objectives))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void nothingIsDroppedInSilence() throws IOException {
        Reading reading = read("a: Priority=1 RelTol=0.1 ; x ; b: ; y");
        assertThat(reading.warnings()).singleElement().asString().contains("RelTol is ignored");
        assertThatThrownBy(() -> ModelWriter.write(reading.model(), ModelWriter.Format.MPS, new StringWriter()))
                .hasMessageContaining("several objectives");
    }
}

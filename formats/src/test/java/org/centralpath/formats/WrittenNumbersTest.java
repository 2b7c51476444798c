package org.centralpath.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.centralpath.Model;
import org.centralpath.internal.DecimalModel;
import org.junit.jupiter.api.Test;

class WrittenNumbersTest {
    private static final String LONG = "0.1000000000000000000001";

    private static String text(BigDecimal number) {
        return number == null ? "inf" : number.stripTrailingZeros().toString();
    }

    /** The costs, the constant, the entries and then each variable's bounds. */
    private static List<String> numbers(Model model) {
        var decimals = new DecimalModel(model, () -> {});
        var all = new ArrayList<>(Arrays.asList(decimals.cost));
        all.add(decimals.offset());
        decimals.entries.forEach(entry -> all.add(entry.value()));
        for (int j = 0; j < decimals.lower.length; j++) {
            all.add(decimals.lower[j]);
            all.add(decimals.upper[j]);
        }
        return all.stream().map(WrittenNumbersTest::text).toList();
    }

    private static Model mps() throws IOException {
        return Reading.of(("ROWS ; N o ; L r ; E e ;COLUMNS ; x o # r -# ; x e 1D-400 ;RHS"
                                + " ; b o # r 1e16 ; b e # ;RANGES ;"
                                + " g r 0.3 e -0.1 ;BOUNDS ; UP b x # ; LO b x"
                                + " -1.000000000000000000001e20 ;ENDATA")
                        .replace("#", LONG))
                .model();
    }

    @Test
    void mpsKeepsEveryDigitAndAddsRangesExactly() throws IOException {
        assertThat(numbers(mps()))
                .containsExactly(
                        LONG,
                        "-" + LONG,
                        "-" + LONG,
                        "1E-400",
                        "inf",
                        LONG,
                        "9999999999999999.7",
                        "1E+16",
                        "1E-22",
                        LONG);
    }

    @Test
    void lpAddsTermsAndMovesConstantsExactly() throws IOException {
        Model model = Reading.of(
                        "min ; 0.1 x + 0.2 x + 0.7 - 0.6 ;st ; r: 1e17 x + x + 0.1 <= 1e17 x + 0.3 ;bounds ; x >= -"
                                + LONG + " ;end")
                .model();
        assertThat(numbers(model)).containsExactly("0.3", "0.1", "1", "-" + LONG, "inf", "inf", "0.2");
    }

    @Test
    void aDerivedModelKeepsWhatWasNotChanged() throws IOException {
        Model model = mps();
        Model derived = model.toBuilder()
                .remove(model.constraints().get(0))
                .cost(model.variables().get(0), 0.1 + 0.2)
                .build();
        assertThat(numbers(derived))
                .containsExactly("0.30000000000000004", "-" + LONG, "1E-400", "inf", LONG, "1E-22", LONG);
    }

    @Test
    void aWriterSaysThatItRounds() throws IOException {
        var warnings = new ArrayList<String>();
        ModelWriter.write(mps(), ModelWriter.Format.LP, new StringWriter(), warnings::add);
        assertThat(warnings).anyMatch(warning -> warning.contains("more digits than a double"));
    }

    @Test
    void aDoubleStandsForItsShortestDecimal() {
        var random = new SplittableRandom(1);
        DoubleStream.concat(
                        IntStream.range(-1022, 1024).mapToDouble(k -> Math.scalb(1.0, k)),
                        random.doubles(20_000)
                                .map(u -> Math.rint(u * Math.pow(10, random.nextInt(18)))
                                        / Math.pow(10, random.nextInt(-5, 25))))
                .forEach(number -> assertThat(DecimalModel.shortest(number))
                        .isEqualByComparingTo(NumberOutput.toString(number, true)));
    }
}

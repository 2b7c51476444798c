package org.centralpath.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The binary sample was written from the text one by the AMPL Solver Library's fg_write. */
class NlReaderTest {
    private static final Path SAMPLES = Path.of("src/test/resources/nl");
    private static final String MIXED = "max 3x1 5x2 -1x5 10, c1: 5x1 0.75x2 in ..20, c2: 1x2 1x3 in 2.5..7.5,"
            + " c3: 1x3 -1x4 in 3..3, c4: 1x1 0.1x5 in -70000.., c5: 1x4 in ..,"
            + " x2 in 0..8, x3 in ..5, x4 in .., x5 in 2..2";

    /** One line, so that a test can replace any part of it. */
    private static final String SMALL = "g3 1 1 0 ;2 1 1 0 0 ;0 0 ;0 0 ;0 0 0 ;0 0 0 1 ;0 0 0 0 0 ;2 1 ;0 0 ;0 0 0 0 0"
            + " ;C0 ;n0 ;O0 0 ;n5 ;r ;2 4 ;b ;2 0 ;2 0 ;k1 ;1 ;J0 2 ;0 1 ;1 2 ;G0 1 ;0 3 ;";

    @TempDir
    Path folder;

    private static byte[] sample(String name) throws IOException {
        return Files.readAllBytes(SAMPLES.resolve(name));
    }

    private static byte[] bytes(String text) {
        return text.replace(" ;", "\n").getBytes(UTF_8);
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    /** The arguments are pairs of a name and a text. */
    private static byte[] zip(String... files) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(packed)) {
            for (int k = 0; k < files.length; k += 2) {
                out.putNextEntry(new ZipEntry(files[k]));
                out.write(bytes(files[k + 1]));
            }
        }
        return packed.toByteArray();
    }

    private static void isRefused(byte[] file, String cause) {
        assertThatThrownBy(() -> Reading.of(file))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mixed.nl", "mixed-binary.nl"})
    void everyKindOfSegmentIsReadOrWarnedOf(String name) throws IOException {
        for (String ignored : List.of("suffix 'priority'", "initial values", "initial duals")) {
            Reading.of(sample(name)).is(MIXED, ignored);
        }
        assertThat(Reading.of(gzip(sample(name))).algebra()).isEqualTo(MIXED);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void bothByteOrdersAreRead(int arithmetic) throws IOException {
        ByteBuffer file =
                ByteBuffer.allocate(300).order(arithmetic == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        file.put(bytes("b3 1 1 0 ;1 1 1 0 0 ;0 0 ;0 0 ;0 0 0 ;0 0 " + arithmetic + " 1 ;0 0 ;1 1 ;0 0 ;0 0 0 0 0 ;"));
        file.put(bytes("C")).putInt(0).put(bytes("s")).putShort((short) -300);
        file.put(bytes("O")).putInt(0).putInt(1).put(bytes("l")).putInt(-70_000);
        file.put(bytes("r1")).putDouble(0.5).put(bytes("b3k")).putInt(0);
        file.put(bytes("J")).putInt(0).putInt(1).putInt(0).putDouble(0.1);
        file.put(bytes("G")).putInt(0).putInt(1).putInt(0).putDouble(-2);
        Reading.of(Arrays.copyOf(file.array(), file.position()))
                .is("max -2x1 -70000, c1: 0.1x1 in ..300.5, x1 in ..", null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mixed.nl", "mixed-binary.nl"})
    void aFileThatIsCutAnywhereIsRefused(String name) throws IOException {
        byte[] whole = sample(name);
        for (int length = 0; length < whole.length; length++) {
            isRefused(Arrays.copyOf(whole, length), "sample");
        }
        isRefused(Arrays.copyOf(whole, whole.length - 1), "cut off");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mixed.nl", "mixed-binary.nl"})
    void aDamagedFileIsReadOrRefusedButNeverAFault(String name) throws IOException {
        var random = new Random(1);
        byte[] whole = sample(name);
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(whole.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : "0123456789-novCJ\n".charAt(random.nextInt(17)));
            try {
                Reading.of(damaged);
            } catch (FormatException expected) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(500);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ;n0 | ;o2 ;v0 ;v1 | line 14: the model has a nonlinear term (a product of variables) in constraint 'c1'
            ;n0 | ;o3 ;n1 ;v1 | a division by a variable
            ;n5 | ;o5 ;v0 ;n2 | (a power) in objective 'o1'
            ;n5 | ;o53 ;v0 | operator 53
            ;n5 | ;o3 ;v0 ;n0 | divides by zero
            ;n5 | ;v2 | no variable number 2
            ;2 4 | ;5 1 1 | complementarity
            ;2 1 1 0 0 ;0 0 | ;2 1 1 0 0 ;0 0 1 0 0 0 | complementarity
            ;2 1 1 0 0 | ;2 1 1 0 0 1 | logical constraints
            ;0 0 0 1 | ;0 1 0 1 | imported functions
            ;C0 | ;S0 1 sosno ;0 -1 ;C0 | SOS
            ;C0 | ;S0 1 sos ;0 1 ;C0 | SOS
            ;2 4 | ;2 4,5 | decimal point
            ;2 4 | ;2 4 5 | one field too many
            ;2 4 | ;\033[32m2 4 | control character
            ;2 4 | ;2 1e30 | required to be infinite
            ;1 2 | ;0 2 | variable number 0 twice
            ;1 2 | ;1 Infinity | not finite
            ;O0 0 | ;O0 2 | sense
            ;O0 0 | ;C0 ;n1 ;O0 0 | given twice
            ;2 1 1 0 0 | ;2000000000 2000000000 2000000000 0 0 | expected the bounds of 'c2'
            ;2 1 1 0 0 | ;2 1 2000000000 0 0 | 1 of its
            ;2 1 ;0 0 | ;2000000000 1 ;0 0 | cut off
            ;2 1 ;0 0 | ;1 1 ;0 0 | in place of the 1
            ;J0 2 | ;J0 2000000000 | expected a whole number
            ;n5 | ;o54 ;2000000000 ;n1 | expected a number, a variable or an operator
            """)
    void aRefusalNamesItsCause(String part, String replacement, String cause) {
        isRefused(bytes(SMALL.replace(part, replacement)), cause);
    }

    @Test
    void integersAreRefusedUnlessRelaxed() throws IOException {
        byte[] file = bytes(SMALL.replace(";0 0 0 0 0 ;2 1", ";0 1 0 0 0 ;2 1"));
        assertThatThrownBy(() -> ModelReader.create().read(new ByteArrayInputStream(file), "m"))
                .hasMessageContainingAll("line 7", "integer variables");
        Reading.of(file).is("min 3x1 5, c1: 1x1 2x2 in 4..", null);
    }

    @Test
    void theFirstObjectiveCountsAndNoneIsZero() throws IOException {
        Reading.of(SMALL.replace(";2 1 1 0 0", ";2 1 2 0 0").replace(";2 1 ;", ";2 2 ;") + "O1 1 ;n9 ;G1 1 ;1 7 ;")
                .is("min 3x1 5, c1: 1x1 2x2 in 4..", "of 2 objectives only the first");
        Reading.of(SMALL.replace(";2 1 1 0 0", ";2 1 0 0 0")
                        .replace(";2 1 ;", ";2 0 ;")
                        .replace(";O0 0 ;n5 ", "")
                        .replace("G0 1 ;0 3 ;", ""))
                .is("min, c1: 1x1 2x2 in 4..", null);
    }

    @Test
    void aDeeplyNestedSumNeedsNoDeepStack() throws IOException {
        Reading.of(SMALL.replace(";n5", ";o0 ;v1 ".repeat(100_000) + ";o1 ;n5 ;o2 ;v0 ;n2"))
                .is("min 1x1 100000x2 5, c1: 1x1 2x2 in 4..", null);
    }

    @Test
    void theLimitsHoldForBinaryFilesToo() throws IOException {
        Path file = SAMPLES.resolve("mixed-binary.nl");
        ModelReader reader = ModelReader.create();
        assertThatThrownBy(() -> reader.withMaxSize(600).read(file)).hasMessageContaining("--max-size");
        assertThatThrownBy(() -> reader.withMaxNameLength(5).read(file)).hasMessageContaining("--max-name-length");
        assertThatThrownBy(() -> reader.withMaxLineLength(9).read(file)).hasMessageContaining("--max-line-length");
    }

    @Test
    void namesComeFromTheFilesBesideTheModel() throws IOException {
        Path file = Files.write(folder.resolve("shop.1.nl.gz"), gzip(bytes(SMALL)));
        Files.write(folder.resolve("shop.1.row.gz"), gzip(bytes("need['a b'] ;cost ;")));
        Files.writeString(folder.resolve("shop.1.col"), "thé\r\nrye\r\n", ISO_8859_1);
        read(file).is("min 3thé 5, need['a b']: 1thé 2rye in 4..", null);
        for (String unfit : List.of("a\nb\nc\n", "a\na\n")) {
            Files.writeString(folder.resolve("shop.1.col"), unfit);
            read(file).is("min 3x1 5, need['a b']: 1x1 2x2 in 4..", "'shop.1.col' is ignored");
        }
    }

    private static Reading read(Path file) throws IOException {
        var warnings = new ArrayList<String>();
        return new Reading(ModelReader.create().withWarningsTo(warnings::add).read(file), warnings);
    }

    @Test
    void anArchivesNlFileCountsOnlyWithoutAnotherModel() throws IOException {
        Reading.of(zip("a.nl", SMALL)).is("min 3x1 5, c1: 1x1 2x2 in 4..", null);
        Reading.of(zip("a.nl", SMALL, "a.lp", "min ;2 y ;end ;")).is("min 2y", "'a.nl' in the archive is ignored");
        isRefused(zip("a.nl", SMALL, "b.nl", SMALL), "several models");
        isRefused(zip("a.nl", SMALL.replace("0 3 ;", ""), "a.col", "x ;y ;"), "cut off");
    }
}

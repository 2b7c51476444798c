package org.centralpath.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Archives are opened; whatever is not read is refused by its true name. */
class ForeignFilesTest {
    private static final byte[] MPS = Models.MPS.getBytes(UTF_8);

    private static byte[] archive(String kind, Map<String, byte[]> files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (OutputStream out = kind.equals("zip") ? new ZipOutputStream(bytes) : new TarArchiveOutputStream(bytes)) {
            for (var file : new TreeMap<>(files).entrySet()) {
                if (out instanceof TarArchiveOutputStream tar) {
                    var entry = new TarArchiveEntry(file.getKey());
                    entry.setSize(file.getValue().length);
                    tar.putArchiveEntry(entry);
                    tar.write(file.getValue());
                    tar.closeArchiveEntry();
                } else {
                    ((ZipOutputStream) out).putNextEntry(new ZipEntry(file.getKey()));
                    out.write(file.getValue());
                }
            }
        }
        return kind.equals("tar.gz") ? gzip(bytes.toByteArray()) : bytes.toByteArray();
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "tar", "tar.gz"})
    void theOneModelOfAnArchiveIsRead(String kind) throws IOException {
        Reading reading = Reading.of(archive(
                kind,
                Map.of(
                        "a/",
                        new byte[0],
                        "a/._shop.lp.gz",
                        new byte[] {0, 5, 22, 7},
                        "a/README",
                        "A bakery.".getBytes(UTF_8),
                        "a/shop.lp.gz",
                        gzip(Models.LP.getBytes(UTF_8)))));
        assertThat(Models.numbers(reading.model())).isEqualTo(Models.numbers(Models.read(Models.LP)));
        assertThat(reading.model().name()).isEqualTo("shop");
        assertThat(reading.warnings()).singleElement().asString().contains("a/README", "ignored");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "tar"})
    void anArchiveWithoutExactlyOneModelIsRefused(String kind) {
        byte[] cut = Arrays.copyOf(MPS, MPS.length - 7);
        Map.of(
                        Map.of("a.mps", MPS, "b", MPS), kind + " archive of several models, 'a.mps' and 'b'",
                        Map.of("a", MPS, "b.lp", cut), "several models",
                        Map.of("a.txt", cut, "b.txt", cut), "no model among [a.txt, b.txt]",
                        Map.of("a.mps", cut, "b", MPS), "sample (a.mps), line 17: the file ends without ENDATA",
                        Map.of("[Content_Types].xml", cut, "xl/workbook.xml", cut), "spreadsheet")
                .forEach((files, cause) -> assertThatThrownBy(() -> Reading.of(archive(kind, files)))
                        .isInstanceOf(FormatException.class)
                        .hasMessageContaining(cause));
    }

    @Test
    void theFilesThatArePassedOverCountAgainstTheLimit() throws IOException {
        byte[] zip = archive("zip", Map.of("a.bin", new byte[1 << 20], "b.mps", MPS));
        assertThatThrownBy(() -> ModelReader.create().withMaxSize(500_000).read(new ByteArrayInputStream(zip), "z"))
                .hasMessageContaining("--max-size");
    }

    @Test
    void aFileThatWasCompressedTwiceIsRead() throws IOException {
        assertThat(Models.read(gzip(gzip(MPS))).name()).isEqualTo("SHOP");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (\265/\375 | zstd
            7z\274\257 | 7z archive
            \377\375\376\374 | binary data
            x\033[1mNAME shop | control character
            %PDF-1.7 | PDF
            max: 3x + 2y; | lp_solve
            /* shop */ | lp_solve
            g3 1 1 0 | .nl
            var x >= 0; | MathProg
            Positive Variables x; | GAMS
            <!DOCTYPE html> | web page
            version https://git-lfs | Git LFS
            NAME a ; 27 32 1 83 | emps
            NAME a ; XU x r | basis
            """)
    void anotherFormatIsRefusedByItsName(String start, String name) {
        assertThatThrownBy(() -> Models.read(start.replace(" ;", "\n").getBytes(ISO_8859_1)))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(name);
    }

    @Property(tries = 200, seed = "1")
    void binaryDataIsNeverQuoted(@ForAll long seed) {
        byte[] bytes = new byte[600];
        new Random(seed).nextBytes(bytes);
        assertThatThrownBy(() -> Models.read(bytes))
                .hasMessage("sample: cannot be read here: the file is binary data, not text");
    }
}

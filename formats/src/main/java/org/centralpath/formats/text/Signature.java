package org.centralpath.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** What a stream holds, as far as its first bytes tell. */
enum Signature {
    GZIP("gzip data", "\037\213"),
    BZIP2("bzip2 data", "BZh"),
    XZ("xz data", "\3757zXZ"),
    ZIP("a zip archive", "PK\003\004", "PK\005\006"),
    TAR("a tar archive"),
    ZSTD("compressed with zstd; unpack it with 'zstd -d'", "(\265/\375", "P*M\030"),
    LZ4("compressed with lz4; unpack it with 'lz4 -d'", "\004\"M\030"),
    LZMA("compressed with lzma; unpack it with 'xz -d'", "]\0\0"),
    LZIP("compressed with lzip; unpack it with 'lzip -d'", "LZIP\001"),
    COMPRESS("compressed with Unix compress (.Z); unpack it with 'gzip -d'", "\037\235"),
    SEVEN_ZIP("a 7z archive; unpack it first", "7z\274\257"),
    RAR("a RAR archive; unpack it first", "Rar!\032"),
    PDF("a PDF document", "%PDF-"),
    OFFICE("an Excel or Word document", "\320\317\021\340"),
    MATLAB("a MATLAB data file", "MATLAB 5.0 MAT", "MATLAB 7.3 MAT"),
    HDF("an HDF5 or netCDF file", "\211HDF", "CDF\001", "CDF\002"),
    NL("a binary AMPL .nl file"),
    UTF_32("text in UTF-32; save it as UTF-8", "\377\376\0\0", "\0\0\376\377"),
    UTF_16LE("text", "\377\376"),
    UTF_16BE("text", "\376\377"),
    BINARY("binary data, not text"),
    TEXT("text");

    /** One block of a tar archive, which holds its first header. */
    private static final int HEAD = 512;

    private static final String UTF_8_MARK = "\357\273\277";
    private static final int TAR_MAGIC_AT = 257;

    /** A few control characters are a slip in a text, and are refused on their line. Random bytes have about 55. */
    private static final int MOST_CONTROLS = 16;

    /** Completes "the file is". */
    final String description;

    /** The first bytes, one to a character. */
    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> magic;

    Signature(String description, String... magic) {
        this.description = description;
        this.magic = List.of(magic);
    }

    /** Leaves the stream, which must support marks, where it was. */
    static Signature of(InputStream in) throws IOException {
        in.mark(HEAD);
        String head = new String(in.readNBytes(HEAD), ISO_8859_1);
        in.reset();
        if (head.startsWith("ustar", TAR_MAGIC_AT) && head.indexOf(0) >= 0) {
            return TAR;
        }
        if (head.startsWith("b") && head.matches("(?s)b\\d\\s.*")) {
            return NL;
        }
        for (Signature signature : values()) {
            for (String start : signature.magic) {
                if (head.startsWith(start)) {
                    return signature;
                }
            }
        }
        return withoutMagic(head);
    }

    /** In UTF-16 without a byte-order mark, every other byte of the mostly ASCII text is zero. */
    private static Signature withoutMagic(String head) {
        int[] zeros = new int[2];
        int controls = 0;
        int plain = 0;
        for (int k = 0; k < head.length(); k++) {
            zeros[k % 2] += head.charAt(k) == 0 ? 1 : 0;
            plain += head.charAt(k) < 0x7f ? 1 : 0;
            controls += Lines.isControl(head.charAt(k)) ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > head.length() / 4) {
            return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
        }
        int padding = head.length() - Lines.withoutPadding(head).length();
        // Even a comment in another script has its star, its blanks and its line ends.
        return controls - padding > MOST_CONTROLS || (plain == 0 && !head.isEmpty() && !head.equals(UTF_8_MARK))
                ? BINARY
                : TEXT;
    }
}

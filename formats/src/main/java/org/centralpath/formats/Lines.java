package org.centralpath.formats;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.io.Closeable;
import java.io.EOFException;
import java.nio.file.Files;
import java.util.zip.GZIPInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
import java.nio.charset.StandardCharsets;
import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** The lines of a text file, whose compression and encoding are told from its content. */
final class Lines implements Closeable {
    private static final int BUFFER = 1 << 16;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final String source;
    private final BufferedReader reader;
    /** Whether the reader passes bytes through, so that each line's encoding is still to be found. */
    private final boolean raw;

    private long number;

    private Lines(String source, InputStream bytes) throws IOException {
        this.source = source;
        InputStream text = decompressed(new BufferedInputStream(bytes, BUFFER));
        Charset charset = charset(peek(text));
        raw = charset.equals(StandardCharsets.ISO_8859_1);
        reader = new BufferedReader(new InputStreamReader(text, charset), BUFFER);
    }

    static Lines of(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FormatException(file.toString(), 0, "this is a folder, not a file");
        }
        return of(file.toString(), Files.newInputStream(file));
    }

    static Lines of(String source, InputStream bytes) throws IOException {
        try {
            return new Lines(source, bytes);
        } catch (IOException e) {
            bytes.close();
            throw unreadable(source, 0, e);
        }
    }

    private static InputStream decompressed(InputStream in) throws IOException {
        byte[] magic = peek(in);
        if (magic[0] == 0x1f && magic[1] == (byte) 0x8b) {
            return new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER);
        }
        if (magic[0] == 'B' && magic[1] == 'Z' && magic[2] == 'h') {
            return new BufferedInputStream(new BZip2CompressorInputStream(in, true), BUFFER);
        }
        return in;
    }

    private static byte[] peek(InputStream in) throws IOException {
        byte[] head = {1, 1, 1, 1};
        in.mark(head.length);
        in.readNBytes(head, 0, head.length);
        in.reset();
        return head;
    }

    private static Charset charset(byte[] head) {
        if ((head[0] == (byte) 0xff && head[1] == (byte) 0xfe) || (head[0] != 0 && head[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if ((head[0] == (byte) 0xfe && head[1] == (byte) 0xff) || (head[0] == 0 && head[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.ISO_8859_1;
    }

    /** The next line without its end, or null after the last. */
    @Nullable
    String next() throws FormatException {
        String line;
        try {
            line = reader.readLine();
        } catch (IOException e) {
            throw unreadable(source, number + 1, e);
        }
        if (line == null) {
            return null;
        }
        number++;
        return isAscii(line) ? line : (raw ? decoded(line) : line).replace("\uFEFF", "").replace('\u00A0', ' ');
    }

    private static boolean isAscii(String line) {
        int bits = 0;
        for (int k = 0; k < line.length(); k++) {
            bits |= line.charAt(k);
        }
        return bits < 0x80;
    }

    /** Text in a legacy code page is almost never valid UTF-8, and only names depend on the choice. */
    private static String decoded(String line) {
        byte[] bytes = line.getBytes(StandardCharsets.ISO_8859_1);
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, WINDOWS);
        }
    }

    private static FormatException unreadable(String source, long line, IOException cause) {
        String why = cause instanceof EOFException ? "the compressed data is cut off" : cause.getMessage();
        var refusal = new FormatException(source, line, "cannot be read: " + why);
        refusal.initCause(cause);
        return refusal;
    }

    long number() {
        return number;
    }

    FormatException refuse(String cause) {
        return refuse(number, cause);
    }

    FormatException refuse(long line, String cause) {
        return new FormatException(source, line, cause);
    }

    String describe(String remark) {
        return source + ", line " + number + ": " + remark;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}

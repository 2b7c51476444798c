package org.centralpath.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.centralpath.formats.internal.Compression;
import org.centralpath.formats.internal.ReadLimits;
import org.jspecify.annotations.Nullable;

/** The lines of a text file, whose compression and encoding are told from its content. */
final class Lines implements Closeable {
    private static final int BUFFER = 1 << 16;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final String source;
    private final ReadLimits limits;
    private final Reader reader;
    private final char[] buffer = new char[BUFFER];
    /** Whether the reader passes bytes through, so that each line's encoding is still to be found. */
    private final boolean raw;

    private long number;
    private long size;
    private int at;
    private int filled;
    private boolean afterReturn;

    private Lines(String source, InputStream bytes, ReadLimits limits) throws IOException {
        this.limits = limits;
        this.source = source;
        InputStream text = Compression.expanded(bytes);
        Charset charset = charset(Compression.peek(text));
        raw = charset.equals(StandardCharsets.ISO_8859_1);
        reader = new InputStreamReader(text, charset);
    }

    static Lines of(Path file, ReadLimits limits) throws IOException {
        return of(file.toString(), open(file), limits);
    }

    static InputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FormatException(file.toString(), 0, "this is a folder, not a file");
        }
        return Files.newInputStream(file);
    }

    static Lines of(String source, InputStream bytes, ReadLimits limits) throws IOException {
        try {
            return new Lines(source, bytes, limits);
        } catch (IOException e) {
            bytes.close();
            throw unreadable(source, 0, e);
        }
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
        String line = readLine();
        if (line == null) {
            return null;
        }
        number++;
        return isAscii(line)
                ? line
                : (raw ? decoded(line) : line).replace("\uFEFF", "").replace('\u00A0', ' ');
    }

    /** A reader of lines that have not been decoded or copied. */
    interface InPlace {
        /** Returns whether it has taken the line. */
        boolean read(char[] text, int from, int to) throws FormatException;
    }

    /** Offers the lines that are whole in the buffer, until one is not taken. */
    void offer(InPlace taker) throws FormatException {
        while (true) {
            int from = afterReturn && at < filled && buffer[at] == '\n' ? at + 1 : at;
            int to = endOfLine(from);
            if (to == filled || to - from > limits.lineLength()) {
                return;
            }
            number++;
            if (!taker.read(buffer, from, to)) {
                number--;
                return;
            }
            afterReturn = buffer[to] == '\r';
            at = to + 1;
        }
    }

    private int endOfLine(int from) {
        char[] text = buffer;
        for (int k = from; k < filled; k++) {
            if (text[k] <= '\r' && (text[k] == '\n' || text[k] == '\r')) {
                return k;
            }
        }
        return filled;
    }

    private @Nullable String readLine() throws FormatException {
        StringBuilder start = null;
        while (at < filled || fill()) {
            at += afterReturn && buffer[at] == '\n' ? 1 : 0;
            afterReturn = false;
            int from = at;
            at = endOfLine(from);
            if (at - from + (start == null ? 0L : start.length()) > limits.lineLength()) {
                throw refuse(
                        number + 1,
                        "the line is longer than the limit of " + limits.lineLength()
                                + " characters (--max-line-length)");
            }
            String part = new String(buffer, from, at - from);
            if (at < filled) {
                afterReturn = buffer[at++] == '\r';
                return start == null ? part : start.append(part).toString();
            }
            start = (start == null ? new StringBuilder() : start).append(part);
        }
        return start == null || start.isEmpty() ? null : start.toString();
    }

    private boolean fill() throws FormatException {
        try {
            filled = Math.max(0, reader.read(buffer));
        } catch (IOException e) {
            throw unreadable(source, number + 1, e);
        }
        at = 0;
        size += filled;
        if (size > limits.size()) {
            throw refuse("the text is longer than the limit of " + limits.size() + " characters (--max-size)");
        }
        return filled > 0;
    }

    String requireName(String name) throws FormatException {
        if (name.length() > limits.nameLength()) {
            throw refuse(
                    "a name is longer than the limit of " + limits.nameLength() + " characters (--max-name-length)");
        }
        if (name.isBlank()) {
            throw refuse("a name consists of nothing but white space");
        }
        return name;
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

    static FormatException unreadable(String source, long line, IOException cause) {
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

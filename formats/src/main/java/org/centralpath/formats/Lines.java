package org.centralpath.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.centralpath.formats.internal.Compression;
import org.centralpath.formats.internal.ReadLimits;
import org.jspecify.annotations.Nullable;

/** The lines of a text file, whose compression and encoding are told from its content. */
final class Lines implements Closeable {
    private static final int BUFFER = 1 << 16;

    private final String source;
    private final ReadLimits limits;
    private final InputStream text;
    private final byte[] buffer = new byte[BUFFER];
    private final int longestOrdinary;
    private long number;
    private long size;
    private int at;
    private int filled;
    /** Where the last line that is whole in the buffer ends. */
    private int lastEnd;

    private boolean afterReturn;

    private Lines(String source, InputStream bytes, ReadLimits limits) throws IOException {
        this.limits = limits;
        this.source = source;
        longestOrdinary = Math.min(limits.lineLength(), limits.nameLength());
        InputStream expanded = Compression.expanded(bytes);
        Optional<Charset> wide = wideCharset(Compression.peek(expanded));
        text = wide.isPresent() ? new Utf8Stream(expanded, wide.get()) : expanded;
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

    private static Optional<Charset> wideCharset(byte[] head) {
        if ((head[0] == (byte) 0xff && head[1] == (byte) 0xfe) || (head[0] != 0 && head[1] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if ((head[0] == (byte) 0xfe && head[1] == (byte) 0xff) || (head[0] == 0 && head[1] != 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** The next line without its end, or null after the last. */
    @Nullable
    String next() throws FormatException {
        String line = readLine();
        if (line == null) {
            return null;
        }
        number++;
        return isAscii(line) ? line : decoded(line).replace("\uFEFF", "").replace('\u00A0', ' ');
    }

    /**
     * Splits the next line in place, without moving on. Returns the number of its words if it is ordinary: whole in the
     * buffer, indented, ASCII, within the limits and of few words. Else it returns zero, and {@link #next} has the
     * line.
     */
    int peek(Words words) {
        if (at >= lastEnd) {
            return 0;
        }
        int from = afterReturn && buffer[at] == '\n' ? at + 1 : at;
        int count = words.split(buffer, from);
        return words.from[0] > from && words.end - from <= longestOrdinary ? count : 0;
    }

    /** Moves past the line that was peeked at. */
    void take(Words words) {
        number++;
        afterReturn = buffer[words.end] == '\r';
        at = words.end + 1;
    }

    private int endOfLine(int from) {
        for (int k = from; k < filled; k++) {
            if (buffer[k] == '\n' || buffer[k] == '\r') {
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
            String part = new String(buffer, from, at - from, StandardCharsets.ISO_8859_1);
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
            filled = Math.max(0, text.read(buffer));
        } catch (IOException e) {
            throw unreadable(source, number + 1, e);
        }
        at = 0;
        lastEnd = filled - 1;
        while (lastEnd > 0 && buffer[lastEnd] != '\n' && buffer[lastEnd] != '\r') {
            lastEnd--;
        }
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
            return new String(bytes, Charset.forName("windows-1252"));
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
        text.close();
    }
}

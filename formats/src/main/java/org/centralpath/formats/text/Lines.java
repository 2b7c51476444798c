package org.centralpath.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.centralpath.core.text.Spelling;
import org.jspecify.annotations.Nullable;

/** The lines of a text file, each in UTF-8 or else in Windows-1252. */
public final class Lines {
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
    private boolean ended;

    public Lines(Content content, ReadLimits limits) throws Refusal {
        this.limits = limits;
        source = content.source();
        longestOrdinary = Math.min(limits.lineLength(), limits.nameLength());
        text = content.text();
    }

    /** The next line without its end, or null after the last. */
    public @Nullable String next() throws Refusal {
        String line = readLine();
        if (line == null) {
            return null;
        }
        number++;
        line = withoutPadding(line);
        return isAscii(line) ? line : decoded(line).replace("\uFEFF", "").replace('\u00A0', ' ');
    }

    /**
     * Splits the next line in place, without moving on. Returns the number of its words if it is ordinary: whole in the
     * buffer, indented, ASCII, within the limits and of few words. Else it returns zero, and {@link #next} has the
     * line.
     */
    public int peek(Words words) {
        if (at >= lastEnd) {
            return 0;
        }
        int from = afterReturn && buffer[at] == '\n' ? at + 1 : at;
        int count = words.split(buffer, from);
        return words.from[0] > from && words.end - from <= longestOrdinary ? count : 0;
    }

    /** Moves past the line that was peeked at. */
    public void take(Words words) {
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

    private @Nullable String readLine() throws Refusal {
        StringBuilder start = null;
        while (at < filled || fill()) {
            at += afterReturn && buffer[at] == '\n' ? 1 : 0;
            afterReturn = false;
            int from = at;
            at = endOfLine(from);
            if (at - from + (start == null ? 0L : start.length()) > limits.lineLength()) {
                throw refuse(
                        number + 1,
                        "the line is longer than the limit of " + Spelling.count(limits.lineLength(), "character")
                                + " (--max-line-length)");
            }
            String part = new String(buffer, from, at - from, StandardCharsets.ISO_8859_1);
            if (at < filled) {
                afterReturn = buffer[at++] == '\r';
                ended = true;
                return start == null ? part : start.append(part).toString();
            }
            start = (start == null ? new StringBuilder() : start).append(part);
        }
        ended = false;
        return start == null || start.isEmpty() ? null : start.toString();
    }

    /** Whether the line that {@link #next} returned had a line end, as the last one may not. */
    public boolean wasEnded() {
        return ended;
    }

    /** The next byte of the binary data that follows the lines, or -1 after the last. */
    public int nextByte() throws Refusal {
        if (at >= filled && !fill()) {
            return -1;
        }
        int next = Byte.toUnsignedInt(buffer[at++]);
        boolean completesLineEnd = afterReturn && next == '\n';
        afterReturn = false;
        return completesLineEnd ? nextByte() : next;
    }

    private boolean fill() throws Refusal {
        try {
            filled = Math.max(0, text.read(buffer));
        } catch (IOException e) {
            throw Refusal.unreadable(source, number + 1, e);
        }
        at = 0;
        lastEnd = filled - 1;
        while (lastEnd > 0 && buffer[lastEnd] != '\n' && buffer[lastEnd] != '\r') {
            lastEnd--;
        }
        size += filled;
        limits.requireSize(size, source);
        return filled > 0;
    }

    public ReadLimits limits() {
        return limits;
    }

    public void requireNameLength(int length) throws Refusal {
        if (length > limits.nameLength()) {
            throw refuse("a name is longer than the limit of " + Spelling.count(limits.nameLength(), "character")
                    + " (--max-name-length)");
        }
    }

    public String requireName(String name) throws Refusal {
        requireNameLength(name.length());
        if (name.isBlank()) {
            throw refuse("a name consists of nothing but white space");
        }
        return name;
    }

    /** Refuses text with a control character, and does not quote it. */
    public void requireText(String line) throws Refusal {
        for (int k = 0; k < line.length(); k++) {
            if (isControl(line.charAt(k))) {
                throw refuse(describeControl(line.charAt(k)));
            }
        }
    }

    /** The reason for refusing a control character. */
    public static String describeControl(char c) {
        return String.format(Locale.ROOT, "no name or number may hold the control character U+%04X", (int) c);
    }

    /** Whether this is a control character of ASCII other than white space. */
    public static boolean isControl(char c) {
        return c < '\t' || (c > '\r' && c < ' ');
    }

    /** Drops the zeros and the Ctrl-Z with which some systems pad or end a file. */
    static String withoutPadding(String line) {
        int end = line.length();
        while (end > 0 && (line.charAt(end - 1) == 0 || line.charAt(end - 1) == '\032')) {
            end--;
        }
        return line.substring(0, end);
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

    public long number() {
        return number;
    }

    public Refusal refuse(String cause) {
        return refuse(number, cause);
    }

    public Refusal refuse(long line, String cause) {
        return new Refusal(source, line, cause);
    }
}

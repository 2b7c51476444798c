package org.centralpath.formats;

import java.io.IOException;

/** A file was refused. The message names the file, the line and the cause. */
public final class FormatException extends IOException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_CAUSE = 400;

    private final long line;

    FormatException(String source, long line, String cause) {
        super(source + (line > 0 ? ", line " + line : "") + ": " + brief(cause));
        this.line = line;
    }

    /** A cause may quote the file, which may be huge or hold control characters. */
    private static String brief(String cause) {
        String start = cause.length() > LONGEST_CAUSE ? cause.substring(0, LONGEST_CAUSE) + "..." : cause;
        return start.replaceAll("\\p{Cc}", "?");
    }

    /** The line, counted from one; zero if the cause is in no single line. */
    public long line() {
        return line;
    }
}

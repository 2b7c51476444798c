package org.centralpath.formats;

import java.io.IOException;

/** A file was refused. The message names the file, the line and the cause. */
public final class FormatException extends IOException {
    private static final long serialVersionUID = 1;

    private final long line;

    FormatException(String source, long line, String cause) {
        super(source + (line > 0 ? ", line " + line : "") + ": " + cause);
        this.line = line;
    }

    /** The line, counted from one; zero if the cause is in no single line. */
    public long line() {
        return line;
    }
}

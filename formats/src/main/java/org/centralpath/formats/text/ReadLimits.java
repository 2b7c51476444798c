package org.centralpath.formats.text;

import org.centralpath.core.text.Spelling;

/**
 * Bounds on what a file may make the reader hold or do, against damaged and hostile files.
 *
 * @param lineLength characters in a line
 * @param nameLength characters in a name
 * @param size characters in the file, after decompression
 */
public record ReadLimits(int lineLength, int nameLength, long size) {
    /** Far above real use. */
    public static final ReadLimits DEFAULT = new ReadLimits(16_000_000, 4096, 4_000_000_000L);

    /** Checks that each is positive. */
    public ReadLimits {
        if (lineLength < 1 || nameLength < 1 || size < 1) {
            throw new IllegalArgumentException(
                    "a limit on reading must be positive, but is " + Math.min(size, Math.min(lineLength, nameLength)));
        }
    }

    void requireSize(long read, String source) throws Refusal {
        if (read > size) {
            throw new Refusal(
                    source,
                    0,
                    "the text is longer than the limit of " + Spelling.count(size, "character") + " (--max-size)");
        }
    }
}

package org.centralpath.formats;

import java.util.List;

/**
 * Bounds on what a file may make the reader hold or do, against damaged and hostile files.
 *
 * @param lineLength characters in a line
 * @param nameLength characters in a name
 * @param size characters in the file, after decompression
 */
public record ReadLimits(int lineLength, int nameLength, long size) {
    /** Far above real use: sixteen million characters in a line, 4,096 in a name and four thousand million in all. */
    public static final ReadLimits DEFAULT = new ReadLimits(16_000_000, 4096, 4_000_000_000L);

    /** Checks that each is positive. */
    public ReadLimits {
        if (lineLength < 1 || nameLength < 1 || size < 1) {
            throw new IllegalArgumentException(
                    "limits must be positive, but are " + List.of(lineLength, nameLength, size));
        }
    }
}

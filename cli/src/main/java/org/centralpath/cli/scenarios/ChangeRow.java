package org.centralpath.cli.scenarios;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * One row of a table of changes, as text.
 *
 * @param firstLine the line at which its scenario first appears, once that is known
 * @param defect what is wrong with the row's shape, or empty
 */
record ChangeRow(
        long firstLine,
        long line,
        String scenario,
        String kind,
        String name,
        String column,
        String value,
        String defect) {
    /** The bytes of the record and its strings, without their characters. */
    private static final int OVERHEAD = 320;

    ChangeRow startingAt(long first) {
        return new ChangeRow(first, line, scenario, kind, name, column, value, defect);
    }

    ChangeRow with(String newValue, String newDefect) {
        return new ChangeRow(firstLine, line, scenario, kind, name, column, newValue, newDefect);
    }

    private List<String> texts() {
        return List.of(scenario, kind, name, column, value, defect);
    }

    /** An estimate of the heap that it takes, in bytes. */
    long size() {
        long size = OVERHEAD;
        for (String text : texts()) {
            size += 2L * text.length();
        }
        return size;
    }

    void writeTo(DataOutputStream out) throws IOException {
        out.writeLong(firstLine);
        out.writeLong(line);
        for (String text : texts()) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }

    static ChangeRow readFrom(DataInputStream in) throws IOException {
        return new ChangeRow(in.readLong(), in.readLong(), text(in), text(in), text(in), text(in), text(in), text(in));
    }

    private static String text(DataInputStream in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }
}

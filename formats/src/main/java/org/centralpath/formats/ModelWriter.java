package org.centralpath.formats;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centralpath.Model;
import org.centralpath.formats.internal.WholeFile;

/**
 * Writes models so that every number reads back to the bit. In a name that a format cannot hold, each bad character
 * becomes {@code _}, a bad start gets {@code _} before it, and {@code _2}, {@code _3}, ... follow if the result is
 * taken.
 */
public final class ModelWriter {
    /** The formats of model files. */
    public enum Format {
        /** Free MPS. */
        MPS,
        /** CPLEX LP. */
        LP
    }

    private ModelWriter() {}

    /**
     * Replaces a file whole, or not at all. Its name must end in {@code .mps} or {@code .lp}, with {@code .gz},
     * {@code .bz2} or {@code .xz} after that for compression.
     *
     * @return the number of names that were replaced
     * @throws IllegalArgumentException if the name has no such ending, or the file is MPS and a row's bounds cross
     */
    public static int write(Model model, Path file) throws IOException {
        Matcher ending = Pattern.compile(".*\\.(mps|lp)(\\.gz|\\.bz2|\\.xz)?", Pattern.CASE_INSENSITIVE)
                .matcher(file.toString());
        if (!ending.matches()) {
            throw new IllegalArgumentException(
                    "cannot tell the format of '" + file + "': its name must end in .mps or .lp");
        }
        int[] replaced = new int[1];
        WholeFile.write(
                file,
                out -> replaced[0] = write(model, Format.valueOf(ending.group(1).toUpperCase(Locale.ROOT)), out));
        return replaced[0];
    }

    /**
     * Writes to a writer, which stays open.
     *
     * @return the number of names that were replaced
     * @throws IllegalArgumentException if the format is MPS and a row's bounds cross
     */
    public static int write(Model model, Format format, Writer out) throws IOException {
        Names names = Names.of(model, format == Format.MPS ? Names.MPS : Names.LP);
        if (format == Format.MPS) {
            new MpsWriter(model, names, out).write();
        } else {
            new LpWriter(model, names, out).write();
        }
        return names.replaced();
    }
}

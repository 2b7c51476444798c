package org.centralpath.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.centralpath.Model;

/**
 * Reads models from MPS (fixed or free) and CPLEX LP files. The format, the encoding and the compression (gzip, bzip2
 * or xz) are told from the content. Immutable and safe to share.
 *
 * <pre>{@code
 * Model model = ModelReader.create().read(Path.of("plant.mps"));
 * }</pre>
 */
public final class ModelReader {
    private static final System.Logger LOG = System.getLogger(ModelReader.class.getName());

    private final ReadLimits limits;
    private final boolean relaxIntegers;
    private final Consumer<String> warnings;

    private ModelReader(boolean relaxIntegers, Consumer<String> warnings, ReadLimits limits) {
        this.limits = limits;
        this.relaxIntegers = relaxIntegers;
        this.warnings = warnings;
    }

    /** A reader that refuses integer variables and sends its warnings to {@link System.Logger}. */
    public static ModelReader create() {
        return new ModelReader(false, warning -> LOG.log(System.Logger.Level.WARNING, warning), ReadLimits.DEFAULT);
    }

    /** A reader that treats integer variables as continuous, or refuses them. */
    public ModelReader relaxIntegers(boolean relax) {
        return new ModelReader(relax, warnings, limits);
    }

    /** A reader that reports here whatever other solvers might read differently. */
    public ModelReader onWarning(Consumer<String> listener) {
        return new ModelReader(relaxIntegers, Objects.requireNonNull(listener, "listener"), limits);
    }

    /** A reader that refuses files beyond these limits. */
    public ModelReader limits(ReadLimits newLimits) {
        return new ModelReader(relaxIntegers, warnings, Objects.requireNonNull(newLimits, "limits"));
    }

    /**
     * Reads a file. A model without a name of its own takes the file's.
     *
     * @throws FormatException if the file is not a whole linear model
     */
    public Model read(Path file) throws IOException {
        try (Lines lines = Lines.of(file, limits)) {
            return read(lines, String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\..*", ""));
        }
    }

    /**
     * Reads a stream to its end and closes it.
     *
     * @param name what messages call the stream, and the name of a model without one
     * @throws FormatException if the content is not a whole linear model
     */
    public Model read(InputStream content, String name) throws IOException {
        try (Lines lines = Lines.of(name, content, limits)) {
            return read(lines, name);
        }
    }

    private Model read(Lines lines, String name) throws FormatException {
        return new MpsParser(lines, new ModelDraft(name, lines, this)).parse();
    }

    boolean relaxesIntegers() {
        return relaxIntegers;
    }

    void warn(String warning) {
        warnings.accept(warning);
    }
}

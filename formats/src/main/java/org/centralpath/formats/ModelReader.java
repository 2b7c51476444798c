package org.centralpath.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.centralpath.Model;
import org.centralpath.formats.internal.ReadLimits;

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

    /** A copy that treats integer variables as continuous, with a warning, or else refuses them. */
    public ModelReader withIntegersRelaxed(boolean relax) {
        return new ModelReader(relax, warnings, limits);
    }

    /** A copy that reports here whatever other solvers might read differently. */
    public ModelReader withWarningsTo(Consumer<String> listener) {
        return new ModelReader(relaxIntegers, Objects.requireNonNull(listener, "listener"), limits);
    }

    /** A copy that refuses a line of more characters, at least one. The default is sixteen million. */
    public ModelReader withMaxLineLength(int characters) {
        return with(new ReadLimits(characters, limits.nameLength(), limits.size()));
    }

    /** A copy that refuses a name of more characters, at least one. The default is 4,096. */
    public ModelReader withMaxNameLength(int characters) {
        return with(new ReadLimits(limits.lineLength(), characters, limits.size()));
    }

    /** A copy that refuses more characters after decompression, at least one. The default is four thousand million. */
    public ModelReader withMaxSize(long characters) {
        return with(new ReadLimits(limits.lineLength(), limits.nameLength(), characters));
    }

    private ModelReader with(ReadLimits newLimits) {
        return new ModelReader(relaxIntegers, warnings, newLimits);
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

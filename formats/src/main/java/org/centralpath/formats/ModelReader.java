package org.centralpath.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.centralpath.Model;
import org.centralpath.formats.draft.ModelDraft;
import org.centralpath.formats.text.Content;
import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.ReadLimits;
import org.centralpath.formats.text.Refusal;
import org.centralpath.formats.text.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * Reads models from MPS (fixed or free), CPLEX LP and linear AMPL .nl files (text or binary). The format, the encoding
 * and the compression (gzip, bzip2 or xz) are told from the content, and so is a zip or tar archive of one model.
 * Immutable and safe to share.
 *
 * <pre>{@code
 * Model model = ModelReader.create().read(Path.of("plant.mps"));
 * }</pre>
 */
public final class ModelReader {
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
        return new ModelReader(
                false, warning -> logger().log(System.Logger.Level.WARNING, warning), ReadLimits.DEFAULT);
    }

    /** A copy that treats integer variables as continuous, with a warning, or else refuses them. */
    public ModelReader withIntegersRelaxed(boolean relax) {
        return new ModelReader(relax, warnings, limits);
    }

    /** A copy that reports here whatever is ignored, may be a slip, or may be read differently elsewhere. */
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
     * Reads a file. A model without a name of its own takes the file's. An .nl file gets the names of its rows and
     * columns from the .row and .col files beside it, if they are there.
     *
     * @throws FormatException if the file is not a whole linear model
     */
    public Model read(Path file) throws IOException {
        try (Content content = Content.of(file.toString(), Content.open(file))) {
            return read(content, withoutExtensions(String.valueOf(file.getFileName())), file);
        } catch (Refusal refusal) {
            throw new FormatException(refusal);
        }
    }

    /**
     * Reads a stream to its end and closes it.
     *
     * @param name what messages call the stream, and the name of a model without one
     * @throws FormatException if the content is not a whole linear model
     */
    public Model read(InputStream content, String name) throws IOException {
        try (Content opened = Content.of(name, content)) {
            return read(opened, name, null);
        } catch (Refusal refusal) {
            throw new FormatException(refusal);
        }
    }

    private Model read(Content content, String name, @Nullable Path path) throws IOException {
        if (!content.isArchive()) {
            return readModel(content, name, path, warnings);
        }
        return new ModelArchive(content, limits)
                .read((member, file, listener) -> readModel(member, withoutExtensions(file), null, listener), warnings);
    }

    private Model readModel(Content content, String name, @Nullable Path path, Consumer<String> listener)
            throws IOException {
        var lines = new Lines(content, limits);
        var found = new Warnings(content.source());
        try {
            return Dialects.parse(lines, new ModelDraft(name, lines, found, relaxIntegers), path);
        } finally {
            // A warning may explain a refusal that follows it.
            found.sendTo(listener);
        }
    }

    private static String withoutExtensions(String fileName) {
        int dot = fileName.indexOf('.', 1);
        return dot < 0 ? fileName : fileName.substring(0, dot);
    }

    /** Looked up late, since starting the JDK's logging takes longer than a small solve. */
    private static System.Logger logger() {
        return System.getLogger(ModelReader.class.getName());
    }
}

package org.centralpath.formats;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Sense;
import org.centralpath.formats.draft.NameRule;
import org.centralpath.formats.draft.Names;
import org.centralpath.formats.lp.LpWriter;
import org.centralpath.formats.mps.MpsWriter;
import org.centralpath.formats.text.WholeFile;
import org.centralpath.internal.Objectives;

/**
 * Writes models so that every number reads back to the bit. In a name that a format cannot hold, each bad character
 * becomes {@code _}, a bad start gets {@code _} before it, and {@code _2}, {@code _3}, ... follow if the result is
 * taken. Replaced names, and whatever other solvers would refuse or misread, are warned of.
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
     * {@code .bz2} or {@code .xz} after that for compression. Warnings go to {@link System.Logger}.
     *
     * @return the number of names that were replaced
     * @throws IllegalArgumentException if the name has no such ending, or the file is MPS and a row's bounds cross or
     *     there are several objectives
     */
    public static int write(Model model, Path file) throws IOException {
        return write(model, file, ModelWriter::log);
    }

    /** As {@link #write(Model, Path)}, with the warnings sent to a listener. */
    public static int write(Model model, Path file, Consumer<String> warnings) throws IOException {
        Matcher ending = Pattern.compile(".*\\.(mps|lp)(\\.gz|\\.bz2|\\.xz)?", Pattern.CASE_INSENSITIVE)
                .matcher(file.toString());
        if (!ending.matches()) {
            throw new IllegalArgumentException(
                    "cannot tell the format of '" + file + "': its name must end in .mps or .lp");
        }
        int[] replaced = new int[1];
        Format format = Format.valueOf(ending.group(1).toUpperCase(Locale.ROOT));
        WholeFile.write(file, out -> replaced[0] = write(model, format, out, warnings));
        return replaced[0];
    }

    /**
     * Writes to a writer, which stays open. Warnings go to {@link System.Logger}.
     *
     * @return the number of names that were replaced
     * @throws IllegalArgumentException if the format is MPS and a row's bounds cross or there are several objectives
     */
    public static int write(Model model, Format format, Writer out) throws IOException {
        return write(model, format, out, ModelWriter::log);
    }

    /** As {@link #write(Model, Format, Writer)}, with the warnings sent to a listener. */
    public static int write(Model model, Format format, Writer out, Consumer<String> warnings) throws IOException {
        Names names = Names.of(model, format == Format.MPS ? NameRule.MPS : NameRule.LP);
        if (format == Format.MPS && model.objectiveCount() > 1) {
            throw new IllegalArgumentException(
                    "model '" + model.name() + "' has several objectives, which need an LP file");
        }
        if (format == Format.MPS) {
            new MpsWriter(model, names, out).write();
        } else {
            new LpWriter(model, names, out).write();
        }
        Portability.check(model, format, warnings);
        return Portability.checkNames(model, names, warnings);
    }

    /**
     * The model as a minimisation, which every solver reads from MPS. A maximisation has its objective negated: the
     * optimal points stay, while the optimal value, the duals and the reduced costs change their signs.
     */
    public static Model asMinimization(Model model) {
        if (model.sense() == Sense.MINIMIZE) {
            return model;
        }
        ModelBuilder negated = model.toBuilder();
        LinearExpression objective = LinearExpression.sum(
                model.variables().stream().map(x -> x.times(-model.cost(x))).toList());
        negated.minimize(objective.plus(0 - model.offset()));
        for (int rank = 1; rank < model.objectiveCount(); rank++) {
            Objectives.add(negated, model.sense(rank), model.objective(rank));
        }
        return negated.build();
    }

    private static void log(String warning) {
        logger().log(System.Logger.Level.WARNING, warning);
    }

    /** Looked up late, since starting the JDK's logging takes longer than a small solve. */
    private static System.Logger logger() {
        return System.getLogger(ModelWriter.class.getName());
    }
}

package org.centralpath.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centralpath.Model;
import org.centralpath.cli.execution.ReadingSubcommand;
import org.centralpath.cli.results.CommandFiles;
import org.centralpath.cli.results.Console;
import org.centralpath.cli.results.FileIdentity;
import org.centralpath.core.text.Spelling;
import org.centralpath.formats.ModelWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Rewrites a model in another format. */
@Command(
        description = "Writes a model in another format.",
        footer = {
            "%nExamples:",
            "  centralpath convert plant.mps plant.lp.gz",
            "  centralpath convert plant.mps - --to lp"
        })
public final class ConvertCommand extends ReadingSubcommand {
    private static final Pattern ENDING = Pattern.compile("\\.(mps|lp|nl)(\\.gz|\\.bz2|\\.xz)?$");

    @Parameters(index = "0", paramLabel = "IN", description = MODEL)
    private Path in = Path.of("-");

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "A name that ends in .mps or .lp, then perhaps%n.gz, .bz2 or .xz; or - for standard output.")
    private Path out = Path.of("-");

    @Option(names = "--to", paramLabel = "mps|lp", description = "The format, where the name does not tell it.")
    private ModelWriter.@Nullable Format format;

    @Option(
            names = "--as-minimization",
            description = "Write a maximisation with its objective negated, which every solver reads from MPS.")
    private boolean asMinimization;

    /** A model may be rewritten in place, but not through a link that would leave it with a name of the wrong kind. */
    @Override
    protected void addImpliedFiles(CommandFiles files) {
        files.writes("OUT", out);
        String stored = ending(FileIdentity.location(in));
        String written = ending(out);
        if (in.equals(out) || stored.isEmpty() || written.isEmpty() || stored.equals(written)) {
            files.allowUpdate("IN", "OUT");
        }
    }

    /** The format and the compression that a name tells, such as {@code .lp.gz}; or else nothing. */
    private static String ending(Path file) {
        Matcher ending = ENDING.matcher(file.toString().toLowerCase(Locale.ROOT));
        return ending.find() ? ending.group() : "";
    }

    @Override
    protected void run() throws IOException {
        String other = format == ModelWriter.Format.MPS ? "lp" : "mps";
        if (format != null && out.toString().matches("(?is).*\\." + other + "(\\.gz|\\.bz2|\\.xz)?")) {
            throw new IllegalArgumentException("--to " + Spelling.of(format) + " contradicts the name '" + out + "'");
        }
        Model original = read(in);
        Model model = asMinimization ? ModelWriter.asMinimization(original) : original;
        if (format == null && !Console.isStandard(out)) {
            ModelWriter.write(model, out, this::warn);
        } else {
            ModelWriter.Format chosen = Objects.requireNonNullElse(format, ModelWriter.Format.MPS);
            console.write(out, writer -> ModelWriter.write(model, chosen, writer, this::warn));
        }
    }

    private void warn(String warning) {
        console.say("warning: " + warning);
    }
}

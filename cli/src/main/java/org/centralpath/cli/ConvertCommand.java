package org.centralpath.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.centralpath.Model;
import org.centralpath.formats.ModelWriter;
import org.centralpath.internal.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Writes a model in another format.",
        footer = {
            "%nExamples:",
            "  centralpath convert plant.mps plant.lp.gz",
            "  centralpath convert plant.mps - --to lp"
        })
final class ConvertCommand extends ReadingVerb {
    @Parameters(index = "0", paramLabel = "IN", description = MODEL)
    private Path in = Path.of("-");

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "A name that ends in .mps or .lp, then perhaps%n.gz, .bz2 or .xz; or - for standard output.")
    private Path out = Path.of("-");

    @Option(names = "--to", paramLabel = "mps|lp", description = "The format, where the name does not tell it.")
    private ModelWriter.@Nullable Format format;

    @Override
    void run() throws IOException {
        String other = format == ModelWriter.Format.MPS ? "lp" : "mps";
        if (format != null && out.toString().matches("(?is).*\\." + other + "(\\.gz|\\.bz2|\\.xz)?")) {
            throw new IllegalArgumentException("--to " + Spelling.of(format) + " contradicts the name '" + out + "'");
        }
        Model model = read(in);
        if (format == null && !Console.isStandard(out)) {
            warn(ModelWriter.write(model, out));
        } else {
            console.write(
                    out,
                    writer -> warn(ModelWriter.write(
                            model, Objects.requireNonNullElse(format, ModelWriter.Format.MPS), writer)));
        }
    }

    private void warn(int replaced) {
        if (replaced > 0) {
            console.say("warning: names that the format cannot hold were replaced: " + replaced);
        }
    }
}

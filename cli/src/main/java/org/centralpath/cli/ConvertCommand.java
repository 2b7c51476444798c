package org.centralpath.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.centralpath.Model;
import org.centralpath.formats.ModelWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Writes a model in another format.",
        footer = {
            "%nExamples:",
            "  centralpath convert plant.mps plant.lp.gz",
            "  centralpath convert plant.mps - --to lp"
        })
final class ConvertCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "IN", description = "A model file, or - for standard input.")
    private Path in = Path.of("-");

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "A name that ends in .mps or .lp, then perhaps .gz, .bz2 or .xz; or -.")
    private Path out = Path.of("-");

    @Option(names = "--to", paramLabel = "mps|lp", description = "The format, where the name does not tell it.")
    private ModelWriter.@Nullable Format format;

    @Mixin
    private ReadOptions reading = new ReadOptions();

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() throws IOException {
        Model model = reading.read(in, console);
        if (format == null && !Console.isStandard(out)) {
            warn(ModelWriter.write(model, out));
        } else {
            console.write(
                    out,
                    writer -> warn(ModelWriter.write(
                            model, Objects.requireNonNullElse(format, ModelWriter.Format.MPS), writer)));
        }
        return Main.PROVED;
    }

    private void warn(int replaced) {
        if (replaced > 0) {
            console.err().println("centralpath: warning: names that the format cannot hold were replaced: " + replaced);
        }
    }
}

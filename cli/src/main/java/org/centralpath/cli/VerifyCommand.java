package org.centralpath.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.centralpath.Model;
import org.centralpath.formats.SavedSolution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Checks a saved solution or ray against its model, without solving.",
        footer = {"%nExample:", "  centralpath verify plant.mps answer.json"})
final class VerifyCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A model file, or - for standard input.")
    private Path file = Path.of("-");

    @Parameters(index = "1", paramLabel = "SOLUTION", description = "A file written by solve --json.")
    private Path solution = Path.of("-");

    @Option(names = "--tolerance", paramLabel = "T", description = "The tolerance of the solve (default: 1e-8).")
    private double tolerance = 1e-8;

    @Mixin
    private ReadOptions reading = new ReadOptions();

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() throws IOException {
        Model model = reading.read(file, console);
        SavedSolution saved = SavedSolution.read(model, solution);
        boolean proved = saved.isProved(tolerance);
        console.out()
                .println(model.name() + ": the status '" + Table.text(saved.status()) + "' is "
                        + (proved ? "proved" : "not proved"));
        return proved ? Main.PROVED : Main.UNPROVED;
    }
}

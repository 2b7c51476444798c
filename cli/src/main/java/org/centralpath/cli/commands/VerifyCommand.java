package org.centralpath.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.check.SolutionCheck;
import org.centralpath.cli.execution.ReadingSubcommand;
import org.centralpath.cli.results.Console;
import org.centralpath.cli.results.ExitStatus;
import org.centralpath.cli.text.ExactText;
import org.centralpath.cli.text.Table;
import org.centralpath.formats.SolutionFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a saved solution. */
@Command(
        description = "Checks a saved solution or ray against its model, without solving.",
        footer = {"%nExample:", "  centralpath verify plant.mps answer.json"})
public final class VerifyCommand extends ReadingSubcommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = MODEL)
    private Path file = Path.of("-");

    @Parameters(index = "1", paramLabel = "SOLUTION", description = "A file written by solve --json, or -.")
    private Path solution = Path.of("-");

    @Option(names = "--tolerance", paramLabel = "T", description = "The tolerance of the solve (default: 1e-8).")
    private @Nullable Double tolerance;

    @Option(names = "--exact", description = "Check the certificate of solve --exact, with no tolerance.")
    private boolean exact;

    @Override
    protected void run() throws IOException {
        if (exact && tolerance != null) {
            throw new IllegalArgumentException("--tolerance does not go with --exact, which has none");
        }
        Model model = read(file);
        Solution saved = Console.isStandard(solution)
                ? SolutionFile.read(model, System.in, "stdin")
                : SolutionFile.read(model, solution);
        SolutionCheck check = tolerance == null ? SolutionCheck.of(model) : SolutionCheck.of(model, tolerance);
        boolean proved = exact ? check.provesExactly(saved) : check.proves(saved);
        boolean firstOnly = model.objectiveCount() > 1 && saved.status() == Status.OPTIMAL;
        console.out()
                .line(model.name() + ": the status '" + Table.text(saved.status()) + "' is "
                        + (proved ? "proved" : "not proved") + (firstOnly ? " for the first objective" : "")
                        + (exact ? exactly(saved, proved) : proved ? accuracy(check, saved) : ""));
        if (!exact && !proved && saved.certificate().isPresent()) {
            console.say("the file has an exact certificate, which --exact checks");
        }
        if (proved && firstOnly) {
            console.say("warning: only the first objective was checked: the file has no duals of the others");
        }
        console.note(proved ? ExitStatus.PROVED : ExitStatus.UNPROVED);
    }

    private static String accuracy(SolutionCheck check, Solution saved) {
        OptionalDouble error = check.reducedAccuracy(saved);
        return error.isEmpty()
                ? ""
                : String.format(Locale.ROOT, ", but only to an accuracy of %.1e", error.getAsDouble());
    }

    /** The doubles in the file have not been checked, so the objective is given as it was proved. */
    private static String exactly(Solution saved, boolean proved) {
        return saved.certificate()
                .map(certificate -> " exactly"
                        + (proved && saved.hasDuals() ? "; the optimum is " + ExactText.objective(certificate) : ""))
                .orElse(" exactly: the file has no certificate, which solve --exact writes");
    }
}

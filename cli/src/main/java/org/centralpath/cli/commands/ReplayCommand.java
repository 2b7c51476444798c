package org.centralpath.cli.commands;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.centralpath.Status;
import org.centralpath.cli.contest.Entrants;
import org.centralpath.cli.execution.Interruption;
import org.centralpath.cli.execution.Subcommand;
import org.centralpath.cli.kkt.Replay;
import org.centralpath.cli.kkt.SavedSystem;
import org.centralpath.cli.options.Completions;
import org.centralpath.cli.options.PieceOptions;
import org.centralpath.cli.results.CommandFiles;
import org.centralpath.cli.results.ExitStatus;
import org.centralpath.cli.results.Failure;
import org.centralpath.cli.results.ResultFile;
import org.centralpath.cli.text.Csv;
import org.centralpath.cli.text.Printer;
import org.centralpath.cli.text.StopText;
import org.centralpath.cli.text.Table;
import org.centralpath.core.algebra.AlgebraChoice;
import org.centralpath.formats.text.Refusal;
import org.centralpath.solver.Pieces;
import org.centralpath.solver.Solver;
import org.centralpath.spi.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs backends on the systems that {@code solve --dump-kkt} has saved. */
@Command(
        description = "Runs backends on saved Newton systems, with no solver around. Times are in milliseconds.",
        footer = {
            "%nExample:",
            "  centralpath solve big.mps --dump-kkt systems",
            "  centralpath replay systems --backends cholesky,pcg"
        })
public final class ReplayCommand extends Subcommand {
    /** A backend first runs on the first system for this long, for the JIT's sake. */
    private static final long WARM_UP_NANOS = 300_000_000;

    private static final Object[] HEADINGS = {
        "backend",
        "system",
        "solves",
        "residual",
        "difference",
        "analyze",
        "factorize",
        "solve",
        "replacedPivots",
        "innerIterations"
    };

    @Parameters(paramLabel = "FOLDER", description = "What solve --dump-kkt has written.")
    private Path folder = Path.of("");

    @Option(
            names = "--backends",
            completionCandidates = Completions.Backends.class,
            paramLabel = "BACKEND",
            split = ",",
            description = "Default: all that can run.")
    private List<String> backends = new ArrayList<>();

    @Option(
            names = "--csv",
            converter = ResultFile.class,
            paramLabel = "FILE|-",
            description = "Write a line for each backend and system, with times in seconds.")
    private @Nullable Path csv;

    @Mixin
    private PieceOptions pieces = new PieceOptions();

    @Override
    protected void addImpliedFiles(CommandFiles files) throws IOException {
        pieces.plugins.addTo(files);
        if (Files.isDirectory(folder)) {
            try (Stream<Path> listed = Files.list(folder)) {
                files.reads("FOLDER", listed.filter(SavedSystem::isPartOfOne).toList());
            }
        }
    }

    @Override
    protected void run() throws IOException {
        pieces.plugins.install();
        int[] numbers = SavedSystem.numbersIn(folder);
        if (numbers.length == 0) {
            throw new IllegalArgumentException(folder + " has no file kkt-001.mtx; solve --dump-kkt writes them");
        }
        if (numbers[numbers.length - 1] - numbers[0] >= numbers.length) {
            console.say("warning: " + folder + " lacks some systems between its first and its last");
        }
        List<AlgebraChoice> choices = (backends.isEmpty() || backends.equals(List.of("all"))
                        ? Entrants.runnable(Solver.backends())
                        : backends)
                .stream().map(pieces::choice).toList();
        try (var threads = Pieces.threads(pieces.threads())) {
            console.write(csv, out -> {
                Csv.line(out, HEADINGS);
                for (AlgebraChoice choice : choices) {
                    replay(choice, threads, numbers, out);
                }
            });
        }
    }

    private void replay(AlgebraChoice choice, Workers workers, int[] numbers, Writer out) throws IOException {
        String name = choice.backend().name();
        var table = new Table(name, "residual", "difference", "analyse", "factorise", "solve", "replaced", "inner");
        var remarks = new ArrayList<String>();
        boolean cancelled = false;
        try (var replay = new Replay(choice, workers)) {
            for (int k = 0; k < numbers.length; k++) {
                if (Interruption.wasRequested()) {
                    cancelled = true;
                    break;
                }
                SavedSystem system = SavedSystem.read(folder, numbers[k]);
                if (k == 0) {
                    if (system.flags().isEmpty()) {
                        remarks.add("the first system has no flags, so it has no free column and no equation");
                    }
                    warmUp(choice, workers, system);
                }
                Replay.Result r = replay.run(system);
                table.add(
                        numbers[k],
                        Table.error(r.residual()),
                        Table.error(r.difference()),
                        millis(r.analyzeSeconds()),
                        millis(r.factorizeSeconds()),
                        millis(r.solveSeconds()),
                        r.replacedPivots(),
                        r.innerIterations());
                writeCsv(name, numbers[k], system, r, out);
                console.note(Double.isFinite(r.residual()) ? ExitStatus.PROVED : ExitStatus.UNPROVED);
            }
            remarks.addAll(replay.warnings());
        } catch (Refusal | FileSystemException damaged) {
            throw damaged;
        } catch (Throwable thrown) {
            console.report(new Failure(name + ": " + Failure.of(thrown).message(), ExitStatus.UNPROVED));
        }
        if (cancelled) {
            console.reportStop("the replay of " + name, Status.CANCELLED);
            StopText.writeCsv(HEADINGS, name, Status.CANCELLED, out);
        }
        Printer printer = console.forPeople();
        table.print(printer);
        printer.blankLine();
        printer.flush();
        remarks.forEach(remark -> console.say("warning: " + name + ": " + remark));
    }

    private static void writeCsv(String backend, int number, SavedSystem system, Replay.Result r, Writer out)
            throws IOException {
        Csv.line(
                out,
                backend,
                number,
                system.sides().size(),
                r.residual(),
                r.difference(),
                r.analyzeSeconds(),
                r.factorizeSeconds(),
                r.solveSeconds(),
                r.replacedPivots(),
                r.innerIterations());
    }

    private static void warmUp(AlgebraChoice choice, Workers workers, SavedSystem system) {
        long started = System.nanoTime();
        do {
            try (var replay = new Replay(choice, workers)) {
                replay.run(system);
            }
        } while (System.nanoTime() - started < WARM_UP_NANOS);
    }

    private static String millis(double seconds) {
        return String.format(Locale.ROOT, "%.2f", 1e3 * seconds);
    }
}

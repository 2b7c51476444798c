package org.centralpath.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.centralpath.Basis;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.cli.execution.SolvingSubcommand;
import org.centralpath.cli.kkt.KktDump;
import org.centralpath.cli.kkt.SavedSystem;
import org.centralpath.cli.report.HtmlReport;
import org.centralpath.cli.results.CommandFiles;
import org.centralpath.cli.results.Console;
import org.centralpath.cli.results.ExitStatus;
import org.centralpath.cli.results.ModelResults;
import org.centralpath.cli.results.PendingResult;
import org.centralpath.cli.results.ResultFile;
import org.centralpath.cli.text.Printer;
import org.centralpath.cli.text.SolutionText;
import org.centralpath.cli.text.StepsJson;
import org.centralpath.cli.text.StopText;
import org.centralpath.exact.Exact;
import org.centralpath.formats.BasisFile;
import org.centralpath.formats.json.SolutionJson;
import org.centralpath.solver.Solver;
import org.centralpath.solver.SolverBuilder;
import org.centralpath.solver.WarmStart;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves models, and writes their solutions. */
@Command(
        description = "Solves models.",
        footer = {
            "%nExamples:",
            "  centralpath solve plant.mps",
            "  centralpath solve big.mps.gz --crossover off --json answer.json"
        })
public final class SolveCommand extends SolvingSubcommand {
    @Parameters(paramLabel = "MODEL", arity = "1..*", description = MODEL)
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--json",
            converter = ResultFile.class,
            paramLabel = "FILE|-",
            description = "Write each solution as one line of JSON.")
    private @Nullable Path json;

    @Option(
            names = "--csv",
            converter = ResultFile.class,
            paramLabel = "FILE|-",
            description = "Write the values and duals as CSV.")
    private @Nullable Path csv;

    @Option(names = "--exact", description = "Go on to the answer in fractions, for the numbers as they are written.")
    private boolean exact;

    @Option(names = "--read-basis", paramLabel = "FILE|-", description = "Start from this MPS basis.")
    private @Nullable Path readBasis;

    @Option(
            names = "--write-basis",
            converter = ResultFile.class,
            paramLabel = "FILE|-",
            description = "Write the optimal basis.")
    private @Nullable Path writeBasis;

    @Option(
            names = "--dump-kkt",
            paramLabel = "FOLDER",
            description = "Save the Newton systems in Matrix Market files, for replay.")
    private @Nullable Path dumpFolder;

    @Mixin
    private HtmlReport page = new HtmlReport();

    @Override
    protected void addImpliedFiles(CommandFiles all) throws IOException {
        super.addImpliedFiles(all);
        all.allowUpdate("--read-basis", "--write-basis");
        if (dumpFolder != null) {
            all.writesInto("--dump-kkt", dumpFolder, SavedSystem::isPartOfOne);
        }
    }

    @Override
    protected void run() throws IOException {
        if (files.size() > 1 && (readBasis != null || writeBasis != null)) {
            throw new IllegalArgumentException(
                    "a basis file belongs to one model, but " + files.size() + " were given");
        }
        if (files.size() > 1 && dumpFolder != null) {
            throw new IllegalArgumentException(
                    "a folder of Newton systems belongs to one model, but " + files.size() + " were given");
        }
        SolverBuilder settings = page.watch(settings());
        KktDump dump = dumpFolder == null ? null : new KktDump(dumpFolder);
        Solver plain = settings.build();
        Solver solver =
                dump == null ? plain : settings.wrapBackend(dump::around).build();
        Object[] headings = {"model", "kind", "name", "value", "dual", "basis"};
        ModelResults.write(console, json, csv, headings, results -> {
            List<String> skipped = forEachModel(files, model -> solve(solver, plain, model, results));
            results.addSkipped(skipped);
            page.addSkipped(skipped);
        });
        page.write(console);
        if (dump != null && dump.count() == 0) {
            console.say("warning: " + dumpFolder + " is empty: the solve factorised no Newton system");
        }
    }

    /** The report's analysis uses the plain solver, whose Newton systems are not saved. */
    private PendingResult solve(Solver solver, Solver plain, Model model, ModelResults results) throws IOException {
        page.begin(model);
        Solution inDoubles =
                readBasis == null ? solver.solve(model) : solver.solve(model, WarmStart.of(basis(model, readBasis)));
        Solution solution = exact ? Exact.solve(inDoubles) : inDoubles;
        console.note(
                exact && solution.certificate().isEmpty() ? ExitStatus.UNPROVED : ExitStatus.of(solution.status()));
        console.warnOf(solution);
        page.add("solve", solution);
        Optional<Status> exactStop = solution.warnings().stream()
                .flatMap(warning -> StopText.statusIn(warning).stream())
                .findFirst();
        exactStop.ifPresent(stop -> console.reportStop("the exact solve", stop));
        page.addStop(exactStop);
        Printer people = console.forPeople();
        SolutionText.print(solution, people);
        if (!solution.hasDuals() && solution.status() == inDoubles.status()) {
            people.line("To see why, run: centralpath explain MODEL");
            people.flush();
        }
        if (writeBasis != null) {
            writeBasis(solution);
        }
        Optional<Status> pageStop =
                solution.status() == inDoubles.status() ? page.analyze(plain, solution, console) : Optional.empty();
        SolutionJson.Extra more = StopText.json(
                exactStop.or(() -> pageStop), solving.isVerbose() ? StepsJson.of(solution) : fields -> {});
        return results.prepare(
                        out -> SolutionJson.write(solution, readTime(), more, out),
                        out -> SolutionText.writeCsv(solution, out))
                .and(results.prepareStop(
                        model.name(), StopText.unfinished(solution).or(() -> exactStop)))
                .and(page.end());
    }

    private static Basis basis(Model model, Path file) throws IOException {
        return Console.isStandard(file) ? BasisFile.read(model, System.in, "stdin") : BasisFile.read(model, file);
    }

    /** A failure here must not cost the other results. */
    private void writeBasis(Solution solution) {
        try {
            Basis basis = solution.basis();
            console.write(writeBasis, out -> BasisFile.write(solution.model(), basis, out));
        } catch (IllegalStateException noBasis) {
            console.say(writeBasis + " was not written: " + noBasis.getMessage());
            console.note(solution.status() == Status.OPTIMAL ? ExitStatus.REFUSED : ExitStatus.PROVED);
        } catch (IOException e) {
            console.refuse(e);
        }
    }
}

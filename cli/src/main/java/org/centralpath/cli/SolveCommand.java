package org.centralpath.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.formats.BasisFile;
import org.centralpath.formats.SolutionJson;
import org.centralpath.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Solves models.",
        footer = {
            "%nExamples:",
            "  centralpath solve plant.mps",
            "  centralpath solve big.mps.gz --crossover off --json answer.json"
        })
final class SolveCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "A model file, or - for standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json", paramLabel = "FILE|-", description = "Write each solution as one line of JSON.")
    private @Nullable Path json;

    @Option(names = "--csv", paramLabel = "FILE|-", description = "Write the values and duals as CSV.")
    private @Nullable Path csv;

    @Option(names = "--read-basis", paramLabel = "FILE", description = "Start from this MPS basis.")
    private @Nullable Path readBasis;

    @Option(names = "--write-basis", paramLabel = "FILE", description = "Write the optimal basis.")
    private @Nullable Path writeBasis;

    @Mixin
    private ReadOptions reading = new ReadOptions();

    @Mixin
    private SolverOptions solving = new SolverOptions();

    @Mixin
    private Console console = new Console();

    @Mixin
    private HtmlReport page = new HtmlReport();

    private int exit = Main.PROVED;

    @Override
    public Integer call() throws IOException {
        if (files.size() > 1 && (readBasis != null || writeBasis != null)) {
            throw new IllegalArgumentException(
                    "a basis file belongs to one model, but " + files.size() + " were given");
        }
        Solver solver = page.watch(solving.builder(console)).build();
        console.write(
                json,
                out -> console.write(csv, table -> {
                    Csv.line(table, "model", "kind", "name", "value", "dual", "basis");
                    exit = Math.max(console.forEach(files, file -> solve(solver, file, out, table)), exit);
                }));
        page.write();
        return exit;
    }

    private void solve(Solver solver, Path file, Writer out, Writer table) throws IOException {
        long started = System.nanoTime();
        Model model = reading.read(file, console);
        Duration readTime = Duration.ofNanos(System.nanoTime() - started);
        page.begin(model);
        Solution solution =
                readBasis == null ? solver.solve(model) : solver.solve(model, BasisFile.read(model, readBasis));
        exit = Math.max(exit, solution.status().isProved() ? Main.PROVED : Main.UNPROVED);
        page.add("solve", solution);
        if (json != null) {
            SolutionJson.write(solution, readTime, out);
        }
        if (csv != null) {
            SolutionText.writeCsv(solution, table);
        }
        if (!Console.isStandard(json) && !Console.isStandard(csv)) {
            SolutionText.print(solution, console.out());
        }
        if (writeBasis != null) {
            try {
                BasisFile.write(model, solution.basis(), writeBasis);
            } catch (IllegalStateException noBasis) {
                console.err().println("centralpath: " + writeBasis + " was not written: " + noBasis.getMessage());
            } catch (IOException e) {
                exit = Main.refuse(console.err(), e);
            }
        }
    }
}

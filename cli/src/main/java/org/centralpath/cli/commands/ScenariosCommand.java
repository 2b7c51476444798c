package org.centralpath.cli.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.cli.execution.Interruption;
import org.centralpath.cli.execution.SolvingSubcommand;
import org.centralpath.cli.options.Lookup;
import org.centralpath.cli.results.Console;
import org.centralpath.cli.results.Failure;
import org.centralpath.cli.results.ResultFile;
import org.centralpath.cli.scenarios.ChangeTable;
import org.centralpath.cli.scenarios.DecimalMark;
import org.centralpath.cli.scenarios.OutcomeTable;
import org.centralpath.core.text.Spelling;
import org.centralpath.solver.Solver;
import org.centralpath.solver.SolverBuilder;
import org.centralpath.solver.scenarios.Scenarios;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves a model under each scenario of a table. */
@Command(
        description = "Solves each scenario of a table of changes, starting from the model's basis.",
        footer = {
            "%nThe table has the columns scenario, kind, name and value. The kind is cost, rhs, rowLower, rowUpper,"
                    + " columnLower, columnUpper, or coefficient with the variable in a further column named column.",
            "%nExamples:",
            "  centralpath scenarios plant.mps plant-scenarios.csv",
            "  centralpath scenarios plant.mps changes.csv --values '*' --csv outcomes.csv"
        })
public final class ScenariosCommand extends SolvingSubcommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = MODEL)
    private Path file = Path.of("-");

    @Parameters(index = "1", paramLabel = "CHANGES", description = "A CSV file, or - for standard input.")
    private Path changes = Path.of("-");

    @Option(
            names = "--values",
            paramLabel = "NAME",
            split = Lookup.SEPARATOR,
            splitSynopsisLabel = ",",
            description = "Show the values of these columns. In a name, * stands for any text and ? for one character.")
    private List<String> values = new ArrayList<>();

    @Option(
            names = "--duals",
            paramLabel = "NAME",
            split = Lookup.SEPARATOR,
            splitSynopsisLabel = ",",
            description = "Show the duals of these rows, likewise.")
    private List<String> duals = new ArrayList<>();

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The table's decimal mark (default: as its numbers show).")
    private @Nullable DecimalMark mark;

    @Option(
            names = "--csv",
            converter = ResultFile.class,
            paramLabel = "FILE|-",
            description = "Write the outcomes as CSV.")
    private @Nullable Path csv;

    @Override
    protected void run() throws IOException {
        if (Console.isStandard(file) && Console.isStandard(changes)) {
            throw new IllegalArgumentException("the model and the changes cannot both come from standard input");
        }
        SolverBuilder settings = solving.builder().cancelWhen(Interruption::wasRequested);
        // Only the base solve is logged.
        Solver silent = settings.build();
        Solver logged =
                console.quiet ? silent : settings.log(console.err()::line).build();
        Model model = read(file);
        List<Variable> variables = Lookup.columns(model, values);
        List<Constraint> constraints = Lookup.rows(model, duals);
        try (ChangeTable table = ChangeTable.read(changes, mark, warning -> console.say("warning: " + warning))) {
            console.write(csv, out -> {
                Scenarios scenarios =
                        Scenarios.of(silent, solveBase(logged, model)).reporting(variables, constraints);
                solveAll(
                        scenarios,
                        table,
                        new OutcomeTable(console, csv == null ? null : out, table.count(), variables, constraints));
            });
        }
    }

    private Solution solveBase(Solver solver, Model model) {
        Solution base = solver.solve(model);
        console.warnOf(base);
        if (base.status() != Status.OPTIMAL) {
            console.say("warning: the status of the base model is " + Spelling.of(base.status()));
        }
        return base;
    }

    private void solveAll(Scenarios scenarios, ChangeTable table, OutcomeTable outcomes) throws IOException {
        try {
            scenarios.solveAll(table.scenarios(), outcome -> {
                try {
                    outcomes.add(outcome);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CancellationException stopped) {
            // The rows so far are still saved.
            console.report(Failure.of(stopped));
            outcomes.addUnstarted();
        }
        outcomes.finish();
    }
}

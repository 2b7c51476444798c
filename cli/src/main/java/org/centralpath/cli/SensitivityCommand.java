package org.centralpath.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.sensitivity.Parameter;
import org.centralpath.sensitivity.Partition;
import org.centralpath.sensitivity.Range;
import org.centralpath.sensitivity.Report;
import org.centralpath.sensitivity.Response;
import org.centralpath.sensitivity.Sensitivity;
import org.centralpath.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Shows how the optimal value responds to each cost, right-hand side and bound.",
        footer = {
            "%nExamples:",
            "  centralpath sensitivity plant.mps",
            "  centralpath sensitivity plant.mps --rows line --csv prices.csv"
        })
final class SensitivityCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "A model file, or - for standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--rows",
            paramLabel = "NAME",
            split = SolverOptions.NAME_SEPARATOR,
            splitSynopsisLabel = ",",
            description = "Only these rows.")
    private List<String> rows = new ArrayList<>();

    @Option(
            names = "--columns",
            paramLabel = "NAME",
            split = SolverOptions.NAME_SEPARATOR,
            splitSynopsisLabel = ",",
            description = "Only these columns.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--basis-ranging", description = "Also show where classical basis ranging would mislead.")
    private boolean ranging;

    @Option(
            names = "--partition",
            description = "Also show the optimal partition, and each variable's range over all optima.")
    private boolean partition;

    @Option(names = "--json", paramLabel = "FILE|-", description = "Write each result as one line of JSON.")
    private @Nullable Path json;

    @Option(names = "--csv", paramLabel = "FILE|-", description = "Write the table as CSV.")
    private @Nullable Path csv;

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
        Solver solver = page.watch(solving.builder(console)).build();
        console.write(
                json,
                out -> console.write(csv, table -> {
                    Csv.line(table, "model", "kind", "name", "value", "downSlope", "downLimit", "upSlope", "upLimit");
                    exit = Math.max(
                            console.forEach(files, file -> analyse(solver, reading.read(file, console), out, table)),
                            exit);
                }));
        page.write();
        return exit;
    }

    static Constraint row(Model model, String name) {
        return model.findConstraint(name)
                .orElseThrow(() ->
                        new IllegalArgumentException("model '" + model.name() + "' has no row named '" + name + "'"));
    }

    static Variable column(Model model, String name) {
        return model.findVariable(name)
                .orElseThrow(() -> new IllegalArgumentException(
                        "model '" + model.name() + "' has no column named '" + name + "'"));
    }

    private void analyse(Solver solver, Model model, Writer out, Writer table) throws IOException {
        var asked = new ArrayList<Parameter>();
        rows.forEach(name -> asked.addAll(Parameter.allOf(model, row(model, name))));
        columns.forEach(name -> asked.addAll(Parameter.allOf(model, column(model, name))));
        page.begin(model);
        Solution solution = solver.solve(model);
        page.add("solve", solution);
        if (solution.status() != Status.OPTIMAL) {
            console.err()
                    .println("centralpath: model '" + model.name() + "' has no optimum to analyse: its status is "
                            + Table.text(solution.status()));
            exit = Math.max(exit, solution.status().isProved() ? Main.PROVED : Main.UNPROVED);
            ResponseText.writeJson(solution, List.of(), out);
            return;
        }
        Sensitivity sensitivity = Sensitivity.of(solution);
        Report report = sensitivity.report(rows.isEmpty() && columns.isEmpty() ? sensitivity.parameters() : asked);
        if (report.status() != Status.OPTIMAL) {
            console.err().println("centralpath: the analysis is incomplete: " + Table.text(report.status()));
            exit = Math.max(exit, Main.UNPROVED);
        }
        ResponseText.writeJson(solution, report.responses(), out);
        page.add(sensitivity, report.responses());
        ResponseText.writeCsv(model, report.responses(), table);
        if (!Console.isStandard(json) && !Console.isStandard(csv)) {
            console.out()
                    .println(model.name() + ": optimal, objective " + Table.number(solution.objective(), 12) + "\n");
            print(sensitivity, report.responses());
            if (partition) {
                printPartition(model, sensitivity);
            }
        }
    }

    private void print(Sensitivity sensitivity, List<Response> responses) {
        List<Response> classical = ranging
                ? sensitivity
                        .basisRanging(
                                responses.stream().map(Response::parameter).toList())
                        .responses()
                : List.of();
        Table table = ResponseText.table();
        for (int k = 0; k < responses.size(); k++) {
            ResponseText.add(table, responses.get(k).parameter().toString(), responses.get(k));
            if (k < classical.size() && !classical.get(k).agreesWith(responses.get(k))) {
                ResponseText.add(table, "  but basis ranging says", classical.get(k));
            }
        }
        table.print(console.out());
    }

    private void printPartition(Model model, Sensitivity sensitivity) {
        Partition found = sensitivity.partition();
        console.out()
                .printf(
                        "%nThe primal solution is %s, and the dual solution is %s.%n%n",
                        found.isPrimalUnique() ? "unique" : "not unique",
                        found.isDualUnique() ? "unique" : "not unique");
        var table = new Table("in every optimum", "at a bound", "dual is zero", "at least", "at most");
        boolean all = rows.isEmpty() && columns.isEmpty();
        Function<Boolean, String> word = yes -> yes ? "yes" : "no";
        for (Variable variable : all
                ? IntStream.range(0, model.columnCount())
                        .mapToObj(model::variable)
                        .toList()
                : columns.stream().map(name -> column(model, name)).toList()) {
            Range range = sensitivity.range(variable);
            table.add(
                    variable.name(),
                    word.apply(found.isAlwaysAtBound(variable)),
                    word.apply(found.isDualAlwaysZero(variable)),
                    range.least(),
                    range.most());
        }
        for (Constraint row : all
                ? IntStream.range(0, model.rowCount())
                        .mapToObj(model::constraint)
                        .toList()
                : rows.stream().map(name -> row(model, name)).toList()) {
            table.add(
                    row.name(),
                    word.apply(found.isAlwaysAtBound(row)),
                    word.apply(found.isDualAlwaysZero(row)),
                    "",
                    "");
        }
        table.print(console.out());
    }
}

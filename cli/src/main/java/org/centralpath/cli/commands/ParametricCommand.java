package org.centralpath.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.cli.execution.SolvingSubcommand;
import org.centralpath.cli.options.Lookup;
import org.centralpath.cli.results.ResultFile;
import org.centralpath.cli.text.Csv;
import org.centralpath.cli.text.Table;
import org.centralpath.core.Choices;
import org.centralpath.core.text.Spelling;
import org.centralpath.sensitivity.Curve;
import org.centralpath.sensitivity.Parameter;
import org.centralpath.sensitivity.Sensitivity;
import org.centralpath.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Traces the optimal value along a direction. */
@Command(
        description = "Prints the optimal value as a function of one parameter, or of a step t along a direction.",
        footer = {
            "%nExamples:",
            "  centralpath parametric plant.mps rhs:line",
            "  centralpath parametric plant.mps cost:doors=1 cost:windows=-2"
        })
public final class ParametricCommand extends SolvingSubcommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = MODEL)
    private Path file = Path.of("-");

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "KIND:NAME[=RATE]",
            description = "KIND is cost, rhs, rowLower, rowUpper, columnLower or columnUpper.")
    private List<String> terms = new ArrayList<>();

    @Option(
            names = "--csv",
            converter = ResultFile.class,
            paramLabel = "FILE|-",
            description = "Write the pieces as CSV.")
    private @Nullable Path csv;

    @Override
    protected void run() throws IOException {
        Solver solver = settings().build();
        Model model = read(file);
        var rates = new LinkedHashMap<Parameter, Double>();
        boolean single = terms.size() == 1;
        for (String term : terms) {
            Matcher parts = Pattern.compile("(\\w+):(.+?)(?:=([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?))?")
                    .matcher(term);
            if (!parts.matches()) {
                throw new IllegalArgumentException(
                        "expected a parameter such as rhs:line or cost:doors=2, but found '" + term + "'");
            }
            single &= parts.group(3) == null;
            rates.merge(
                    parameter(model, parts.group(1), parts.group(2)),
                    parts.group(3) == null ? 1 : Double.parseDouble(parts.group(3)),
                    Double::sum);
        }
        Solution solution = solver.solve(model);
        if (!SensitivityCommand.hasOptimum(solution, console)) {
            return;
        }
        Sensitivity sensitivity = Sensitivity.of(solution);
        Curve curve = single ? sensitivity.curve(rates.keySet().iterator().next()) : sensitivity.curve(rates);
        var table = new Table("from", "to", "slope", "value at from", "value at to");
        console.write(csv, out -> {
            Csv.line(out, "from", "to", "slope", "valueAtFrom", "valueAtTo");
            for (Curve.Piece piece : curve.pieces()) {
                Object[] cells = {
                    piece.from(), piece.to(), piece.slope(), piece.valueAt(piece.from()), piece.valueAt(piece.to())
                };
                Csv.line(out, cells);
                table.add(cells);
            }
        });
        table.print(console.forPeople());
    }

    private static Parameter parameter(Model model, String kind, String name) {
        return switch (Choices.constant("kind of parameter", kind, Parameter.Kind.values(), Spelling::camel)) {
            case COST -> Parameter.cost(Lookup.column(model, name));
            case COLUMN_LOWER -> Parameter.lower(Lookup.column(model, name));
            case COLUMN_UPPER -> Parameter.upper(Lookup.column(model, name));
            case RHS -> Parameter.rhs(Lookup.row(model, name));
            case ROW_LOWER -> Parameter.lower(Lookup.row(model, name));
            case ROW_UPPER -> Parameter.upper(Lookup.row(model, name));
        };
    }
}

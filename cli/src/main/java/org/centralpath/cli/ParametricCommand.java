package org.centralpath.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centralpath.Model;
import org.centralpath.sensitivity.Curve;
import org.centralpath.sensitivity.Parameter;
import org.centralpath.sensitivity.Sensitivity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Prints the optimal value as a function of one parameter, or of a step t along a direction.",
        footer = {
            "%nExamples:",
            "  centralpath parametric plant.mps rhs:line",
            "  centralpath parametric plant.mps cost:doors=1 cost:windows=-2"
        })
final class ParametricCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A model file, or - for standard input.")
    private Path file = Path.of("-");

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "KIND:NAME[=RATE]",
            description = "KIND is cost, rhs, rowLower, rowUpper, columnLower or columnUpper.")
    private List<String> terms = new ArrayList<>();

    @Option(names = "--csv", paramLabel = "FILE|-", description = "Write the pieces as CSV.")
    private @Nullable Path csv;

    @Mixin
    private ReadOptions reading = new ReadOptions();

    @Mixin
    private SolverOptions solving = new SolverOptions();

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() throws IOException {
        Model model = reading.read(file, console);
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
        Sensitivity sensitivity =
                Sensitivity.of(solving.builder(console).build().solve(model));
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
        if (!Console.isStandard(csv)) {
            table.print(console.out());
        }
        return Main.PROVED;
    }

    private static Parameter parameter(Model model, String kind, String name) {
        return switch (kind) {
            case "cost" -> Parameter.cost(SensitivityCommand.column(model, name));
            case "columnLower" -> Parameter.lower(SensitivityCommand.column(model, name));
            case "columnUpper" -> Parameter.upper(SensitivityCommand.column(model, name));
            case "rhs" -> Parameter.rhs(SensitivityCommand.row(model, name));
            case "rowLower" -> Parameter.lower(SensitivityCommand.row(model, name));
            case "rowUpper" -> Parameter.upper(SensitivityCommand.row(model, name));
            default ->
                throw new IllegalArgumentException(
                        "'" + kind + "' is not cost, rhs, rowLower, rowUpper, columnLower or columnUpper");
        };
    }
}

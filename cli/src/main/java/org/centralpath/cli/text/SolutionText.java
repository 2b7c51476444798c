package org.centralpath.cli.text;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Locale;
import org.centralpath.Constraint;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.Residuals;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.arrays.Vectors;

/** A solution for a person to read. */
public final class SolutionText {
    /** Tables longer than this would push the answer off the screen. */
    static final int MOST_LINES = 40;

    /** Of a larger model, so many variables and so many constraints are shown. */
    private static final int LARGEST = 10;

    private SolutionText() {}

    public static void print(Solution solution, Printer out) {
        Model model = solution.model();
        Status status = solution.status();
        String outcome = model.name() + ": " + Table.text(status);
        if (solution.certificate().isPresent()) {
            ExactText.print(solution, solution.certificate().get(), out);
        } else if (status == Status.INFEASIBLE) {
            out.line(outcome
                    + solution.crossedBounds()
                            .map(name -> ", as the bounds of '" + name + "' cross")
                            .orElse(", proved by a Farkas ray"));
        } else if (status == Status.UNBOUNDED) {
            out.line(outcome + ", proved by a feasible point and an improving ray");
        } else {
            out.line(outcome
                    + (status == Status.OPTIMAL ? ", objective " : ", best point so far has objective ")
                    + Table.number(solution.objective(), 12));
            for (int rank = 1; rank < model.objectiveCount(); rank++) {
                out.line("then objective " + (rank + 1) + ": "
                        + Table.number(solution.value(model.objective(rank)), 12));
            }
            Residuals residuals = solution.residuals();
            if (status != Status.OPTIMAL) {
                out.line(String.format(
                        Locale.ROOT,
                        "residuals: primal %.1e, dual %.1e, gap %.1e",
                        residuals.primal(),
                        residuals.dual(),
                        residuals.gap()));
            } else if (model.columnCount() + model.rowCount() <= MOST_LINES) {
                printValues(solution, out);
            } else {
                printLargest(solution, out);
            }
        }
        out.flush();
    }

    private static void printValues(Solution solution, Printer out) {
        Model model = solution.model();
        var table = new Table("variable", "value", "reduced cost");
        model.variables().forEach(x -> table.add(x, solution.value(x), solution.reducedCost(x)));
        table.add("", "", "");
        table.add("constraint", "activity", "dual");
        model.constraints().forEach(row -> table.add(row, solution.activity(row), solution.dual(row)));
        out.blankLine();
        table.print(out);
    }

    /** A constraint is shown as binding if it has a price. */
    static void printLargest(Solution solution, Printer out) {
        Model model = solution.model();
        int[] used = largestFirst(solution.values());
        int[] priced = largestFirst(solution.duals());
        var table = new Table("largest values", "value", "reduced cost");
        Arrays.stream(used)
                .limit(LARGEST)
                .mapToObj(model.variables()::get)
                .forEach(x -> table.add(x, solution.value(x), solution.reducedCost(x)));
        table.add("", "", "");
        table.add("binding, by price", "activity", "dual");
        Arrays.stream(priced)
                .limit(LARGEST)
                .mapToObj(model.constraints()::get)
                .forEach(row -> table.add(row, solution.activity(row), solution.dual(row)));
        out.blankLine();
        table.print(out);
        out.blankLine();
        out.line(String.format(
                Locale.ROOT,
                "Not zero: %,d of %s, and %,d of %s.",
                used.length,
                Spelling.count(model.columnCount(), "value"),
                priced.length,
                Spelling.count(model.rowCount(), "dual")));
        out.line("For all of them, add --csv FILE, --json FILE or --report FILE.html.");
    }

    /** The places of the numbers that are not zero. */
    private static int[] largestFirst(double[] numbers) {
        int[] places = Vectors.indicesWhere(numbers.length, k -> numbers[k] != 0);
        Vectors.sortBy(places, k -> -Math.abs(numbers[k]));
        return places;
    }

    /** A line for each variable and constraint; none if the solution has no values and duals. */
    public static void writeCsv(Solution solution, Writer out) throws IOException {
        if (solution.hasDuals()) {
            for (Variable variable : solution.model().variables()) {
                writeCsv(solution, variable, solution.value(variable), solution.reducedCost(variable), out);
            }
            for (Constraint row : solution.model().constraints()) {
                writeCsv(solution, row, solution.activity(row), solution.dual(row), out);
            }
        }
    }

    private static void writeCsv(Solution solution, Handle handle, double value, double dual, Writer out)
            throws IOException {
        Object place = solution.hasBasis() ? solution.basisStatus(handle) : "";
        Csv.line(out, solution.model().name(), Spelling.kind(handle), handle, value, dual, place);
    }
}

package org.centralpath.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Locale;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.Residuals;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;

/** A solution for a person to read. */
final class SolutionText {
    /** Tables longer than this would push the answer off the screen. */
    private static final int MOST_LINES = 40;

    private SolutionText() {}

    static void print(Solution solution, PrintWriter out) {
        Model model = solution.model();
        Status status = solution.status();
        out.print(model.name() + ": " + Table.text(status));
        if (status == Status.INFEASIBLE) {
            out.println(solution.crossedBounds()
                    .map(name -> ", as the bounds of '" + name + "' cross")
                    .orElse(", proved by a Farkas ray"));
        } else if (status == Status.UNBOUNDED) {
            out.println(", proved by a feasible point and an improving ray");
        } else {
            out.println((status == Status.OPTIMAL ? ", objective " : ", best point so far has objective ")
                    + Table.number(solution.objective(), 12));
            Residuals residuals = solution.residuals();
            if (status != Status.OPTIMAL) {
                out.printf(
                        Locale.ROOT,
                        "residuals: primal %.1e, dual %.1e, gap %.1e%n",
                        residuals.primal(),
                        residuals.dual(),
                        residuals.gap());
            } else if (model.columnCount() + model.rowCount() <= MOST_LINES) {
                printValues(solution, out);
            }
        }
        out.flush();
    }

    private static void printValues(Solution solution, PrintWriter out) {
        Model model = solution.model();
        var table = new Table("variable", "value", "reduced cost");
        for (int j = 0; j < model.columnCount(); j++) {
            table.add(
                    model.variable(j).name(),
                    solution.value(model.variable(j)),
                    solution.reducedCost(model.variable(j)));
        }
        table.add("", "", "");
        table.add("constraint", "activity", "dual");
        for (int i = 0; i < model.rowCount(); i++) {
            table.add(
                    model.constraint(i).name(),
                    solution.activity(model.constraint(i)),
                    solution.dual(model.constraint(i)));
        }
        out.println();
        table.print(out);
    }

    /** A line for each variable and constraint; none if the solution has no values and duals. */
    static void writeCsv(Solution solution, Writer out) throws IOException {
        Model model = solution.model();
        if (solution.status() == Status.INFEASIBLE || solution.status() == Status.UNBOUNDED) {
            return;
        }
        for (int j = 0; j < model.columnCount(); j++) {
            Variable variable = model.variable(j);
            Csv.line(
                    out,
                    model.name(),
                    "variable",
                    variable.name(),
                    solution.value(variable),
                    solution.reducedCost(variable),
                    solution.hasBasis() ? solution.basisStatus(variable) : "");
        }
        for (int i = 0; i < model.rowCount(); i++) {
            Constraint row = model.constraint(i);
            Csv.line(
                    out,
                    model.name(),
                    "constraint",
                    row.name(),
                    solution.activity(row),
                    solution.dual(row),
                    solution.hasBasis() ? solution.basisStatus(row) : "");
        }
    }
}

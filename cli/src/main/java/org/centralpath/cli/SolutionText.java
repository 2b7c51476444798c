package org.centralpath.cli;

import java.util.Locale;
import org.centralpath.Model;
import java.io.PrintWriter;
import org.centralpath.Residuals;
import org.centralpath.Solution;
import org.centralpath.Status;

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
            out.println(solution.crossedBounds().map(name -> ", as the bounds of '" + name + "' cross").orElse(", proved by a Farkas ray"));
        } else if (status == Status.UNBOUNDED) {
            out.println(", proved by a feasible point and an improving ray");
        } else {
            out.println((status == Status.OPTIMAL ? ", objective " : ", best point so far has objective ") + Table.number(solution.objective(), 12));
            Residuals residuals = solution.residuals();
            if (status != Status.OPTIMAL) {
                out.printf(Locale.ROOT, "residuals: primal %.1e, dual %.1e, gap %.1e%n", residuals.primal(), residuals.dual(), residuals.gap());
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
            table.add(model.variable(j).name(), solution.value(model.variable(j)), solution.reducedCost(model.variable(j)));
        }
        table.add("", "", "");
        table.add("constraint", "activity", "dual");
        for (int i = 0; i < model.rowCount(); i++) {
            table.add(model.constraint(i).name(), solution.activity(model.constraint(i)), solution.dual(model.constraint(i)));
        }
        out.println();
        table.print(out);
    }
}

package org.centralpath.cli.text;

import org.centralpath.Certificate;
import org.centralpath.Model;
import org.centralpath.Rational;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.core.text.Spelling;

/** An exact solution for a person to read. */
public final class ExactText {
    /** A longer fraction says less to a reader than its decimal. */
    private static final int MOST_BITS = 200;

    private ExactText() {}

    static void print(Solution solution, Certificate exact, Printer out) {
        Model model = solution.model();
        String outcome = model.name() + ": " + Table.text(solution.status());
        if (solution.status() != Status.OPTIMAL) {
            out.line(outcome + ", proved in exact arithmetic");
            return;
        }
        out.line(outcome + ", objective " + Table.number(solution.objective(), 12));
        out.line("exactly " + objective(exact));
        if (model.columnCount() + model.rowCount() > SolutionText.MOST_LINES) {
            SolutionText.printLargest(solution, out);
            return;
        }
        var table = new Table("variable", "value", "reduced cost");
        model.variables().forEach(x -> table.add(x, cell(exact.value(x)), cell(exact.dual(x))));
        table.add("", "", "");
        table.add("constraint", "activity", "dual");
        model.constraints().forEach(row -> table.add(row, cell(exact.value(row)), cell(exact.dual(row))));
        out.blankLine();
        table.print(out);
    }

    public static String objective(Certificate exact) {
        Rational optimum = exact.objective();
        return isShort(optimum)
                ? optimum.toString()
                : "a fraction of "
                        + Spelling.count(optimum.numerator().abs().toString().length(), "digit") + " over "
                        + Spelling.count(optimum.denominator().toString().length(), "digit")
                        + " (exactObjective in the JSON)";
    }

    private static String cell(Rational number) {
        return isShort(number) ? number.toString() : "about " + Table.text(number.doubleValue());
    }

    private static boolean isShort(Rational number) {
        return number.numerator().bitLength() + number.denominator().bitLength() <= MOST_BITS;
    }
}

package org.centralpath.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.centralpath.Status;
import org.centralpath.solver.Explanation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Says why a model is infeasible or unbounded.",
        footer = {"%nExample:", "  centralpath explain schedule.lp"})
final class ExplainCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL", description = "A model file, or - for standard input.")
    private Path file = Path.of("-");

    @Mixin
    private ReadOptions reading = new ReadOptions();

    @Mixin
    private SolverOptions solving = new SolverOptions();

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() throws IOException {
        Explanation explanation = solving.builder(console).build().explain(reading.read(file, console));
        Status status = explanation.solution().status();
        PrintWriter out = console.out();
        SolutionText.print(explanation.solution(), out);
        if (status == Status.INFEASIBLE) {
            out.println("\nThese cannot all hold"
                    + (explanation.isIrreducible() ? ", but can if any one is dropped:" : " (some may be needless):"));
            explanation.conflict().forEach(bound -> out.println("  " + text(bound)));
            out.println(
                    explanation.relaxations().isEmpty()
                            ? "\nNo relaxation was found."
                            : "\nThe least total change that makes the model feasible:");
            explanation
                    .relaxations()
                    .forEach(change ->
                            out.println("  " + text(change.bound()) + " becomes " + Table.text(change.newValue())));
        } else if (status == Status.UNBOUNDED) {
            out.println("\nThe objective improves without limit as these variables move together:");
            explanation
                    .runaways()
                    .forEach((variable, rate) -> out.println("  " + variable + " at the rate " + Table.text(rate)));
        }
        return status.isProved() ? Main.PROVED : Main.UNPROVED;
    }

    private static String text(Explanation.Bound bound) {
        return (bound.isConstraint() ? "constraint " : "variable ")
                + bound.name()
                + (bound.isUpper() ? " <= " : " >= ")
                + Table.text(bound.value());
    }
}

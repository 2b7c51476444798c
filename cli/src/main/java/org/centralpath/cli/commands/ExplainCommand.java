package org.centralpath.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.cli.execution.SolvingSubcommand;
import org.centralpath.cli.options.RelaxationOptions;
import org.centralpath.cli.report.HtmlReport;
import org.centralpath.cli.results.ExitStatus;
import org.centralpath.cli.results.ModelResults;
import org.centralpath.cli.results.PendingResult;
import org.centralpath.cli.results.ResultFile;
import org.centralpath.cli.text.ExplanationText;
import org.centralpath.cli.text.Printer;
import org.centralpath.cli.text.SolutionText;
import org.centralpath.formats.json.SolutionJson;
import org.centralpath.solver.Explanation;
import org.centralpath.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Explains an infeasible or unbounded model. */
@Command(
        description = "Says why a model is infeasible or unbounded.",
        footer = {
            "%nExamples:",
            "  centralpath explain schedule.lp",
            "  centralpath explain schedule.lp --report why.html"
        })
public final class ExplainCommand extends SolvingSubcommand {
    @Parameters(paramLabel = "MODEL", description = MODEL)
    private Path file = Path.of("-");

    @Option(
            names = "--json",
            converter = ResultFile.class,
            paramLabel = "FILE|-",
            description = "Write the solution and its explanation as one line of JSON.")
    private @Nullable Path json;

    @Mixin
    private RelaxationOptions relaxing = new RelaxationOptions();

    @Mixin
    private HtmlReport page = new HtmlReport();

    @Override
    protected void run() throws IOException {
        Solver solver = page.watch(settings()).build();
        ModelResults.write(
                console,
                json,
                null,
                new Object[0],
                results -> explain(solver, read(file), results).save());
        page.write(console);
    }

    private PendingResult explain(Solver solver, Model model, ModelResults results) throws IOException {
        ToDoubleFunction<Explanation.Bound> weights = relaxing.weights(model);
        page.begin(model);
        Solution solution = solver.solve(model);
        console.note(ExitStatus.of(solution.status()));
        console.warnOf(solution);
        page.add("solve", solution);
        Printer out = console.forPeople();
        SolutionText.print(solution, out);
        Explanation explanation = solver.explain(solution, weights);
        ExplanationText.print(solution.status(), explanation, out);
        explanation.stoppedBy().ifPresent(stop -> console.reportStop("the explanation", stop));
        if (solution.status() == Status.INFEASIBLE) {
            page.add(model, explanation);
        } else {
            page.analyze(solver, solution, console);
        }
        return results.prepare(
                        line -> SolutionJson.write(solution, readTime(), ExplanationText.json(explanation), line),
                        noCsv -> {})
                .and(page.end());
    }
}

package org.centralpath.benchmarks.race;

import com.google.common.base.Stopwatch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.centralpath.BasisStatus;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Statistics;
import org.centralpath.benchmarks.Timing;
import org.centralpath.core.text.Spelling;
import org.centralpath.formats.ModelReader;
import org.centralpath.solver.Solver;
import org.centralpath.solver.WarmStart;

/** Loops of re-solves beside GLOP, and the cost of a re-solve that needs no pivot. Making each edit is timed too. */
public final class Resolves {
    private static final int COUNT = Integer.getInteger("count", 1000);

    /** The solvers take turns after this many edits, so that a change in the machine's speed meets both. */
    private static final int TURN = 50;

    private static final Solver SOLVER = Solver.create();

    private Resolves() {}

    /** Takes model files. The property {@code count} is the length of a loop. */
    public static void main(String[] arguments) throws IOException {
        for (String file : arguments) {
            Solution first = SOLVER.solve(ModelReader.create().read(Path.of(file)));
            for (EditScript.Loop loop : EditScript.Loop.values()) {
                // Drawing the edits warms the JVM.
                race(loop, EditScript.draw(loop, COUNT, SOLVER, first), first);
            }
            withoutPivots(first);
        }
    }

    private static void race(EditScript.Loop loop, List<Edit> edits, Solution first) {
        double[] optima = new double[edits.size()];
        double ours = 0;
        double theirs = 0;
        long ourPivots = 0;
        long theirPivots = 0;
        int disagreements = 0;
        int failures = 0;
        Solution last = first;
        try (var glop = new IncrementalGlop(first.model(), loop != EditScript.Loop.COLUMN)) {
            for (int from = 0; from < optima.length; from += TURN) {
                int to = Math.min(optima.length, from + TURN);
                var watch = Stopwatch.createStarted();
                for (int k = from; k < to; k++) {
                    last = SOLVER.solve(edits.get(k).applyTo(last.model()), WarmStart.basisOf(last));
                    optima[k] = last.objective();
                    ourPivots += last.statistics().simplexIterations();
                }
                ours += Timing.seconds(watch);
                watch.reset().start();
                for (int k = from; k < to; k++) {
                    double optimum = glop.resolve(edits.get(k));
                    failures += Double.isNaN(optimum) ? 1 : 0;
                    disagreements += Math.abs(optimum - optima[k]) > 1e-6 * (1 + Math.abs(optima[k])) ? 1 : 0;
                    theirPivots += glop.iterations();
                }
                theirs += Timing.seconds(watch);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%-8s %-6s %.3f s and %,d pivots; GLOP %.3f s and %,d; ratio %.2f; %d other optima, %d failed%n",
                first.model().name(),
                Spelling.of(loop),
                ours,
                ourPivots,
                theirs,
                theirPivots,
                ours / theirs,
                disagreements,
                failures);
    }

    /** A pivot's cost is the mean of a cold solve by the simplex method, on one thread and without presolve. */
    private static void withoutPivots(Solution first) {
        Model model = first.model();
        Solver simplex =
                Solver.builder().method("simplex").presolve(false).threads(1).build();
        List<UnaryOperator<Model>> edits = movesThatNeedNoPivot(first);
        long pivots = simplex.solve(model).statistics().simplexIterations();
        Runnable loop = () -> edits.forEach(edit -> SOLVER.solve(edit.apply(model), WarmStart.basisOf(first)));
        double[] seconds = Timing.bestOf(5, List.of(loop, () -> simplex.solve(model)));
        double each = seconds[0] / edits.size();
        double pivot = seconds[1] / (double) pivots;
        System.out.printf(
                Locale.ROOT,
                "%-8s no pivot: %.0f us, the cost of %.1f pivots of %.1f us%n",
                model.name(),
                1e6 * each,
                each / pivot,
                1e6 * pivot);
    }

    /** Each moves an active, nonzero right-hand side by a thousandth, and so changes the optimum. */
    private static List<UnaryOperator<Model>> movesThatNeedNoPivot(Solution first) {
        Model model = first.model();
        var random = new SplittableRandom(1);
        var edits = new ArrayList<UnaryOperator<Model>>();
        while (edits.size() < COUNT) {
            Constraint row = model.constraints().get(random.nextInt(model.rowCount()));
            double factor = random.nextBoolean() ? 1.001 : 0.999;
            UnaryOperator<Model> edit = old -> old.toBuilder()
                    .bounds(row, factor * old.lower(row), factor * old.upper(row))
                    .build();
            if (first.basisStatus(row) != BasisStatus.BASIC && first.activity(row) != 0) {
                Statistics cost = SOLVER.solve(edit.apply(model), WarmStart.basisOf(first))
                        .statistics();
                if (cost.simplexIterations() == 0 && cost.fallbacks().isEmpty()) {
                    edits.add(edit);
                }
            }
        }
        return edits;
    }
}

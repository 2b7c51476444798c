package org.centralpath.benchmarks.race;

import com.google.common.base.Stopwatch;
import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.benchmarks.Timing;
import org.centralpath.core.text.Spelling;
import org.centralpath.formats.ModelReader;
import org.centralpath.solver.IncrementalSolver;
import org.centralpath.solver.Solver;
import org.centralpath.solver.WarmStart;

/**
 * Loops of re-solves through the {@link IncrementalSolver}, beside GLOP. Making each edit is timed too. It also gives
 * the bytes that a re-solve allocates, and the cost of the same loop through {@link WarmStart#basisOf}.
 */
public final class Resolves {
    private static final int COUNT = Integer.getInteger("count", 1000);

    /** The solvers alternate after this many edits, so that a change in the machine's speed meets both. */
    private static final int BATCH = 50;

    private static final Solver SOLVER = Solver.create();
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Resolves() {}

    /** Takes model files. The property {@code count} is the length of a loop. */
    public static void main(String[] arguments) throws IOException {
        System.out.println(
                "| model | loop | ours | pivots | median bytes | GLOP | pivots | ratio | basisOf over ours |");
        for (String file : arguments) {
            Solution first = SOLVER.solve(ModelReader.create().read(Path.of(file)));
            for (EditScript.Loop loop : EditScript.Loop.values()) {
                // Drawing the edits warms the JVM.
                List<Edit> edits = EditScript.draw(loop, COUNT, first.model());
                race(loop, edits, first.model(), throughBasisOf(first, edits));
            }
        }
    }

    /** The seconds of the whole loop, estimated from its first batch. */
    private static double throughBasisOf(Solution first, List<Edit> edits) {
        List<Edit> batch = edits.subList(0, Math.min(BATCH, edits.size()));
        var watch = Stopwatch.createStarted();
        Solution last = first;
        for (Edit edit : batch) {
            last = SOLVER.solve(edit.applyTo(last.model()), WarmStart.basisOf(last));
        }
        return Timing.seconds(watch) * edits.size() / batch.size();
    }

    /** Our side of a loop. */
    private static final class Ours {
        final double[] optima;
        final long[] bytes;
        private final Model first;
        private final List<Edit> edits;
        private final IncrementalSolver solver;
        private final long firstPivots;

        Ours(Model first, List<Edit> edits) {
            this.first = first;
            this.edits = edits;
            optima = new double[edits.size()];
            bytes = new long[edits.size()];
            solver = SOLVER.incremental(first);
            solver.solve();
            firstPivots = solver.simplexIterations();
        }

        void run(int from, int to) {
            for (int k = from; k < to; k++) {
                long before = THREADS.getCurrentThreadAllocatedBytes();
                edits.get(k).applyTo(solver, first, k);
                solver.solve();
                optima[k] = solver.objective();
                bytes[k] = THREADS.getCurrentThreadAllocatedBytes() - before;
            }
        }

        long pivots() {
            return solver.simplexIterations() - firstPivots;
        }
    }

    private static void race(EditScript.Loop loop, List<Edit> edits, Model first, double throughBasisOf) {
        var ours = new Ours(first, edits);
        double ourSeconds = 0;
        double theirSeconds = 0;
        long theirPivots = 0;
        int disagreements = 0;
        int failures = 0;
        try (var glop = new IncrementalGlop(first, loop != EditScript.Loop.COLUMN)) {
            for (int from = 0; from < edits.size(); from += BATCH) {
                int to = Math.min(edits.size(), from + BATCH);
                var watch = Stopwatch.createStarted();
                ours.run(from, to);
                ourSeconds += Timing.seconds(watch);
                watch.reset().start();
                for (int k = from; k < to; k++) {
                    double optimum = glop.resolve(edits.get(k));
                    failures += Double.isNaN(optimum) ? 1 : 0;
                    disagreements += Math.abs(optimum - ours.optima[k]) > 1e-6 * (1 + Math.abs(optimum)) ? 1 : 0;
                    theirPivots += glop.iterations();
                }
                theirSeconds += Timing.seconds(watch);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.3f | %,d | %,.0f (mean %,.0f) | %.3f | %,d | %.2f | %.1f | %d other optima, %d failed%n",
                first.name(),
                Spelling.of(loop),
                ourSeconds,
                ours.pivots(),
                Quantiles.median().compute(ours.bytes),
                Stats.meanOf(ours.bytes),
                theirSeconds,
                theirPivots,
                ourSeconds / theirSeconds,
                throughBasisOf / ourSeconds,
                disagreements,
                failures);
    }
}

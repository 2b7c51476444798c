package org.centralpath.cli.kkt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.centralpath.KktCost;
import org.centralpath.core.algebra.AlgebraChoice;
import org.centralpath.core.algebra.AnalysisCache;
import org.centralpath.core.algebra.KktSolverFactory;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.core.control.Audit;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.spi.KktSolver;
import org.centralpath.spi.Workers;
import org.jspecify.annotations.Nullable;

/** Runs one backend on a series of saved systems, with no solver around and no refinement. */
public final class Replay implements AutoCloseable {
    /**
     * How a backend did on one system. Each error is the largest over its solves.
     *
     * @param residual relative to the right-hand side
     * @param difference from the saved solution, relative to that
     * @param analyzeSeconds zero unless the matrix is new
     */
    public record Result(
            double residual,
            double difference,
            double analyzeSeconds,
            double factorizeSeconds,
            double solveSeconds,
            int replacedPivots,
            long innerIterations) {}

    private final KktSolverFactory backends;
    private @Nullable KktSolver solver;
    private @Nullable SavedSystem previous;

    public Replay(AlgebraChoice choice, Workers workers) {
        backends = new KktSolverFactory(choice, workers, new AnalysisCache(), new StatisticsCollector(), Log.NONE);
    }

    public Result run(SavedSystem system) {
        long started = System.nanoTime();
        KktSolver backend = solverFor(system);
        long innerBefore = backend.cost().innerIterations();
        long analyzed = System.nanoTime();
        backend.factorize(system.p().clone(), system.q().clone());
        long factorized = System.nanoTime();
        long solveNanos = 0;
        double residual = 0;
        double difference = 0;
        int n = system.p().length;
        for (int k = 0; k < system.sides().size(); k++) {
            double[] side = system.sides().get(k);
            double[] r = Arrays.copyOf(side, n);
            double[] h = Arrays.copyOfRange(side, n, side.length);
            double[] dx = new double[n];
            double[] dy = new double[h.length];
            long before = System.nanoTime();
            backend.solve(r, h, dx, dy);
            solveNanos += System.nanoTime() - before;
            double[] solution = Vectors.concat(dx, dy);
            residual = Math.max(residual, system.residual(side, solution));
            double[] saved = system.solutions().get(k);
            Vectors.addMultiple(-1, saved, solution);
            difference = Math.max(
                    difference, Vectors.maxNorm(solution) / Math.max(Double.MIN_NORMAL, Vectors.maxNorm(saved)));
        }
        KktCost cost = backend.cost();
        return new Result(
                residual,
                difference,
                (analyzed - started) / 1e9,
                (factorized - analyzed) / 1e9,
                solveNanos / 1e9,
                cost.replacedPivots(),
                cost.innerIterations() - innerBefore);
    }

    private KktSolver solverFor(SavedSystem system) {
        if (solver == null || previous == null || system.flags().isPresent() || !system.hasMatrixOf(previous)) {
            close();
            double[] flags = system.flags().orElseGet(() -> new double[system.size()]);
            backends.analyses().clear();
            solver = backends.analyze(
                    Matrices.of(system.a()), j -> flags[j] != 0, i -> flags[system.p().length + i] != 0);
        }
        previous = system;
        return solver;
    }

    /** What a plug-in has done wrong, and which of the chosen pieces the backend has not used. */
    public List<String> warnings() {
        Audit audit = backends.statistics().audit;
        var warnings = new ArrayList<>(audit.faults());
        backends.choice().idlePieces(audit).forEach(piece -> warnings.add(piece + " had no effect"));
        return warnings;
    }

    @Override
    public void close() {
        KktSolver open = solver;
        solver = null;
        if (open != null) {
            open.close();
        }
    }
}

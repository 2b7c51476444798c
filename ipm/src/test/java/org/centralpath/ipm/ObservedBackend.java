package org.centralpath.ipm;

import java.util.Arrays;
import java.util.function.Consumer;
import org.centralpath.KktCost;
import org.centralpath.core.algebra.AlgebraChoice;
import org.centralpath.core.algebra.AnalysisCache;
import org.centralpath.core.algebra.KktSolverFactory;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.kernels.backend.LdlBackend;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;

/** A direct backend that counts its calls, and whose solutions can be spoilt. */
public final class ObservedBackend implements KktBackend {
    public final StatisticsCollector statistics = new StatisticsCollector();
    public KktProblem problem;
    public int open;
    public int factorizations;
    public int solves;
    public double tolerated = Double.NaN;
    public boolean canStabilize;
    public Runnable beforeFactorizing = () -> {};
    /** Is given each {@code dx} and each {@code dy}. */
    public Consumer<double[]> spoil = part -> {};

    /** A backend whose solutions have relative errors up to the given size. */
    public static ObservedBackend withError(double error) {
        var backend = new ObservedBackend();
        backend.spoil = part -> Arrays.setAll(part, k -> part[k] * (1 + error * Math.cos(k)));
        return backend;
    }

    public KktSolverFactory factory() {
        return new KktSolverFactory(
                AlgebraChoice.of(this), new WorkerPool(1), new AnalysisCache(), statistics, Log.NONE);
    }

    @Override
    public String name() {
        return "observed";
    }

    @Override
    public KktSolver analyze(KktProblem given) {
        problem = given;
        open++;
        KktSolver solver = new LdlBackend().analyze(given);
        return new KktSolver() {
            @Override
            public void factorize(double[] p, double[] q) {
                beforeFactorizing.run();
                factorizations++;
                solver.factorize(p, q);
            }

            @Override
            public void solve(double[] r, double[] h, double[] dx, double[] dy) {
                solves++;
                solver.solve(r, h, dx, dy);
                spoil.accept(dx);
                spoil.accept(dy);
            }

            @Override
            public void tolerate(double rowResidual) {
                tolerated = rowResidual;
            }

            /** The inner iterations stand for the factorisations so far, to show when the cost was read. */
            @Override
            public KktCost cost() {
                return new KktCost(solver.cost().nonzeros(), solver.cost().flops(), 0, factorizations);
            }

            @Override
            public boolean stabilize() {
                return canStabilize;
            }

            @Override
            public void close() {
                open--;
                solver.close();
            }
        };
    }
}

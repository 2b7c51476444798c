package org.centralpath.presolve;

import java.util.OptionalInt;
import java.util.function.Predicate;
import org.centralpath.core.algebra.AlgebraChoice;
import org.centralpath.core.algebra.AnalysisCache;
import org.centralpath.core.algebra.KktSolverFactory;
import org.centralpath.core.control.IterationReporter;
import org.centralpath.core.control.Limits;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.ipm.InteriorPoint;
import org.centralpath.ipm.Termination;
import org.centralpath.kernels.backend.AutoBackend;
import org.centralpath.simplex.ColdSimplex;
import org.centralpath.simplex.IterationBudget;
import org.centralpath.simplex.StoppingRule;

/** Solves a reduced problem by one method. Nothing runs after postsolve, so nothing can correct a wrong undo. */
final class ReducedSolver {
    /** Far more than these small problems need; it ends the test if a broken rule makes the method cycle. */
    private static final int MAX_PIVOTS = 2000;

    private ReducedSolver() {}

    static Candidate simplex(Lp lp, Predicate<Candidate> accept) {
        var budget = new IterationBudget(lp, Limits.none(), new StatisticsCollector(), Log.NONE).atMost(MAX_PIVOTS);
        var simplex = new ColdSimplex(lp, 1e-9, StoppingRule.of(budget, accept), WorkerPool.alone(() -> {}));
        simplex.run();
        return simplex.answer();
    }

    /** Each form of the method fails on a few problems without an optimum, so the homogeneous one gets a turn. */
    static Candidate interiorPoint(Lp lp, Predicate<Candidate> accept) {
        var statistics = new StatisticsCollector();
        var kktSolvers = new KktSolverFactory(
                AlgebraChoice.of(new AutoBackend()), new WorkerPool(1), new AnalysisCache(), statistics, Log.NONE);
        var termination = new Termination(1e-8, accept, pair -> true);
        try (var method =
                new InteriorPoint(lp, kktSolvers, termination, Limits.none(), IterationReporter.counting(statistics))) {
            Candidate found = method.solve(strategy(false)).candidate();
            return found.status().isProved()
                    ? found
                    : method.solve(strategy(true)).candidate();
        }
    }

    private static InteriorPoint.Strategy strategy(boolean homogeneous) {
        return new InteriorPoint.Strategy(
                homogeneous,
                OptionalInt.empty(),
                remedies -> remedies.raiseRegularization() || remedies.stabilizeBackend());
    }
}

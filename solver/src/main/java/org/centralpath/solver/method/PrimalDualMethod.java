package org.centralpath.solver.method;

import java.util.function.BooleanSupplier;
import org.centralpath.KktCost;
import org.centralpath.Phase;
import org.centralpath.core.algebra.KktSolverFactory;
import org.centralpath.core.control.Stopped;
import org.centralpath.core.solve.Settings;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.core.text.Spelling;
import org.centralpath.crossover.ComplementaryPair;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.ipm.InteriorPoint;
import org.centralpath.ipm.Termination;

/** The default {@link InteriorPoint} method, in its infeasible or its self-dual form. */
record PrimalDualMethod(String name, boolean homogeneous) implements Method {
    static final PrimalDualMethod MEHROTRA = new PrimalDualMethod("mehrotra", false);
    static final PrimalDualMethod HOMOGENEOUS = new PrimalDualMethod("homogeneous", true);

    @Override
    public InteriorPoint.Result solve(Task task, SolveResources resources) {
        return solve(task, resources, resources.kktSolvers, () -> {
            resources.phases.enter(Phase.INTERIOR_POINT);
            return true;
        });
    }

    /** @param goesOn is asked before each iteration, and announces its phase; if it says no, the run ends */
    InteriorPoint.Result solve(
            Task task, SolveResources resources, KktSolverFactory kktSolvers, BooleanSupplier goesOn) {
        Lp lp = task.transformation().problem();
        Settings settings = resources.settings;
        var strategy = new InteriorPoint.Strategy(homogeneous, settings.correctors(), task.stabilization());
        resources.phases.enter(Phase.ANALYSIS);
        try (var method = new InteriorPoint(
                lp,
                kktSolvers.through(task.transformation()::source),
                termination(task, settings).onlyWhile(goesOn),
                resources.limits,
                task.reporter(resources))) {
            KktCost cost = resources.statistics.factor;
            resources.log.line(
                    "Backend %s: %s, %.2e flops",
                    resources.statistics.backend.orElseThrow(),
                    Spelling.count(cost.nonzeros(), "factor nonzero"),
                    cost.flops());
            return task.start().isPresent()
                    ? method.solveFrom(task.start().get(), strategy, settings.fallbacks())
                    : method.solve(strategy);
        } catch (Stopped stopped) {
            return InteriorPoint.Result.of(Candidate.origin(resources.limits.stopStatus(), lp));
        }
    }

    /** Crossover removes the last errors of a pair, so before it only a ray needs its proof. */
    private static Termination termination(Task task, Settings settings) {
        if (!settings.crossover()) {
            return new Termination(settings.tolerance(), task.isProved(), pair -> true);
        }
        return new Termination(
                settings.tolerance(),
                candidate -> !candidate.isRay() || task.isProved().test(candidate),
                pair -> ComplementaryPair.of(task.transformation().problem(), pair)
                        .isSharp());
    }
}

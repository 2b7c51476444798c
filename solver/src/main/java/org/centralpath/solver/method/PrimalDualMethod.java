package org.centralpath.solver.method;

import java.util.Optional;
import org.centralpath.KktCost;
import org.centralpath.Phase;
import org.centralpath.core.control.Stopped;
import org.centralpath.core.solve.Settings;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.core.text.Spelling;
import org.centralpath.crossover.ComplementaryPair;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.ipm.InteriorPoint;
import org.centralpath.ipm.Termination;

/** The default {@link InteriorPoint} method, under one of its names. It may give way to a {@link SimplexTrial}. */
record PrimalDualMethod(String name, boolean homogeneous, boolean allowsOtherMethods, SimplexTurn simplexTurn)
        implements Method {
    /** When the simplex method may have its first turn. */
    enum SimplexTurn {
        NEVER,
        AFTER_PRESOLVE,
        AT_ONCE
    }

    @Override
    public Method tuned() {
        return new PrimalDualMethod(name, homogeneous, allowsOtherMethods, SimplexTurn.NEVER);
    }

    @Override
    public Method afterPresolve() {
        return simplexTurn == SimplexTurn.AT_ONCE
                ? new PrimalDualMethod(name, homogeneous, allowsOtherMethods, SimplexTurn.AFTER_PRESOLVE)
                : this;
    }

    @Override
    public boolean yieldsToSimplex(Lp lp, Settings settings) {
        return simplexTurn == SimplexTurn.AT_ONCE && SimplexTrial.isTiny(lp) && SimplexTrial.isAllowed(settings);
    }

    @Override
    public InteriorPoint.Result solve(Task task, SolveResources resources) {
        Lp lp = task.way().problem();
        Settings settings = resources.settings;
        Optional<SimplexTrial> trial =
                simplexTurn != SimplexTurn.NEVER && task.start().isEmpty() && SimplexTrial.isAllowed(settings)
                        ? Optional.of(new SimplexTrial(task, resources))
                        : Optional.empty();
        Optional<Candidate> early = trial.flatMap(SimplexTrial::beforeAnalysis);
        if (early.isPresent()) {
            return InteriorPoint.Result.of(early.get());
        }
        var strategy = new InteriorPoint.Strategy(homogeneous, settings.correctors(), task.stabilization());
        try (var method = new InteriorPoint(
                lp,
                resources.kktSolvers.through(task.way()::source),
                termination(task, settings),
                resources.limits,
                task.reporter(resources))) {
            KktCost cost = resources.statistics.factor;
            resources.log.line(
                    "Backend %s: %s, %.2e flops",
                    resources.statistics.backend.orElseThrow(),
                    Spelling.count(cost.nonzeros(), "factor nonzero"),
                    cost.flops());
            Optional<Candidate> late = trial.flatMap(simplex -> simplex.against(cost));
            if (late.isPresent()) {
                resources.statistics.backend = Optional.empty();
                resources.statistics.factor = KktCost.NONE;
                return InteriorPoint.Result.of(late.get());
            }
            resources.phases.enter(Phase.INTERIOR_POINT);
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
                pair -> ComplementaryPair.of(task.way().problem(), pair).isSharp());
    }
}

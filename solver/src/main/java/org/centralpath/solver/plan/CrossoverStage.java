package org.centralpath.solver.plan;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Predicate;
import org.centralpath.BasisStatus;
import org.centralpath.Phase;
import org.centralpath.Status;
import org.centralpath.core.Dualization;
import org.centralpath.core.Transformation;
import org.centralpath.core.control.PivotReporter;
import org.centralpath.core.control.Stopped;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.core.text.Spelling;
import org.centralpath.crossover.Megiddo;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.simplex.IterationBudget;
import org.centralpath.simplex.Simplex;
import org.centralpath.simplex.SimplexBasis;
import org.centralpath.simplex.StoppingRule;

/** Runs crossover for the {@link Stages}: from a pair to a basis, and from a basis of one problem to one of another. */
final class CrossoverStage {
    private final SolveResources resources;
    private final double objectiveFactor;
    private final Function<Transformation, Predicate<Candidate>> provedThrough;

    /**
     * Every transformation that it is given begins with the same problem.
     *
     * @param objectiveFactor turns that problem's objective into the model's
     * @param provedThrough checks a candidate of a transformed problem
     */
    CrossoverStage(
            SolveResources resources,
            double objectiveFactor,
            Function<Transformation, Predicate<Candidate>> provedThrough) {
        this.resources = resources;
        this.objectiveFactor = objectiveFactor;
        this.provedThrough = provedThrough;
    }

    PivotReporter reporter(Transformation transformation) {
        return resources.pivotReporter(objectiveFactor * transformation.objectiveUnit());
    }

    /** Megiddo's method, on the dual problem if that has much the smaller basis. */
    Candidate toBasis(Transformation transformation, Candidate pair) {
        resources.phases.enter(Phase.CROSSOVER);
        if (pair.basis() != null || !Dualization.suits(transformation.problem())) {
            return push(transformation, pair);
        }
        resources.log.line("Crossover: working on the dual problem");
        var dual = new Dualization(transformation.problem());
        return dual.restore(push(transformation.then(dual), dual.dualize(pair)));
    }

    private Candidate push(Transformation transformation, Candidate pair) {
        return finish(
                transformation,
                pair,
                reporter -> Megiddo.identifyBasis(transformation.problem(), pair, resources.workers, reporter));
    }

    /** Restores a claim, so that an optimal basis is still one. */
    Candidate restore(Transformation transformation, Candidate claim, Transformation whole) {
        BasisStatus[] statuses = claim.basis();
        if (claim.status() != Status.OPTIMAL || statuses == null) {
            return transformation.restore(claim);
        }
        Lp lp = transformation.problem();
        int[] basicRows = Arrays.stream(transformation.nonbasicRows())
                .filter(i -> statuses[lp.columns() + i] == BasisStatus.BASIC)
                .toArray();
        Candidate ready = claim;
        if (basicRows.length > 0) {
            Candidate without = finish(
                    transformation,
                    claim,
                    reporter -> Megiddo.withoutRows(lp, statuses, basicRows, resources.workers, reporter));
            ready = without.status() == Status.OPTIMAL || without.isStopped() ? without : claim;
        }
        Candidate restored = transformation.restore(ready);
        // The vertex of a folded problem is none of the whole.
        return restored.status() == Status.OPTIMAL && restored.basis() == null ? toBasis(whole, restored) : restored;
    }

    /** The pushes, and then the simplex method for the errors that the pair had. */
    private Candidate finish(
            Transformation transformation, Candidate pair, Function<PivotReporter, SimplexBasis> pushes) {
        Status stop;
        try {
            PivotReporter reporter = reporter(transformation);
            SimplexBasis basis = pushes.apply(reporter);
            long before = resources.statistics.simplexIterations;
            var budget = new IterationBudget(transformation.problem(), reporter);
            Candidate vertex = new Simplex(basis, resources.settings.tolerance())
                    .solve(Simplex.Start.NEARLY_OPTIMAL, StoppingRule.of(budget, provedThrough.apply(transformation)));
            if (resources.statistics.simplexIterations > before) {
                resources.log.line(
                        "Crossover: %s",
                        Spelling.count(resources.statistics.simplexIterations - before, "simplex iteration"));
            }
            if (!vertex.isStopped()) {
                return vertex;
            }
            stop = vertex.status();
        } catch (Stopped stopped) {
            stop = resources.limits.stopStatus();
        }
        return pair.withStatus(stop).withBasis(null);
    }
}

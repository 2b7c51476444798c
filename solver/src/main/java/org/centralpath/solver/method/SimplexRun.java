package org.centralpath.solver.method;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.centralpath.Statistics;
import org.centralpath.core.Dualization;
import org.centralpath.core.Transformation;
import org.centralpath.core.control.PivotReporter;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.simplex.ColdSimplex;
import org.centralpath.simplex.IterationBudget;
import org.centralpath.simplex.SimplexStatus;
import org.centralpath.simplex.StoppingRule;
import org.centralpath.spi.Workers;

/** The simplex method on a task's problem or on its dual, whichever has the smaller basis. It can pause and go on. */
final class SimplexRun {
    /** From so many rows for each column, the dual problem's smaller basis outweighs its longer rows. */
    private static final double TALL = 2.5;

    private final Method.Task task;
    private final Transformation toSolved;
    private final IterationBudget budget;
    private final ColdSimplex simplex;

    /** @param reporters makes the reporter, given the factor that turns the minimised objective into the model's */
    SimplexRun(Method.Task task, double tolerance, DoubleFunction<PivotReporter> reporters, Workers workers) {
        this.task = task;
        Lp lp = task.transformation().problem();
        toSolved = takesDual(lp) ? new Dualization(lp) : Transformation.identity(lp);
        budget = new IterationBudget(toSolved.problem(), reporters.apply(objectiveFactor()));
        var rule = StoppingRule.of(budget, ray -> task.isProved().test(toSolved.restore(ray)));
        simplex = new ColdSimplex(toSolved.problem(), tolerance, rule, workers);
    }

    static boolean takesDual(Lp lp) {
        return Dualization.suits(lp) && lp.rows() >= TALL * lp.columns();
    }

    double objectiveFactor() {
        return task.objectiveSign() * task.transformation().objectiveUnit() * toSolved.objectiveUnit();
    }

    /** Goes on until the run ends, or its total work is this much. */
    SimplexStatus runUntil(long work) {
        budget.pauseAt(work);
        return simplex.run();
    }

    /** The size of the problem that it works on. */
    Statistics.Size size() {
        return toSolved.problem().size();
    }

    long work() {
        return budget.work();
    }

    Optional<PivotReporter.Source> progress() {
        return simplex.progress();
    }

    /** The answer of a run that has ended. */
    Candidate answer() {
        Candidate answer = simplex.answer();
        if (answer.isRay()) {
            task.onBasisOfRay().accept(toSolved.restore(simplex.lastVertex()));
        }
        return toSolved.restore(answer);
    }
}

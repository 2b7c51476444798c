package org.centralpath.solver.method;

import java.util.Optional;
import org.centralpath.KktCost;
import org.centralpath.Listener;
import org.centralpath.Phase;
import org.centralpath.PivotProgress;
import org.centralpath.Status;
import org.centralpath.core.solve.Settings;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.simplex.IterationBudget;

/**
 * Gives the simplex method a turn before the interior-point iterations, and ends it by counted work. How soon it will
 * finish a large problem cannot be told from its progress, so it is tried only where it has an advantage. It has next
 * to nothing to set up for a small problem. It seldom reads the whole of a matrix that has long lines or far more rows
 * than columns. And against an expensive factor it wins if its solves are hypersparse (Hall and McKinnon).
 */
final class SimplexTrial {
    /** With at most so many nonzeros and variables together, presolve costs more than the pivots that it spares. */
    private static final int TINY = 500;

    /** A problem with fewer nonzeros is small. */
    private static final int SMALL = 20_000;

    /** For a small problem, the simplex method competes with so many passes over it, and so much work to set up. */
    private static final int SMALL_PASSES = 200;

    private static final int SMALL_SETUP = 300_000;

    /** The shares of that work which it gets in any case, and at most. */
    private static final double SMALL_FREE_SHARE = 0.1;

    private static final double SMALL_MOST_SHARE = 3;

    private static final double PIVOTS_PER_INFEASIBILITY = 2;

    /** The nonzeros for each variable from which lines count as long. */
    private static final int LONG_LINES = 8;

    /**
     * The budget for the shortest of those, in passes over the problem: the work of about ten cheap iterations. Longer
     * lines make each nonzero dearer to analyse and to factorise, so it grows with the root of their length.
     */
    private static final int LONG_LINE_PASSES = 250;

    /** Likewise for many rows, where the advantage is less certain. */
    private static final int TALL_PASSES = 100;

    /** The iterations that the interior-point method is expected to take. */
    private static final double ITERATIONS = 25;

    /** The flops of a factorisation that take as long as the simplex method takes to read one entry. */
    private static final double FLOPS_PER_WORK = 100;

    /** How often the solves of one iteration read the factor, at that speed. */
    private static final double WORK_PER_FACTOR_ENTRY = 4;

    /** The pivots that the simplex method is expected to take, for each row. */
    private static final double PIVOTS_PER_ROW = 1.5;

    /** A factor is expensive if its iterations would pay for that many pivots of this much work. */
    private static final double WORK_PER_PIVOT = 17_000;

    /** The share of the iterations' work that the simplex method gets however its pivots look. */
    private static final double FREE_SHARE = 0.03;

    /** The share that it gets at most. */
    private static final double MOST_SHARE = 1.5;

    /** Solves are hypersparse while those of one pivot read, on average, at most so many entries for each row. */
    private static final double HYPERSPARSE = 1.5;

    /** Solves grow denser towards the end, so that is asked only until there have been so many pivots for each row. */
    private static final double CONVINCING = 0.5;

    private final Method.Task task;
    private final SolveResources resources;
    private final Lp lp;

    SimplexTrial(Method.Task task, SolveResources resources) {
        this.task = task;
        this.resources = resources;
        lp = task.way().problem();
    }

    static boolean isTiny(Lp lp) {
        return (long) lp.matrix().nonzeros() + lp.variables() <= TINY;
    }

    /** Whether the user leaves the choice open. An iteration limit would be used up by pivots. */
    static boolean isAllowed(Settings settings) {
        return settings.crossover()
                && settings.fallbacks()
                && !settings.strictComplementarity()
                && settings.control().iterationLimit() == Long.MAX_VALUE
                && settings.control()
                        .listener()
                        .map(SimplexTrial::followsPivots)
                        .orElse(true);
    }

    /** A listener that follows only iterations would hear nothing, and could not cancel. */
    private static boolean followsPivots(Listener listener) {
        try {
            return listener.getClass()
                            .getMethod("onPivots", PivotProgress.class)
                            .getDeclaringClass()
                    != Listener.class;
        } catch (NoSuchMethodException hiddenFromReflection) {
            return false;
        }
    }

    Optional<Candidate> beforeAnalysis() {
        double size = (double) lp.matrix().nonzeros() + lp.variables();
        if (lp.matrix().nonzeros() < SMALL) {
            return whileTheEndIsNear(SMALL_PASSES * size + SMALL_SETUP);
        }
        double length = (double) lp.matrix().nonzeros() / lp.variables();
        if (length < LONG_LINES && !SimplexMethod.takesDual(lp)) {
            return Optional.empty();
        }
        double passes = length < LONG_LINES ? TALL_PASSES : LONG_LINE_PASSES * Math.sqrt(length / LONG_LINES);

        return run(progress -> progress.work() <= passes * size);
    }

    /** In a small problem, the infeasibilities that are left do tell how far the end is. */
    private Optional<Candidate> whileTheEndIsNear(double rival) {
        return run(progress -> {
            double work = (double) progress.work();
            return work <= SMALL_FREE_SHARE * rival
                    || (work <= SMALL_MOST_SHARE * rival
                            && PIVOTS_PER_INFEASIBILITY * progress.remaining().getAsInt() * work
                                    <= rival * (double) progress.iterations());
        });
    }

    /**
     * The turn lasts while the solves are hypersparse, and the pivots still to come would cost less than the
     * iterations.
     */
    Optional<Candidate> against(KktCost factor) {
        double rival =
                ITERATIONS * (factor.flops() / FLOPS_PER_WORK + WORK_PER_FACTOR_ENTRY * (double) factor.nonzeros());
        double expectedPivots = PIVOTS_PER_ROW * lp.rows();
        if (lp.matrix().nonzeros() < SMALL || rival < WORK_PER_PIVOT * expectedPivots || SimplexMethod.takesDual(lp)) {
            return Optional.empty();
        }
        return run(progress -> {
            long pivots = progress.iterations();
            long work = progress.work();
            boolean isSparse =
                    pivots > CONVINCING * lp.rows() || progress.factorWork() <= HYPERSPARSE * lp.rows() * pivots;
            double workToCome = work * (expectedPivots / Math.max(1, pivots) - 1);
            return work <= FREE_SHARE * rival || (isSparse && workToCome <= rival && work <= MOST_SHARE * rival);
        });
    }

    /** An optimal basis, a proved ray or the point at a limit; nothing if patience ends first. */
    private Optional<Candidate> run(IterationBudget.Patience patience) {
        resources.phases.enter(Phase.SIMPLEX);
        long before = resources.statistics.simplexIterations;
        Candidate answer = SimplexMethod.solve(task, resources, budget -> budget.with(patience));
        long iterations = resources.statistics.simplexIterations - before;
        if (answer.status() != Status.NUMERICAL_TROUBLE) {
            if (!answer.isStopped()) {
                resources.log.line("The simplex method wins, in %s", Spelling.count(iterations, "iteration"));
            }
            return Optional.of(answer);
        }
        resources.log.line(
                "The interior-point method wins: %s %s not enough",
                Spelling.count(iterations, "simplex iteration"), iterations == 1 ? "was" : "were");
        resources.phases.enter(Phase.ANALYSIS);
        return Optional.empty();
    }
}

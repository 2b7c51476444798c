package org.centralpath.ojalgo;

import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation.Result;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.integer.IntegerSolver;

/**
 * One run of ojAlgo's branch and bound, and what its nodes share: the clock and the latest bases.
 *
 * <p>ojAlgo prunes every node that is not optimal, also one that only ran out of time. So the nodes report here, and a
 * search that lost such a node claims neither an optimum nor infeasibility.
 */
final class IntegerSearch {
    /**
     * ojAlgo gives up a search whose root has no free variable and cannot beat the first point. So the search is on a
     * copy with a row of idle variables; a row of fewer than three, ojAlgo would fix.
     */
    private static final int IDLE_VARIABLES = 3;

    private final ExpressionsBasedModel model;
    private final long started = System.nanoTime();
    private final Map<Thread, Solution> latest = new ConcurrentHashMap<>();
    private volatile @Nullable Status unsettled;

    IntegerSearch(ExpressionsBasedModel given) {
        model = given.copy();
        Expression idle = model.addExpression().upper(1);
        for (int k = 0; k < IDLE_VARIABLES; k++) {
            idle.set(model.addVariable().lower(0), 1);
        }
    }

    Result run(@Nullable Result start) {
        int given = model.countVariables() - IDLE_VARIABLES;
        Result found = IntegerSolver.INTEGRATION
                .build(model)
                .solve(start == null ? null : resized(start, model.countVariables()));
        Result result = resized(found, given);
        Status cause = unsettled;
        if (cause == null) {
            return result;
        }
        if (cause == Status.UNBOUNDED || cause == Status.NUMERICAL_TROUBLE) {
            Warnings.log("branch and bound is incomplete: the linear program of a node ended as " + cause);
        }
        return result.withState(result.getState().isFeasible() ? State.FEASIBLE : State.FAILED);
    }

    private static Result resized(Result result, int size) {
        return Result.of(result.getValue(), result.getState(), Arrays.copyOf(result.toRawCopy1D(), size));
    }

    /**
     * Whether a linear program may be a node of this search. Nodes are copies that share the model's options, and have
     * no other link to it. If two searches share options too, both hear of a lost node, which is safe.
     */
    @SuppressWarnings("ReferenceEquality")
    boolean mayOwn(ExpressionsBasedModel node) {
        return node.options == model.options
                && node.countVariables() == model.countVariables()
                && node.getVariables().stream().anyMatch(variable -> variable.isInteger());
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }

    /** The last node of this thread. ojAlgo builds a new solver for many nodes, which would otherwise start cold. */
    @Nullable
    Solution latestNode() {
        return latest.get(Thread.currentThread());
    }

    void record(Solution node) {
        if (node.hasBasis()) {
            latest.put(Thread.currentThread(), node);
        }
        if (node.status() != Status.OPTIMAL && node.status() != Status.INFEASIBLE) {
            unsettled = node.status();
        }
    }
}

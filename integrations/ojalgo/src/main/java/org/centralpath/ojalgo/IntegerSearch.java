package org.centralpath.ojalgo;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.jspecify.annotations.Nullable;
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
    private final ExpressionsBasedModel model;
    private final long started = System.nanoTime();
    private final Map<Thread, Solution> latest = new ConcurrentHashMap<>();
    private volatile @Nullable Status unsettled;

    IntegerSearch(ExpressionsBasedModel model) {
        this.model = model;
    }

    Result run(@Nullable Result start) {
        Result result = IntegerSolver.INTEGRATION.build(model).solve(start);
        Status cause = unsettled;
        if (cause == null) {
            return result;
        }
        if (cause == Status.UNBOUNDED || cause == Status.NUMERICAL_TROUBLE) {
            Warnings.log("branch and bound is incomplete: the linear program of a node ended as " + cause);
        }
        return result.withState(result.getState().isFeasible() ? State.FEASIBLE : State.FAILED);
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

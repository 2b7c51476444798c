package org.centralpath.ojalgo;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Presolvers;

/**
 * Solves ojAlgo's linear models with Centralpath. One line at the start of a program is enough:
 *
 * <pre>{@code
 * CentralpathIntegration.register();
 * }</pre>
 *
 * <p>A model with integer variables is solved by ojAlgo's branch and bound, with Centralpath at its nodes. A model with
 * a quadratic expression is left to ojAlgo. An integration is safe to share between threads.
 *
 * <p><b>States.</b> {@code OPTIMAL}, {@code INFEASIBLE} and {@code UNBOUNDED} are proved on the linear program that
 * ojAlgo hands over. A limit or an interruption gives {@code FEASIBLE} if the best point is valid, and else
 * {@code APPROXIMATE}; numerical trouble gives {@code FAILED}. If a node is stopped, fails or is unbounded, the integer
 * model is {@code FEASIBLE} or {@code FAILED}, never optimal or infeasible.
 *
 * <p><b>Duals.</b> {@code Result.getMatchedMultipliers()} has ojAlgo's signs: the multiplier of a lower or upper limit
 * is what the objective gains when that limit is loosened by one, and that of an equality what it gains when the level
 * rises by one. To gain is to fall when minimising, and to rise when maximising. That holds while
 * ojAlgo has no presolver, as after {@link #register()}; with one, a dual may be missing or too small.
 *
 * <p><b>Options.</b> {@code time_abort} and {@code iterations_abort}, once changed from their defaults, replace the
 * solver's limits; for an integer model they limit the whole search and count its nodes. {@code
 * progress(LinearSolver.class)} shows the log. {@code time_suffice} and {@code iterations_suffice} act on branch and
 * bound alone. In place of {@code sparse}, {@code linear()} and {@code feasibility}, which steer ojAlgo's own simplex
 * method, give a {@link org.centralpath.solver.Solver} with the settings that you want.
 */
public final class CentralpathIntegration extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
    private static @Nullable CentralpathIntegration registered;

    private final org.centralpath.solver.Solver solver;
    private final Set<IntegerSearch> running = ConcurrentHashMap.newKeySet();

    /** ojAlgo asks only registered integrations what they can solve, and has no other way to tell which those are. */
    private volatile boolean consulted;

    /** An integration with the default settings. It is not registered: pass it to {@code model.minimise}. */
    public CentralpathIntegration() {
        this(org.centralpath.solver.Solver.create());
    }

    /** An integration with a solver's settings. It is not registered: pass it to {@code model.minimise}. */
    public CentralpathIntegration(org.centralpath.solver.Solver solver) {
        this.solver = requireNonNull(solver, "solver");
    }

    /** As {@link #register(org.centralpath.solver.Solver)}, with the default settings. */
    public static CentralpathIntegration register() {
        return register(org.centralpath.solver.Solver.create());
    }

    /**
     * Makes ojAlgo use a solver for all linear models in this JVM, in place of any that this method registered before.
     * Call it while no model is being solved, since ojAlgo's list of integrations is not synchronised.
     *
     * <p>It also takes out ojAlgo's three standard presolvers, for all models. They tighten bounds, which then take a
     * part of a constraint's dual, and they call some feasible integer models infeasible. {@code
     * ExpressionsBasedModel.resetPresolvers()} brings them back.
     *
     * @return the integration, which {@code ExpressionsBasedModel.removeIntegration} takes out again
     */
    public static synchronized CentralpathIntegration register(org.centralpath.solver.Solver solver) {
        var integration = new CentralpathIntegration(solver);
        if (registered != null) {
            ExpressionsBasedModel.removeIntegration(registered);
        }
        ExpressionsBasedModel.addIntegration(integration);
        List.of(Presolvers.ZERO_ONE_TWO, Presolvers.INTEGER, Presolvers.REDUNDANT_CONSTRAINT)
                .forEach(ExpressionsBasedModel::removePresolver);
        registered = integration;
        return integration;
    }

    /** Whether the objective and all constraints are linear. */
    @Override
    public boolean isCapable(ExpressionsBasedModel model) {
        consulted = true;
        return !model.isAnyExpressionQuadratic();
    }

    /**
     * A solver for the model; ojAlgo calls this. For a linear program it is an {@code UpdatableSolver}, which keeps its
     * basis when bounds change. The nodes of an integer model reach only an integration that is registered; one that is
     * not logs a warning.
     *
     * @throws IllegalArgumentException if the model has a quadratic expression
     */
    @Override
    public Optimisation.Solver build(ExpressionsBasedModel model) {
        if (model.isAnyExpressionQuadratic()) {
            throw new IllegalArgumentException("Centralpath solves linear models, but this one is quadratic");
        }
        if (model.isAnyVariableInteger()) {
            return start -> search(model, start);
        }
        List<IntegerSearch> searches =
                running.stream().filter(search -> search.mayOwn(model)).toList();
        return new LinearProgramSolver(model, solver, searches);
    }

    private Optimisation.Result search(ExpressionsBasedModel model, Optimisation.@Nullable Result start) {
        var search = new IntegerSearch(model);
        running.add(search);
        try {
            return search.run(start);
        } finally {
            running.remove(search);
            if (!consulted) {
                Warnings.log("the nodes were not solved by Centralpath: call CentralpathIntegration.register() first");
            }
        }
    }
}

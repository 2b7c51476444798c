package org.centralpath.ojalgo;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.centralpath.Solution;
import org.centralpath.solver.SolverBuilder;
import org.centralpath.solver.WarmStart;
import org.centralpath.spi.Options;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.Result;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.UpdatableSolver;
import org.ojalgo.optimisation.linear.LinearSolver;

/** Solves one linear program, and again from its last basis whenever ojAlgo has changed bounds. For one thread. */
final class LinearProgramSolver implements UpdatableSolver {
    private static final Optimisation.Options DEFAULTS = new Optimisation.Options();

    private final ExpressionsBasedModel source;
    private final org.centralpath.solver.Solver solver;
    private final Translation translation;

    /** The search whose node this is; empty for a linear program of its own. */
    private final List<IntegerSearch> searches;

    /** ojAlgo names a variable to a solver by its place among those that are not fixed. */
    private final int[] columnOfFreeVariable;

    private org.centralpath.Model model;
    private @Nullable Solution previous;

    LinearProgramSolver(
            ExpressionsBasedModel source, org.centralpath.solver.Solver solver, List<IntegerSearch> searches) {
        this.source = source;
        this.solver = solver;
        this.searches = searches;
        translation = new Translation(source);
        model = translation.model();
        columnOfFreeVariable =
                source.getFreeVariables().stream().mapToInt(source::indexOf).toArray();
        previous = searches.isEmpty() ? null : searches.get(0).latestNode();
    }

    /** The given point is only a hint in ojAlgo's contract, and a basis is the better start. */
    @Override
    public Result solve(@Nullable Result kickStarter) {
        var limited = withOptions(source.options);
        Solution solution = previous == null ? limited.solve(model) : limited.solve(model, WarmStart.basisOf(previous));
        previous = solution;
        searches.forEach(search -> search.record(solution));
        if (searches.isEmpty()) {
            solution.warnings().forEach(Warnings::log);
        }
        return result(solution);
    }

    @Override
    public boolean fixVariable(int index, double value) {
        return updateRange(index, value, value);
    }

    @Override
    public boolean updateRange(int index, double lower, double upper) {
        if (index < 0 || index >= columnOfFreeVariable.length) {
            return false;
        }
        model = model.toBuilder()
                .bounds(model.variables().get(columnOfFreeVariable[index]), lower, upper)
                .build();
        return true;
    }

    /** None, which tells ojAlgo that there is no tableau to derive Gomory cuts from. */
    @Override
    public ExpressionsBasedModel.@Nullable EntityMap getEntityMap() {
        return null;
    }

    private org.centralpath.solver.Solver withOptions(Options options) {
        if (options.time_abort == DEFAULTS.time_abort
                && options.iterations_abort == DEFAULTS.iterations_abort
                && options.logger_appender == null) {
            return solver;
        }
        SolverBuilder settings = solver.toBuilder();
        if (options.time_abort != DEFAULTS.time_abort) {
            Duration spent = searches.stream()
                    .map(IntegerSearch::elapsed)
                    .min(Comparator.naturalOrder())
                    .orElse(Duration.ZERO);
            settings.timeLimit(Duration.ofMillis(Math.max(0, options.time_abort - spent.toMillis())));
        }
        // In branch and bound this option counts nodes.
        if (options.iterations_abort != DEFAULTS.iterations_abort && searches.isEmpty()) {
            settings.iterationLimit(Math.max(0, options.iterations_abort));
        }
        if (options.logger_appender != null
                && options.logger_solver != null
                && options.logger_solver.isAssignableFrom(LinearSolver.class)) {
            settings.log(options.logger_appender::println);
        }
        return settings.build();
    }

    private Result result(Solution solution) {
        double[] values = solution.hasValues() ? solution.values() : new double[model.columnCount()];
        State state =
                switch (solution.status()) {
                    case OPTIMAL -> State.OPTIMAL;
                    case INFEASIBLE -> State.INFEASIBLE;
                    case UNBOUNDED -> State.UNBOUNDED;
                    case TIME_LIMIT, ITERATION_LIMIT, CANCELLED ->
                        source.validate(Result.of(State.APPROXIMATE, values)) ? State.FEASIBLE : State.APPROXIMATE;
                    case NUMERICAL_TROUBLE -> State.FAILED;
                };
        Result result = Result.of(solution.hasDuals() ? solution.objective() : Double.NaN, state, values);
        return state == State.OPTIMAL ? translation.withMultipliers(result, solution.duals()) : result;
    }
}

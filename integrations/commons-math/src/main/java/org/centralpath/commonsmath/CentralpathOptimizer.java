package org.centralpath.commonsmath;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.exception.util.LocalizedFormats;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.OptimizationData;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.LinearOptimizer;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.SolutionCallback;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Takes the place of Commons Math's {@code SimplexSolver}, with the same constructors, data and exceptions.
 *
 * <pre>{@code
 * PointValuePair best = new CentralpathOptimizer().optimize(objective, constraints, GoalType.MAXIMIZE);
 * }</pre>
 *
 * <p>As there, the goal is to minimise and variables are free unless the data say otherwise, data other than a callback
 * last until they are given again, and an optimizer is not safe to share between threads.
 *
 * <ul>
 *   <li>{@code MaxIter} limits interior-point and simplex iterations together, so counts differ from {@code
 *       SimplexSolver}'s.
 *   <li>{@code SimpleBounds}, which {@code SimplexSolver} ignores, bound the variables.
 *   <li>A {@code SolutionCallback} receives an optimum of up to 1,000 variables. Otherwise it is emptied, and {@link
 *       #getSolution} has the point.
 *   <li>A {@code PivotSelectionRule} has no effect: Centralpath has its own pricing and its own guard against cycling.
 * </ul>
 *
 * <p>Whatever has no effect is named, once for each optimizer, in a warning to the {@link System.Logger} {@code
 * org.centralpath.commonsmath}. A solution's own warnings go there too.
 */
public final class CentralpathOptimizer extends LinearOptimizer {
    // The defaults of SimplexSolver.
    private static final int DEFAULT_ULPS = 10;
    private static final double DEFAULT_CUT_OFF = 1e-10;

    // The range of SolverBuilder.tolerance.
    private static final double LEAST_TOLERANCE = 1e-14;
    private static final double GREATEST_TOLERANCE = 1e-2;

    private static final List<Class<?>> HONOURED = List.of(
            LinearObjectiveFunction.class,
            LinearConstraintSet.class,
            NonNegativeConstraint.class,
            GoalType.class,
            SimpleBounds.class,
            SolutionCallback.class,
            MaxIter.class,
            MaxEval.class);

    private final Solver solver;
    private final Set<String> warned = new HashSet<>();
    private boolean hasConstraints;
    private @Nullable SolutionCallback callback;
    private @Nullable Solution solution;

    /** An optimizer with Centralpath's default settings. */
    public CentralpathOptimizer() {
        this(Solver.create());
    }

    /** An optimizer with a solver's settings. {@code MaxIter}, if given, replaces its iteration limit. */
    public CentralpathOptimizer(Solver solver) {
        this.solver = requireNonNull(solver, "solver");
    }

    /**
     * An optimizer whose relative tolerance is {@code epsilon}. A value outside 1e-14 to 1e-2 is moved into that range,
     * with a warning. Unlike in {@code SimplexSolver}, a problem that is proved infeasible stays so, however slight the
     * conflict.
     *
     * @throws IllegalArgumentException if {@code epsilon} is NaN
     */
    public CentralpathOptimizer(double epsilon) {
        this(epsilon, DEFAULT_ULPS);
    }

    /** As {@link #CentralpathOptimizer(double)}. {@code maxUlps} has no effect; any but 10 draws a warning. */
    public CentralpathOptimizer(double epsilon, int maxUlps) {
        this(epsilon, maxUlps, DEFAULT_CUT_OFF);
    }

    /** As {@link #CentralpathOptimizer(double, int)}. {@code cutOff} has no effect; any but 1e-10 draws a warning. */
    public CentralpathOptimizer(double epsilon, int maxUlps, double cutOff) {
        double tolerance = Math.max(LEAST_TOLERANCE, Math.min(epsilon, GREATEST_TOLERANCE));
        solver = Solver.builder().tolerance(tolerance).build();
        if (tolerance != epsilon) {
            warn("epsilon " + epsilon + " is out of range, so the tolerance is " + tolerance);
        }
        if (maxUlps != DEFAULT_ULPS) {
            warn("maxUlps has no effect: Centralpath compares numbers by its tolerance");
        }
        if (cutOff != DEFAULT_CUT_OFF) {
            warn("cutOff has no effect: Centralpath scales the model and chooses its own pivot thresholds");
        }
    }

    /**
     * Solves the linear program, and returns a proved optimum. A {@code LinearObjectiveFunction} and a {@code
     * LinearConstraintSet} are needed. Coefficients that a short constraint lacks are zero, and a right-hand side or a
     * bound of 1e20 and above is infinite.
     *
     * @throws NoFeasibleSolutionException if the problem is proved infeasible
     * @throws UnboundedSolutionException if it is proved unbounded
     * @throws TooManyIterationsException if the iterations are used up
     * @throws MathIllegalStateException after a time limit, an interruption or numerical trouble
     * @throws IllegalArgumentException if a number is NaN, a coefficient is infinite, a constraint is longer than the
     *     objective, or bounds have another length
     * @throws NullPointerException if the objective or the constraints were never given
     */
    @Override
    public PointValuePair optimize(OptimizationData... data) {
        solution = null;
        return super.optimize(data);
    }

    /**
     * The full result of the last {@code optimize}, also if that threw: duals, rays, or the best point at a limit. Rows
     * are in the order of {@code LinearConstraintSet.getConstraints()}, which drops repeated constraints.
     *
     * @return empty if nothing was solved
     */
    public Optional<Solution> getSolution() {
        return Optional.ofNullable(solution);
    }

    @Override
    protected void parseOptimizationData(OptimizationData... data) {
        super.parseOptimizationData(data);
        callback = null;
        for (OptimizationData item : data) {
            hasConstraints |= item instanceof LinearConstraintSet;
            if (item instanceof SolutionCallback given) {
                callback = given;
            } else if (item instanceof PivotSelectionRule) {
                warn("PivotSelectionRule has no effect: Centralpath has its own pricing and guard against cycling");
            } else if (item != null && HONOURED.stream().noneMatch(type -> type.isInstance(item))) {
                warn(item.getClass().getName() + " has no effect on a linear program");
            }
        }
    }

    /** Solves the problem that was last given; {@link #optimize(OptimizationData...)} calls this. */
    @Override
    public PointValuePair doOptimize() {
        solution = null;
        if (callback != null) {
            Callbacks.empty(callback);
        }
        Solver limited = getMaxIterations() == Integer.MAX_VALUE
                ? solver
                : solver.toBuilder().iterationLimit(getMaxIterations()).build();
        Solution result = limited.solve(model());
        solution = result;
        result.warnings().forEach(this::warn);
        long count = result.statistics().iterations() + result.statistics().simplexIterations();
        while (getIterations() < Math.min(count, getMaxIterations())) {
            incrementIterationCount();
        }
        if (callback != null && result.hasValues()) {
            if (result.status() != Status.OPTIMAL || !Callbacks.fill(callback, getFunction(), result.values())) {
                warn("the SolutionCallback stays empty: CentralpathOptimizer.getSolution() has the point");
            }
        }
        return switch (result.status()) {
            case OPTIMAL -> new PointValuePair(result.values(), result.objective(), false);
            case INFEASIBLE -> throw new NoFeasibleSolutionException();
            case UNBOUNDED -> throw new UnboundedSolutionException();
            case ITERATION_LIMIT -> throw new TooManyIterationsException(getIterations());
            case TIME_LIMIT, CANCELLED, NUMERICAL_TROUBLE ->
                throw new MathIllegalStateException(
                        LocalizedFormats.SIMPLE_MESSAGE, "the solve ended as " + result.status());
        };
    }

    private Model model() {
        LinearObjectiveFunction objective = requireNonNull(getFunction(), "no LinearObjectiveFunction was given");
        if (!hasConstraints) {
            throw new NullPointerException("no LinearConstraintSet was given");
        }
        int columns = objective.getCoefficients().getDimension();
        double[] lower = Translation.bounds(getLowerBound(), columns, NEGATIVE_INFINITY);
        double[] upper = Translation.bounds(getUpperBound(), columns, POSITIVE_INFINITY);
        if (isRestrictedToNonNegative()) {
            Arrays.setAll(lower, j -> Math.max(lower[j], 0));
        }
        Sense sense = getGoalType() == GoalType.MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE;
        return Translation.rows(getConstraints(), columns)
                .objective(sense, objective.getCoefficients().toArray(), objective.getConstantTerm())
                .columnBounds(lower, upper)
                .build();
    }

    private void warn(String message) {
        if (warned.add(message)) {
            System.getLogger(getClass().getPackageName()).log(System.Logger.Level.WARNING, message);
        }
    }
}

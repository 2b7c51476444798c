package org.centralpath.solver;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.centralpath.Constraint;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Relation;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.core.text.Spelling;
import org.centralpath.solver.plan.Start;
import org.jspecify.annotations.Nullable;

/**
 * Solves a model again and again as you change it, for cutting planes, column generation or Benders decomposition. It
 * keeps the simplex basis and its factors, so a small change costs a few pivots. Mutable, and for one thread at a time.
 *
 * <pre>{@code
 * IncrementalSolver master = Solver.create().incremental(model);
 * while (master.solve() == Status.OPTIMAL && isViolated(master)) {
 *     master.addConstraint(cut(master));
 * }
 * Solution proved = master.solution();
 * }</pre>
 *
 * <p>The first solve is an ordinary one. A later optimum holds within the solver's tolerance, as in other solvers, but
 * is not refined or proved until you ask for a {@link #solution}; a ray is always checked. The solver's limits apply
 * to each solve. The same calls give the same bits.
 *
 * <p>A change is refused as {@link ModelBuilder} refuses it. A method that reads a result throws {@link
 * IllegalStateException} unless the last solve ended with that kind of result, and nothing has changed since.
 */
public final class IncrementalSolver {
    private final Solver solver;
    private final ModelBuilder editor;

    /** The model as of the last solve, with the changes of bounds and costs that have come since. */
    private @Nullable ScaledSimplex simplex;

    private boolean structureChanged;
    private long iterations;
    private Optional<Status> status = Optional.empty();

    /** The last result, if an ordinary solve gave it. */
    private @Nullable Solution proved;

    IncrementalSolver(Solver solver, Model model) {
        if (model.objectiveCount() > 1) {
            throw new IllegalArgumentException("an incremental solver takes one objective, but model '" + model.name()
                    + "' has " + model.objectiveCount());
        }
        this.solver = solver.toBuilder().crossover(true).build();
        editor = model.toBuilder();
    }

    /** Sets both bounds of a variable or a constraint. */
    public void setBounds(Handle handle, double lower, double upper) {
        editor.bounds(handle, lower, upper);
        changed(false);
        if (simplex != null && !structureChanged) {
            structureChanged = !simplex.setBounds(handle, lower, upper);
        }
    }

    /** Sets the variable's coefficient in the objective. */
    public void setCost(Variable variable, double cost) {
        editor.cost(variable, cost);
        changed(false);
        if (simplex != null && !structureChanged) {
            structureChanged = !simplex.setCost(variable, cost);
        }
    }

    /** Adds a row. */
    public Constraint addConstraint(String name, Relation relation) {
        Constraint added = editor.addConstraint(name, relation);
        changed(true);
        return added;
    }

    /** Adds a column, with its coefficients in these constraints. */
    public Variable addVariable(
            String name, double lower, double upper, double cost, Map<Constraint, Double> coefficients) {
        Variable added = editor.addVariable(name, lower, upper);
        try {
            coefficients.forEach((row, entry) -> editor.coefficient(row, added, entry));
            editor.cost(added, cost);
        } catch (RuntimeException refused) {
            editor.remove(added);
            throw refused;
        }
        changed(true);
        return added;
    }

    /** Removes a constraint, or a variable with its terms as if it were zero. */
    public void remove(Handle handle) {
        editor.remove(handle);
        changed(true);
        if (simplex != null) {
            simplex.forget(handle);
        }
    }

    private void changed(boolean structure) {
        structureChanged |= structure;
        status = Optional.empty();
        proved = null;
    }

    /** Solves the model as it is now. */
    public Status solve() {
        return solveWithCutoff(Double.NaN).orElseThrow();
    }

    /**
     * Solves, but gives up as soon as the objective is known to be worse than the cutoff: above it in a minimisation,
     * and below it in a maximisation.
     *
     * @return empty if it is; an infeasible model may end this way too
     */
    public Optional<Status> solve(double cutoff) {
        if (Double.isNaN(cutoff)) {
            throw new IllegalArgumentException("the cutoff must be a number");
        }
        return solveWithCutoff(cutoff);
    }

    /** NaN stands for no cutoff. */
    private Optional<Status> solveWithCutoff(double cutoff) {
        changed(false);
        ScaledSimplex kept = simplex;
        if (kept == null) {
            solveOrdinarily(solver.solve(model()));
        } else {
            boolean canGoOn = !structureChanged || kept.follow(model());
            structureChanged = !canGoOn;
            status = canGoOn ? kept.solve(cutoff) : Optional.of(Status.NUMERICAL_TROUBLE);
            iterations += kept.takeIterations();
            if (status.equals(Optional.of(Status.NUMERICAL_TROUBLE))) {
                solver.settings()
                        .control()
                        .log()
                        .line("The kept basis or its units no longer serve; making an ordinary solve");
                solveOrdinarily(solveFrom(kept));
            }
        }
        if (status.equals(Optional.of(Status.OPTIMAL)) && simplex().isWorse(objective(), cutoff)) {
            changed(false);
        }
        return status;
    }

    private Solution solveFrom(ScaledSimplex kept) {
        Model model = model();
        return solver.solve(model, new Start.FromBasis(kept.basisFor(model)));
    }

    /** Takes the result of an ordinary solve, and goes on from its basis in fresh units. */
    private void solveOrdinarily(Solution solution) {
        simplex = new ScaledSimplex(solution, solver.settings());
        structureChanged = solution.crossedBounds().isPresent();
        status = Optional.of(solution.status());
        proved = solution;
        iterations += solution.statistics().simplexIterations();
    }

    /** The optimal value. */
    public double objective() {
        ScaledSimplex optimal = after(Status.OPTIMAL);
        return proved == null ? optimal.objective() : proved.objective();
    }

    /** The optimal value of a variable, or the activity of a constraint. */
    public double value(Handle handle) {
        ScaledSimplex optimal = after(Status.OPTIMAL);
        if (proved == null) {
            return optimal.value(handle);
        }
        return handle instanceof Variable variable ? proved.value(variable) : proved.activity((Constraint) handle);
    }

    /** The dual of a constraint or the reduced cost of a variable, with the signs of {@link Solution}. */
    public double dual(Handle handle) {
        ScaledSimplex optimal = after(Status.OPTIMAL);
        if (proved == null) {
            return optimal.dual(handle);
        }
        return handle instanceof Variable variable ? proved.reducedCost(variable) : proved.dual((Constraint) handle);
    }

    /** Whether a variable, or the activity of a constraint, is in the optimal basis. */
    public boolean isBasic(Handle handle) {
        return after(Status.OPTIMAL).isBasic(handle);
    }

    /**
     * A row of the optimal tableau: at every point, the value of the basic variable is the sum of each coefficient
     * times the value of its nonbasic variable. A constraint stands for its activity. The order is the model's.
     *
     * @throws IllegalArgumentException if the variable or constraint is not {@linkplain #isBasic basic}
     */
    public Map<Handle, Double> tableauRow(Handle basic) {
        if (!isBasic(basic)) {
            throw new IllegalArgumentException("'" + basic.name() + "' is not basic, and so has no row in the tableau");
        }
        return simplex().tableauRow(basic);
    }

    /**
     * The nonzero entries of the ray of an infeasible or unbounded model, in the model's order: by constraint as in
     * {@link Solution#farkasRay}, or by variable as in {@link Solution#improvingRay}. Empty if bounds cross.
     */
    public Map<Handle, Double> ray() {
        boolean infeasible = !status.equals(Optional.of(Status.UNBOUNDED));
        ScaledSimplex ended = after(infeasible ? Status.INFEASIBLE : Status.UNBOUNDED);
        if (proved != null && proved.crossedBounds().isPresent()) {
            return Map.of();
        }
        return ended.byHandle(
                infeasible, proved == null ? ended.ray() : infeasible ? proved.farkasRay() : proved.improvingRay());
    }

    /**
     * The proved solution of the model as it is now, refined from the present basis. That costs about a factorisation,
     * or a solve if the model has changed since the last one. It has no effect on later solves.
     */
    public Solution solution() {
        if (proved != null) {
            return proved;
        }
        return simplex == null ? solver.solve(model()) : solveFrom(simplex);
    }

    /** The simplex iterations of all solves so far. */
    public long simplexIterations() {
        return iterations;
    }

    /** The model as it is now. */
    public Model model() {
        return editor.build();
    }

    private ScaledSimplex simplex() {
        return Objects.requireNonNull(simplex);
    }

    private ScaledSimplex after(Status needed) {
        if (status.isEmpty()) {
            throw new IllegalStateException("there is no result: the model has changed or was cut off; solve it first");
        }
        if (status.get() != needed) {
            throw new IllegalStateException(
                    "the last solve ended as " + Spelling.of(status.get()) + ", and not as " + Spelling.of(needed));
        }
        return simplex();
    }
}

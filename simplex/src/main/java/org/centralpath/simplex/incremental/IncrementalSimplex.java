package org.centralpath.simplex.incremental;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.centralpath.BasisStatus;
import org.centralpath.Status;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.internal.proof.Proof;
import org.centralpath.internal.proof.RayRepair;
import org.centralpath.kernels.lu.SparseVector;
import org.centralpath.simplex.Bases;
import org.centralpath.simplex.ConstraintMatrix;
import org.centralpath.simplex.ExtendedBasis;
import org.centralpath.simplex.IterationBudget;
import org.centralpath.simplex.Simplex;
import org.centralpath.simplex.SimplexBasis;
import org.centralpath.simplex.SimplexStatus;
import org.centralpath.simplex.StoppingRule;
import org.centralpath.simplex.refinement.BasisRefinement;
import org.centralpath.spi.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Solves a series of problems, each from the basis of the one before. The caller says what changes. It owns the
 * problem, which must be in natural units, the factors and the pricing weights. For one thread at a time.
 *
 * <p>Variables are numbered as in an {@link Lp}. Changing bounds or costs and solving again allocates nothing in
 * proportion to the problem. Those answers hold within the tolerance; {@link #certify} refines and proves one.
 */
public final class IncrementalSimplex {
    private final double tolerance;
    private final Workers workers;
    private SimplexBasis basis;
    private Simplex simplex;
    private @Nullable ExtendedBasis extended;

    /** False while the basis has no values and reduced costs that a run could go on from. */
    private boolean isHot;

    private boolean costsChanged;
    private SimplexStatus outcome = SimplexStatus.FAILED;

    /** Has no basis until one is {@linkplain #load loaded}. */
    public IncrementalSimplex(Lp lp, ConstraintMatrix matrix, double tolerance, Workers workers) {
        this.tolerance = tolerance;
        this.workers = workers;
        basis = new SimplexBasis(lp, matrix, workers);
        simplex = new Simplex(basis, tolerance);
    }

    /** Begins with the problem of a basis, and a copy of its factors. */
    public static IncrementalSimplex from(SimplexBasis start, double tolerance, Runnable checkpoint) {
        var solver =
                new IncrementalSimplex(start.lp(), start.constraintMatrix(), tolerance, WorkerPool.alone(checkpoint));
        solver.basis.copyFrom(start);
        return solver;
    }

    /** Goes on from these statuses, which are repaired if they are no basis. */
    public void load(BasisStatus[] statuses) {
        isHot = false;
        basis.load(statuses);
    }

    /** The present basis, for a later {@link #load}. */
    public BasisStatus[] statuses() {
        return basis.statuses();
    }

    /** The problem as it is now. */
    public Lp problem() {
        return basis.currentProblem();
    }

    /** The bounds must not cross. */
    public void setBounds(int j, double lower, double upper) {
        boolean wasAtUpper = basis.value(j) == basis.upper(j) && basis.canFall(j);
        basis.setTrueBounds(j, lower, upper);
        if (!basis.isBasic(j)) {
            place(j, wasAtUpper);
        }
    }

    /**
     * Puts a nonbasic variable at the bound that its reduced cost belongs to. If there is none it stays where it is, so
     * that the point stays feasible for the primal method.
     */
    private void place(int j, boolean wasAtUpper) {
        boolean isPushed = isHot && Math.abs(basis.reducedCost(j)) > tolerance;
        double bound = basis.boundToward(j, isPushed ? -basis.reducedCost(j) : wasAtUpper ? 1 : -1);
        if (Double.isFinite(bound)) {
            basis.setValue(j, bound);
        } else if (isPushed && !costsChanged) {
            basis.setValue(j, Math.max(basis.lower(j), Math.min(basis.value(j), basis.upper(j))));
        } else {
            basis.setValue(j, basis.nearestBound(j));
        }
    }

    public void setCost(int column, double cost) {
        basis.setTrueCost(column, cost);
        costsChanged = true;
    }

    /**
     * Adds and removes rows and columns. The factors are kept if all old rows and basic columns are. A new row's
     * activity is basic, and a new column nonbasic.
     *
     * @param changed the whole new problem, whose entries in old rows and columns must be the old ones
     * @param source for each of its variables, the old number or -1; the old rows come first, in their order
     */
    public void changeStructure(Lp changed, int[] source) {
        SimplexBasis old = basis;
        Simplex oldSimplex = simplex;
        boolean wasHot = isHot && !costsChanged;
        if (wasHot) {
            old.tidy();
        }
        basis = new SimplexBasis(changed, workers);
        simplex = new Simplex(basis, tolerance);
        extended = null;
        isHot = false;
        int[] place = Vectors.filled(old.variables(), -1);
        for (int j = 0; j < source.length; j++) {
            if (source[j] >= 0) {
                place[source[j]] = j;
                simplex.setWeight(j, oldSimplex.weight(source[j]));
            }
        }
        if (!keepsFactors(old, place)) {
            basis.load(Bases.carried(old.statuses(), source, changed.columns()));
            return;
        }
        basis.extendFrom(old, place);
        isHot = wasHot;
        for (int j = 0; j < source.length; j++) {
            carry(old, source[j], j);
        }
    }

    /** The duals stay as they are, with zeros for the new rows. */
    private void carry(SimplexBasis old, int from, int j) {
        if (from < 0) {
            basis.setReducedCost(j, basis.isBasic(j) ? 0 : price(old, j));
            basis.setValue(j, basis.nearestBound(j));
            return;
        }
        basis.setValue(j, old.value(from));
        basis.setReducedCost(j, old.reducedCost(from));
        costsChanged |= basis.cost(j) != old.cost(from);
        if (!basis.isBasic(j) && (basis.lower(j) != old.lower(from) || basis.upper(j) != old.upper(from))) {
            place(j, old.value(from) == old.upper(from) && old.canFall(from));
        }
    }

    /** The reduced cost of a new column. */
    private double price(SimplexBasis old, int column) {
        Csc a = basis.lp().matrix();
        double reducedCost = basis.cost(column);
        for (int k = a.start()[column]; k < a.start()[column + 1] && a.index()[k] < old.rows(); k++) {
            reducedCost -= a.value()[k] * old.reducedCost(old.lp().columns() + a.index()[k]);
        }
        return reducedCost;
    }

    private static boolean keepsFactors(SimplexBasis old, int[] place) {
        for (int j = 0; j < place.length; j++) {
            if (place[j] < 0 && (old.isBasic(j) || j >= old.lp().columns())) {
                return false;
            }
        }
        return !old.needsRefactorization();
    }

    /** Solves the problem as it is now. A checkpoint of the workers may throw {@code Stopped}. */
    public SimplexStatus solve(StoppingRule rule) {
        boolean wasHot = isHot && !costsChanged;
        isHot = false;
        costsChanged = false;
        outcome = SimplexStatus.FAILED;
        if (wasHot || basis.needsRefactorization()) {
            basis.tidy();
        }
        simplex.begin(wasHot ? Simplex.Start.HOT : Simplex.Start.WARM);
        outcome = simplex.run(rule);
        isHot = true;
        return outcome;
    }

    /** The {@linkplain Simplex#answer answer} of the last solve, which had this budget. */
    public Candidate answer(IterationBudget budget) {
        return simplex.answer(outcome, budget);
    }

    /**
     * Solves, and takes nothing on trust: a basis is refined in extended precision and proved, and so is a ray. If
     * that fails, the answer is the last basis, with a limit or numerical trouble as its status.
     */
    public Candidate certify(Supplier<IterationBudget> budgets) {
        Lp lp = problem();
        Predicate<Candidate> isProved = ray -> RayRepair.proved(lp, ray).isPresent();
        IterationBudget budget = budgets.get();
        solve(StoppingRule.of(budget, isProved));
        Candidate found = answer(budget);
        if (outcome == SimplexStatus.OPTIMAL || outcome == SimplexStatus.FAILED) {
            found = refine(lp, budgets, isProved);
            boolean holds = found.status() != Status.OPTIMAL || new Proof(lp, Proof.DEFAULT_TOLERANCE).holds(found);
            found = holds ? found : found.withStatus(Status.NUMERICAL_TROUBLE);
        }
        return found.isRay() ? RayRepair.proved(lp, found).orElseThrow() : found;
    }

    private Candidate refine(Lp lp, Supplier<IterationBudget> budgets, Predicate<Candidate> isProved) {
        if (extended == null) {
            extended = new ExtendedBasis(lp, basis.constraintMatrix(), workers::checkpoint);
        }
        isHot = false;
        extended.copyFrom(basis);
        extended.setProblem(Arrays.copyOf(lp.cost(), lp.variables()), lp.lower(), lp.upper());
        Candidate found = new BasisRefinement(extended, workers::checkpoint, budgets).refine(isProved);
        basis.copyFrom(extended);
        return found;
    }

    /** The objective at the present basis. */
    public double objective() {
        return basis.objective();
    }

    public double value(int j) {
        return basis.value(j);
    }

    /** A copy of all values. */
    public double[] values() {
        return basis.values();
    }

    /** That of a row's activity is the row's dual. */
    public double reducedCost(int j) {
        return basis.reducedCost(j);
    }

    public boolean isBasic(int j) {
        return basis.isBasic(j);
    }

    /** Takes the entries of a row of the tableau. */
    public interface RowEntries {
        void accept(int variable, double entry);
    }

    /** Gives the entries {@code t_j} of the nonbasic variables in {@code x_basic + sum t_j x_j = 0}. */
    public void tableauRow(int basic, RowEntries entries) {
        basis.computeRow(basis.rowOf(basic));
        SparseVector row = basis.pivotRow();
        for (int k = 0; k < row.count; k++) {
            entries.accept(row.index[k], row.value[row.index[k]]);
        }
    }
}

package org.centralpath.crossover;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.centralpath.BasisStatus;
import org.centralpath.core.Tolerances;
import org.centralpath.core.control.PivotReporter;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.simplex.RatioTest;
import org.centralpath.simplex.SimplexBasis;
import org.centralpath.spi.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Megiddo's basis identification: from any optimal primal-dual pair to an optimal basis, in at most one pivot for each
 * variable. The pair is made a {@link ComplementaryPair}, and a {@link FirstBasis} is drawn from the variables between
 * their bounds. {@link DualPush} and {@link PrimalPush} then make the pair basic.
 *
 * <p>The basis is as nearly optimal as the pair was. The caller removes the last errors by the simplex method.
 */
public final class Megiddo implements PivotReporter.Source {
    /** A push ignores smaller entries of the tableau; the simplex method removes that error more cheaply than
     * an ill-conditioned basis. */
    static final double PUSH_PIVOT = 1e-6;

    /** A push as short as this, in natural units, is not worth its solve. */
    static final double ROUNDING = Tolerances.NEGLIGIBLE_DISTANCE / 10;

    private final SimplexBasis basis;
    private final RatioTest ratios;
    private final Workers workers;
    private final PivotReporter reporter;

    /**
     * A variable with more of this is preferred for the basis: its distance from the nearest bound, or else minus the
     * size of the reduced cost.
     */
    private final double[] priority;

    private int pushesLeft;

    private Megiddo(Lp lp, Workers workers, PivotReporter reporter) {
        this.workers = workers;
        this.reporter = reporter;
        basis = new SimplexBasis(lp, workers);
        ratios = new RatioTest(basis);
        priority = new double[lp.variables()];
    }

    /**
     * The basis, with the values and reduced costs that the pushes left. A basis that comes with the pair, even a wrong
     * one, is the first basis.
     *
     * @param workers whose checkpoint is called before each push
     */
    public static SimplexBasis identifyBasis(Lp lp, Candidate pair, Workers workers, PivotReporter reporter) {
        var megiddo = new Megiddo(lp, workers, reporter);
        megiddo.start(ComplementaryPair.of(lp, pair), pair.basis());
        // A repair of the basis during the pushes can leave work for a second round.
        for (int round = 0; round < 2; round++) {
            megiddo.pushAll();
        }
        return megiddo.basis;
    }

    /** An optimal basis in which these equations are nonbasic, as far as stable pivots allow, and but for rounding. */
    public static SimplexBasis withoutRows(
            Lp lp, BasisStatus[] optimal, int[] equations, Workers workers, PivotReporter reporter) {
        var megiddo = new Megiddo(lp, workers, reporter);
        SimplexBasis basis = megiddo.basis;
        basis.load(optimal);
        basis.removeShifts();
        megiddo.pushEach(
                Arrays.stream(equations).map(i -> lp.columns() + i).toArray(),
                j -> basis.isBasic(j) && DualPush.pushOut(basis, megiddo.ratios, j));
        return basis;
    }

    @Override
    public String name() {
        return "Crossover";
    }

    @Override
    public int remaining() {
        return pushesLeft;
    }

    @Override
    public double objective() {
        return basis.objective();
    }

    private void start(ComplementaryPair pair, BasisStatus @Nullable [] given) {
        double[] x = pair.values();
        double[] d = pair.multipliers();
        basis.loadPair(x, d);
        Arrays.setAll(
                priority, j -> d[j] != 0 ? -Math.abs(d[j]) : Math.min(x[j] - basis.lower(j), basis.upper(j) - x[j]));
        if (given == null) {
            FirstBasis.fromInterior(basis, priority, workers);
        } else {
            FirstBasis.fromStatuses(basis, priority, given);
        }
    }

    private void pushAll() {
        dropRoundingErrors();
        int[] duals = Vectors.indicesWhere(priority.length, j -> basis.isBasic(j) && basis.reducedCost(j) != 0);
        Vectors.sortBy(duals, j -> priority[j]);
        pushEach(duals, j -> basis.isBasic(j) && DualPush.push(basis, ratios, j));
        int[] primals = Vectors.indicesWhere(
                priority.length, j -> !basis.isBasic(j) && basis.value(j) != basis.nearestBound(j));
        Vectors.sortBy(primals, j -> -priority[j]);
        if (duals.length + primals.length > 0) {
            reporter.log()
                    .line(
                            "Crossover: %,d dual and %,d primal %s",
                            duals.length, primals.length, primals.length == 1 ? "push" : "pushes");
        }
        pushEach(primals, j -> !basis.isBasic(j) && PrimalPush.push(basis, ratios, j));
    }

    /** A pair that comes from another basis is full of them, and each would cost a push. */
    private void dropRoundingErrors() {
        for (int j = 0; j < priority.length; j++) {
            if (basis.isBasic(j) && Math.abs(basis.reducedCost(j)) <= ROUNDING) {
                basis.setReducedCost(j, 0);
            } else if (!basis.isBasic(j) && Math.abs(basis.value(j) - basis.nearestBound(j)) <= ROUNDING) {
                basis.setValue(j, basis.nearestBound(j));
            }
        }
    }

    private void pushEach(int[] variables, IntPredicate push) {
        pushesLeft = variables.length;
        for (int j : variables) {
            reporter.step(basis.takeWork(), this);
            pushesLeft--;
            workers.checkpoint();
            reporter.statistics().crossoverPivots += push.test(j) ? 1 : 0;
            if (basis.needsRefactorization()) {
                basis.refactorize();
            }
        }
    }
}

package org.centralpath.simplex;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.centralpath.BasisStatus;
import org.centralpath.Status;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.spi.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Sifting, for a problem with far more columns than rows (Bixby and others). The simplex method solves a working
 * problem, in which most columns are held at a bound. Its duals, or its Farkas ray, then price those columns, and the
 * most attractive join it. When none is attractive, its basis is the whole problem's.
 */
final class Sifting {
    /** With fewer columns for each row, pricing them all is not what takes the time. */
    private static final int LEAST_COLUMNS_PER_ROW = 20;

    private static final int LEAST_COLUMNS = 5000;

    /** The columns that join in one round, for each row. */
    private static final double JOINING_PER_ROW = 1;

    private static final int LEAST_JOINING = 200;

    /** The columns with which each row begins: its cheapest. */
    private static final int FIRST_PER_ROW = 4;

    private final Lp lp;
    private final BasisStatus[] statuses;
    private final boolean[] isWorking;
    private final double tolerance;

    private final Workers workers;

    /** A working problem that is being solved, with the number that each of its variables has in the whole. */
    private record Working(int[] variables, SimplexBasis basis, Simplex simplex) {}

    private @Nullable Working working;

    Sifting(Lp lp, double tolerance, Workers workers) {
        this.workers = workers;
        this.lp = lp;
        this.tolerance = tolerance;
        statuses = Bases.slack(lp);
        isWorking = new boolean[lp.columns()];
        int[] byCost = IntStream.range(0, lp.columns()).toArray();
        Vectors.sortBy(byCost, j -> lp.cost()[j] / Math.max(1, lp.matrix().length(j)));
        int[] covered = new int[lp.rows()];
        Csc a = lp.matrix();
        for (int j : byCost) {
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                isWorking[j] |= covered[a.index()[k]] < FIRST_PER_ROW;
            }
            for (int k = a.start()[j]; k < a.start()[j + 1] && isWorking[j]; k++) {
                covered[a.index()[k]]++;
            }
        }
    }

    static boolean suits(Lp lp) {
        return lp.columns() >= Math.max(LEAST_COLUMNS, (long) LEAST_COLUMNS_PER_ROW * lp.rows());
    }

    /**
     * Runs, or goes on after a pause. Empty once there is a {@link #basis} from which the simplex method on the whole
     * problem has little or nothing left to do. Rays are not proved here: that run does it.
     */
    Optional<SimplexStatus> run(IterationBudget budget) {
        while (true) {
            Working current = working == null ? nextWorkingProblem() : working;
            working = current;
            SimplexStatus outcome = current.simplex.run(StoppingRule.of(budget));
            if (outcome == SimplexStatus.PAUSED) {
                return Optional.of(outcome);
            }
            working = null;
            BasisStatus[] found = current.basis.statuses();
            for (int k = 0; k < found.length; k++) {
                statuses[current.variables[k]] = found[k];
            }
            if (!join(current.simplex.answer(outcome, budget))) {
                return Optional.empty();
            }
        }
    }

    BasisStatus[] basis() {
        return statuses;
    }

    private double value(int j) {
        return BasisStatuses.value(statuses[j], lp.lower()[j], lp.upper()[j]);
    }

    private Working nextWorkingProblem() {
        int n = lp.columns();
        int[] variables = Vectors.indicesWhere(lp.variables(), j -> j >= n || isWorking[j]);
        int[] columns = Arrays.copyOf(variables, variables.length - lp.rows());
        double[] held = new double[n];
        Arrays.setAll(held, j -> isWorking[j] ? 0 : value(j));
        double[] activity = lp.matrix().times(held);
        IntToDoubleFunction shift = j -> j < n ? 0 : activity[j - n];
        var problem = new Lp(
                lp.matrix().select(columns),
                Arrays.stream(columns).mapToDouble(j -> lp.cost()[j]).toArray(),
                lp.objective(held),
                Arrays.stream(variables)
                        .mapToDouble(j -> lp.lower()[j] - shift.applyAsDouble(j))
                        .toArray(),
                Arrays.stream(variables)
                        .mapToDouble(j -> lp.upper()[j] - shift.applyAsDouble(j))
                        .toArray());
        var basis = new SimplexBasis(problem, workers);
        basis.load(Arrays.stream(variables).mapToObj(j -> statuses[j]).toArray(BasisStatus[]::new));
        return new Working(variables, basis, new Simplex(basis, tolerance));
    }

    /** Returns whether any column joined. */
    private boolean join(Candidate answer) {
        if (answer.status() != Status.OPTIMAL && answer.status() != Status.INFEASIBLE) {
            return false;
        }
        double[] d = lp.multipliers(answer.isRay() ? 0 : 1, answer.y());
        int[] attractive = Vectors.indicesWhere(
                lp.columns(),
                j -> !isWorking[j]
                        && Math.abs(d[j]) > tolerance
                        && (d[j] < 0 ? value(j) < lp.upper()[j] : value(j) > lp.lower()[j]));
        Vectors.sortBy(attractive, j -> -d[j] * d[j] / (1 + lp.matrix().length(j)));
        int joining = Math.min(attractive.length, Math.max(LEAST_JOINING, (int) (JOINING_PER_ROW * lp.rows())));
        for (int k = 0; k < joining; k++) {
            isWorking[attractive[k]] = true;
        }
        return joining > 0;
    }
}

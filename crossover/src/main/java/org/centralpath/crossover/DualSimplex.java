package org.centralpath.crossover;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.centralpath.Status;
import org.centralpath.internal.Answer;
import org.centralpath.internal.arrays.IntList;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.kernels.lu.SparseVector;

/**
 * The bounded dual simplex method, with steepest-edge pricing and bound flipping. It keeps the reduced costs feasible
 * by changing the tableau's costs where it must, and ends when no basic variable is outside its bounds.
 */
final class DualSimplex {
    /** No pivot is smaller, unless there is no other. */
    private static final double SMALLEST_PIVOT = 1e-7;

    private static final double LAST_RESORT_PIVOT = 1e-10;

    /** The relative change of costs that breaks ties; well above the tolerance, well below the data's precision. */
    private static final double PERTURBATION = 5e-7;

    /** Rounding can take an updated weight to zero or below. */
    private static final double LEAST_WEIGHT = 1e-4;

    private final Tableau t;
    private final double tolerance;
    private final Budget budget;
    private final RatioTest ratios;
    private final Candidates infeasible;
    /** By row: the squared norm of its row of the inverse. */
    private final double[] weight;
    /** The same by variable, which outlasts a reordering of the rows. */
    private final double[] savedWeight;

    private final SparseVector work;
    private final IntList flips = new IntList();
    private final SplittableRandom random = new SplittableRandom(1);

    DualSimplex(Tableau tableau, RatioTest ratios, double tolerance, Budget budget) {
        t = tableau;
        this.ratios = ratios;
        this.tolerance = tolerance;
        this.budget = budget;
        infeasible = new Candidates(t.basic.length);
        weight = new double[t.basic.length];
        savedWeight = Vectors.filled(t.x.length, 1.0);
        work = new SparseVector(t.basic.length);
    }

    /** Moves each nonbasic cost a little, and at random, the way that its bound allows. */
    void perturbCosts() {
        double typical = Arrays.stream(t.cost)
                .map(Math::abs)
                .filter(c -> c > 0)
                .average()
                .orElse(1);
        for (int j = 0; j < t.lp.columns(); j++) {
            boolean rises = t.x[j] < t.upper[j];
            boolean falls = t.x[j] > t.lower[j];
            if (rises != falls && t.rowOf[j] < 0) {
                double size = PERTURBATION * (Math.min(typical, 1) + Math.abs(t.cost[j])) * (1 + random.nextDouble());
                t.cost[j] += rises ? size : -size;
            }
        }
    }

    /**
     * Iterates to a feasible basis, which it reports as optimal for the costs as they then are.
     *
     * @param accept judges a Farkas ray; a row whose ray it rejects is infeasible by rounding only, and is let be
     */
    Optional<Answer> run(Predicate<Answer> accept) {
        resume();
        while (true) {
            int row = infeasible.best(weight);
            if (row < 0) {
                saveWeights();
                return Optional.empty();
            }
            Optional<Status> stop = budget.spend();
            if (stop.isPresent()) {
                return Optional.of(t.answer(stop.get()));
            }
            double violation = t.violation(t.basic[row]);
            t.computeRow(row);
            weight[row] = t.inverseRow.squaredNorm();
            int entering = chooseEntering(violation);
            if (entering >= 0) {
                t.computeColumn(entering);
            }
            if (entering >= 0 && t.isPivotSound(row, entering)) {
                pivot(row, entering, Math.signum(violation));
                if (t.isWorn()) {
                    refactorize();
                }
            } else if (t.factor.updates() > 0) {
                refactorize();
            } else {
                var ray = Answer.infeasible(t.lp.columns(), Vectors.times(Math.signum(violation), t.inverseRow.value));
                if (accept.test(ray)) {
                    return Optional.of(ray);
                }
                int j = t.basic[row];
                (violation < 0 ? t.lower : t.upper)[j] = t.x[j];
                infeasible.set(row, 0);
            }
        }
    }

    private int chooseEntering(double violation) {
        ratios.collectVariables(t, Math.signum(violation), SMALLEST_PIVOT);
        int entering = ratios.blockingAfterFlips(t, Math.abs(violation), tolerance, flips);
        if (entering < 0 && t.factor.updates() == 0) {
            ratios.collectVariables(t, Math.signum(violation), LAST_RESORT_PIVOT);
            entering = ratios.blockingAfterFlips(t, Math.abs(violation), tolerance, flips);
        }
        return entering;
    }

    private void saveWeights() {
        for (int i = 0; i < weight.length; i++) {
            savedWeight[t.basic[i]] = weight[i];
        }
    }

    private void refactorize() {
        saveWeights();
        t.refactorize();
        resume();
    }

    /** Recomputes everything, and makes the reduced costs feasible by flips or else by changed costs. */
    private void resume() {
        t.snapToBounds();
        t.computeReducedCosts();
        for (int j = 0; j < t.x.length; j++) {
            if (t.rowOf[j] < 0 && t.attraction(j) > tolerance) {
                double other = t.d[j] < 0 ? t.upper[j] : t.lower[j];
                if (Double.isFinite(other) && t.attraction(j) > 100 * tolerance) {
                    t.x[j] = other;
                } else {
                    boolean free = t.x[j] > t.lower[j] && t.x[j] < t.upper[j];
                    setReducedCost(j, free ? 0 : -Math.signum(t.d[j]) * tolerance * (1 + random.nextDouble()));
                }
            }
        }
        t.computeValues();
        for (int i = 0; i < weight.length; i++) {
            weight[i] = savedWeight[t.basic[i]];
            review(i);
        }
    }

    private void setReducedCost(int j, double value) {
        t.cost[j] += value - t.d[j];
        t.d[j] = value;
    }

    private void review(int row) {
        infeasible.set(row, t.isInfeasible(t.basic[row], tolerance) ? t.violation(t.basic[row]) : 0);
    }

    private void review(SparseVector changed) {
        for (int k = 0; k < changed.count; k++) {
            review(changed.index[k]);
        }
    }

    private void pivot(int row, int entering, double side) {
        int leaving = t.basic[row];
        if (ratios.step() < 0) {
            setReducedCost(entering, 0);
        }
        double dualStep = t.d[entering] / t.row.value[entering];
        t.shiftReducedCosts(dualStep);
        t.d[entering] = 0;
        t.d[leaving] = -dualStep;
        flip();
        updateWeights(row);
        double bound = side < 0 ? t.lower[leaving] : t.upper[leaving];
        double step = (t.x[leaving] - bound) / t.column.value[row];
        t.shiftBasics(t.column, step);
        t.x[entering] += step;
        t.x[leaving] = bound;
        t.exchange(row, entering);
        review(t.column);
    }

    private void flip() {
        if (flips.isEmpty()) {
            return;
        }
        work.clear();
        for (int k = 0; k < flips.size(); k++) {
            int j = flips.get(k);
            double other = t.x[j] == t.lower[j] ? t.upper[j] : t.lower[j];
            work.addColumn(t.matrix, j, other - t.x[j]);
            t.x[j] = other;
        }
        t.factor.solve(work);
        t.shiftBasics(work, 1);
        review(work);
    }

    /** Forrest and Goldfarb: {@code w_i += r^2 w_p - 2 r (B^-1 rho)_i}, where {@code r} is the column's ratio. */
    private void updateWeights(int row) {
        work.set(t.inverseRow);
        t.factor.solve(work);
        double pivot = t.column.value[row];
        double own = weight[row];
        for (int k = 0; k < t.column.count; k++) {
            int i = t.column.index[k];
            double ratio = t.column.value[i] / pivot;
            double updated = weight[i] + ratio * (ratio * own - 2 * work.value[i]);
            weight[i] = updated > LEAST_WEIGHT ? updated : LEAST_WEIGHT;
        }
        weight[row] = Math.max(LEAST_WEIGHT, own / (pivot * pivot));
    }
}

package org.centralpath.crossover;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.centralpath.Status;
import org.centralpath.internal.Answer;

/**
 * The bounded primal simplex method, with Devex pricing. It keeps the values feasible by widening the tableau's bounds
 * where it must, and ends when no nonbasic variable would lower the objective.
 */
final class PrimalSimplex {
    private static final double SMALLEST_PIVOT = 1e-9;

    /** So many steps in a row without progress are a stall, which widening the bounds at random ends. */
    private static final int STALL = 50;

    /** The relative size of that widening. */
    private static final double PERTURBATION = 1e-6;

    /** A Devex weight this large has lost touch with the edge's true length. */
    private static final double STALE_WEIGHT = 1e8;

    private final Tableau t;
    private final double tolerance;
    private final Budget budget;
    private final RatioTest ratios;
    private final Candidates attractive;
    private final double[] weight;
    private final SplittableRandom random = new SplittableRandom(1);
    private int idleSteps;

    PrimalSimplex(Tableau tableau, RatioTest ratios, double tolerance, Budget budget) {
        t = tableau;
        this.ratios = ratios;
        this.tolerance = tolerance;
        this.budget = budget;
        attractive = new Candidates(t.x.length);
        weight = new double[t.x.length];
    }

    /**
     * Iterates to a basis that is optimal for the bounds as they then are.
     *
     * @param accept judges an improving ray; a variable whose ray it rejects attracts by rounding only, and is let be
     */
    Optional<Answer> run(Predicate<Answer> accept) {
        Arrays.fill(weight, 1);
        resume();
        for (int entering = attractive.best(weight); entering >= 0; entering = attractive.best(weight)) {
            Optional<Status> stop = budget.spend();
            if (stop.isPresent()) {
                return Optional.of(t.answer(stop.get()));
            }
            double direction = -Math.signum(t.d[entering]);
            if (advance(entering, direction)) {
                if (t.isWorn()) {
                    refactorize();
                }
            } else if (t.factor.updates() > 0) {
                refactorize();
            } else {
                Answer ray = ray(entering, direction);
                if (accept.test(ray)) {
                    return Optional.of(ray);
                }
                t.cost[entering] -= t.d[entering];
                t.d[entering] = 0;
                review(entering);
            }
        }
        return Optional.empty();
    }

    /** Moves the variable as far as it can go; false if nothing sound stops it. */
    private boolean advance(int entering, double direction) {
        t.computeColumn(entering);
        double bound = direction > 0 ? t.upper[entering] : t.lower[entering];
        ratios.collectRows(t, direction, SMALLEST_PIVOT);
        int row = ratios.blocking(Math.abs(bound - t.x[entering]), tolerance);
        if (row < 0) {
            if (Double.isInfinite(bound)) {
                return false;
            }
            t.shiftBasics(t.column, bound - t.x[entering]);
            t.x[entering] = bound;
            review(entering);
            return true;
        }
        t.computeRow(row);
        if (!t.isPivotSound(row, entering)) {
            return false;
        }
        pivot(row, entering, direction);
        return true;
    }

    private void pivot(int row, int entering, double direction) {
        int leaving = t.basic[row];
        double pivot = t.column.value[row];
        double step = Math.max(0, ratios.step());
        t.shiftBasics(t.column, direction * step);
        t.x[entering] += direction * step;
        double[] side = direction * pivot > 0 ? t.lower : t.upper;
        if (ratios.step() >= 0) {
            t.x[leaving] = side[leaving];
        } else if (t.lower[leaving] == t.upper[leaving]) {
            t.lower[leaving] = t.x[leaving];
            t.upper[leaving] = t.x[leaving];
        } else {
            side[leaving] = t.x[leaving];
        }
        double dualStep = t.d[entering] / pivot;
        t.shiftReducedCosts(dualStep);
        t.d[entering] = 0;
        t.d[leaving] = -dualStep;
        t.exchange(row, entering);
        double scale = weight[entering] / (pivot * pivot);
        for (int k = 0; k < t.row.count; k++) {
            int j = t.row.index[k];
            double reference = t.row.value[j] * t.row.value[j] * scale;
            weight[j] = reference > weight[j] ? reference : weight[j];
            review(j);
        }
        weight[leaving] = Math.max(1, scale);
        review(leaving);
        if (scale > STALE_WEIGHT) {
            Arrays.fill(weight, 1);
        }
        idleSteps = step > tolerance ? 0 : idleSteps + 1;
        if (idleSteps == STALL) {
            widenBounds();
        }
    }

    private void widenBounds() {
        idleSteps = 0;
        for (int j : t.basic) {
            double margin = PERTURBATION * (1 + Math.abs(t.x[j])) * (1 + random.nextDouble());
            if (t.x[j] - t.lower[j] <= tolerance) {
                t.lower[j] = t.x[j] - margin;
            }
            if (t.upper[j] - t.x[j] <= tolerance) {
                t.upper[j] = t.x[j] + margin;
            }
        }
    }

    private Answer ray(int entering, double direction) {
        double[] ray = new double[t.x.length];
        ray[entering] = direction;
        for (int i = 0; i < t.basic.length; i++) {
            ray[t.basic[i]] = -direction * t.column.value[i];
        }
        return Answer.unbounded(Arrays.copyOf(ray, t.lp.columns()), t.lp.rows());
    }

    private void refactorize() {
        t.refactorize();
        resume();
    }

    private void resume() {
        t.computeValues();
        t.computeReducedCosts();
        for (int j = 0; j < t.x.length; j++) {
            review(j);
        }
    }

    private void review(int j) {
        double attraction = t.rowOf[j] < 0 ? t.attraction(j) : 0;
        attractive.set(j, attraction > tolerance ? attraction : 0);
    }
}

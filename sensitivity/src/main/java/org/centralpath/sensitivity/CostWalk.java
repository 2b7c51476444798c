package org.centralpath.sensitivity;

import static java.lang.Double.POSITIVE_INFINITY;

import org.centralpath.crossover.RatioTest;
import org.centralpath.crossover.Tableau;
import org.centralpath.kernels.lu.SparseVector;

/** Costs move. The reduced costs follow until one reaches zero, and a primal simplex pivot brings its variable in. */
final class CostWalk extends Walk {
    private final SparseVector basicRates;
    private int entering;
    private double way;
    private int leavingRow;

    CostWalk(Tableau tableau, RatioTest ratios, Direction direction, Walker.Scratch scratch) {
        super(tableau, ratios, direction);
        basicRates = scratch.byRow();
    }

    /** Leaves in the tableau's row the rate at which each reduced cost falls. */
    @Override
    double slope() {
        double slope = 0;
        basicRates.clear();
        for (int k = 0; k < direction.variables().length; k++) {
            int j = direction.variables()[k];
            slope += Math.abs(t.x[j]) > ZERO ? direction.cost()[k] * t.x[j] : 0;
            if (t.rowOf[j] >= 0) {
                basicRates.add(t.rowOf[j], direction.cost()[k]);
            }
        }
        t.computeCombination(basicRates);
        for (int k = 0; k < direction.variables().length; k++) {
            if (t.rowOf[direction.variables()[k]] < 0) {
                t.row.add(direction.variables()[k], -direction.cost()[k]);
            }
        }
        return slope;
    }

    @Override
    double reach() {
        ratios.collectVariables(t, 1, SMALLEST_PIVOT * size);
        entering = ratios.blocking(POSITIVE_INFINITY, ZERO / 10);
        if (entering < 0) {
            return POSITIVE_INFINITY;
        }
        way = Math.signum(t.row.value[entering]);
        return way * t.d[entering] > ZERO ? ratios.step() : 0;
    }

    @Override
    void advance(double distance) {
        t.shiftReducedCosts(distance);
        for (int k = 0; k < direction.variables().length; k++) {
            t.cost[direction.variables()[k]] += distance * direction.cost()[k];
        }
    }

    private double farBound() {
        return way > 0 ? t.upper[entering] : t.lower[entering];
    }

    @Override
    Turn plan() {
        t.computeColumn(entering);
        ratios.collectRows(t, way, SMALLEST_PIVOT);
        leavingRow = ratios.blocking(Math.abs(farBound() - t.x[entering]), ZERO / 10);
        if (leavingRow < 0 && Double.isInfinite(farBound())) {
            return Turn.NONE;
        }
        return move() != 0 ? Turn.CHANGES_SLOPE : Turn.KEEPS_SLOPE;
    }

    private double move() {
        if (leavingRow < 0) {
            return farBound() - t.x[entering];
        }
        double room = ratios.step() * Math.abs(t.column.value[leavingRow]);
        return room > ZERO * Tableau.magnitude(t.x[t.basic[leavingRow]]) ? way * ratios.step() : 0;
    }

    @Override
    boolean pivot() {
        double move = move();
        t.shiftBasics(t.column, move);
        t.d[entering] = 0;
        if (leavingRow < 0) {
            t.x[entering] = farBound();
            return true;
        }
        t.x[entering] += move;
        int leaving = t.basic[leavingRow];
        t.x[leaving] = way * t.column.value[leavingRow] > 0 ? t.lower[leaving] : t.upper[leaving];
        t.prepareLeaving(leavingRow);
        t.exchange(leavingRow, entering);
        return true;
    }
}

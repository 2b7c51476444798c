package org.centralpath.sensitivity;

import static java.lang.Double.POSITIVE_INFINITY;

import org.centralpath.crossover.RatioTest;
import org.centralpath.crossover.Tableau;
import org.centralpath.kernels.lu.SparseVector;

/** Bounds move. The basic values follow until one meets a bound, and a dual simplex pivot takes it out. */
final class BoundWalk extends Walk {
    /** Bounds that are equal but about to part are set this far apart, so that their variable can be told to move. */
    private static final double AJAR = 1e-13;

    private final double[] lowerRate;
    private final double[] upperRate;
    private final SparseVector fall;
    private int blockedRow;
    private double side;
    private int entering;

    BoundWalk(Tableau tableau, RatioTest ratios, Direction direction, Walker.Scratch scratch) {
        super(tableau, ratios, direction);
        lowerRate = scratch.first();
        upperRate = scratch.second();
        fall = scratch.byRow();
        for (int k = 0; k < direction.variables().length; k++) {
            int j = direction.variables()[k];
            lowerRate[j] = direction.lower()[k];
            upperRate[j] = direction.upper()[k];
            if (t.lower[j] == t.upper[j] && lowerRate[j] < upperRate[j]) {
                t.upper[j] += AJAR * (1 + Math.abs(t.upper[j]));
                t.x[j] = t.rowOf[j] < 0 && t.d[j] < 0 ? t.upper[j] : t.x[j];
            }
        }
    }

    private double rate(int j) {
        return t.x[j] == t.lower[j] ? lowerRate[j] : t.x[j] == t.upper[j] ? upperRate[j] : 0;
    }

    @Override
    double slope() {
        double slope = 0;
        fall.clear();
        for (int j : direction.variables()) {
            if (t.rowOf[j] < 0 && rate(j) != 0) {
                slope += Math.abs(t.d[j]) > ZERO ? t.d[j] * rate(j) : 0;
                t.addColumn(j, rate(j), fall);
            }
        }
        t.solve(fall);
        return slope;
    }

    @Override
    double reach() {
        double crossing = POSITIVE_INFINITY;
        for (int j : direction.variables()) {
            if (lowerRate[j] > upperRate[j]) {
                double width = t.upper[j] - t.lower[j];
                crossing = Math.min(crossing, width > ZERO ? width / (lowerRate[j] - upperRate[j]) : 0);
            }
            if (t.rowOf[j] >= 0) {
                fall.add(t.rowOf[j], 0);
            }
        }
        ratios.clear();
        for (int k = 0; k < fall.count; k++) {
            int i = fall.index[k];
            int j = t.basic[i];
            offer(2 * i, t.x[j] - t.lower[j], fall.value[i] + lowerRate[j], t.x[j]);
            offer(2 * i + 1, t.upper[j] - t.x[j], -fall.value[i] - upperRate[j], t.x[j]);
        }
        int blocking = ratios.blocking(crossing, ZERO / 10);
        blockedRow = blocking < 0 ? -1 : blocking / 2;
        side = blocking % 2 == 0 ? -1 : 1;
        return blocking < 0 ? crossing : ratios.step();
    }

    private void offer(int item, double room, double speed, double value) {
        if (speed > SMALLEST_PIVOT * size && room < POSITIVE_INFINITY) {
            ratios.add(item, room > ZERO * Tableau.magnitude(value) ? room : 0, speed);
        }
    }

    @Override
    void advance(double distance) {
        t.shiftBasics(fall, distance);
        for (int j : direction.variables()) {
            t.x[j] += t.rowOf[j] < 0 ? distance * rate(j) : 0;
            t.lower[j] += distance * lowerRate[j];
            t.upper[j] += distance * upperRate[j];
        }
    }

    @Override
    Turn plan() {
        if (blockedRow < 0) {
            return Turn.NONE;
        }
        t.computeRow(blockedRow);
        ratios.collectVariables(t, side, SMALLEST_PIVOT);
        entering = ratios.blocking(POSITIVE_INFINITY, ZERO / 10);
        return entering < 0 ? Turn.NONE : Math.abs(t.d[entering]) > ZERO ? Turn.CHANGES_SLOPE : Turn.KEEPS_SLOPE;
    }

    @Override
    boolean pivot() {
        t.computeColumn(entering);
        if (!t.isPivotSound(blockedRow, entering)) {
            return false;
        }
        int leaving = t.basic[blockedRow];
        double step = Math.abs(t.d[entering]) > ZERO ? t.d[entering] / t.row.value[entering] : 0;
        t.shiftReducedCosts(step);
        t.d[entering] = 0;
        t.d[leaving] = -step;
        t.x[leaving] = side < 0 ? t.lower[leaving] : t.upper[leaving];
        t.exchange(blockedRow, entering);
        return true;
    }
}

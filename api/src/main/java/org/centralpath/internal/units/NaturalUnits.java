package org.centralpath.internal.units;

import java.util.ArrayList;
import java.util.Arrays;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;

/**
 * A unit for each column, each row and the objective, in which a problem's numbers are near one. All are powers of two,
 * so a change of units rounds nothing.
 *
 * <p>{@link Equilibration} relates the units within each connected block of the matrix. That leaves one factor for each
 * block, which makes its {@linkplain TypicalSize typical} bound one, and one for the objective, which makes the typical
 * cost one.
 */
public final class NaturalUnits {
    /** What one natural unit of each variable is in the problem's own. */
    private final double[] value;

    private final double objective;
    private final int columns;

    /** Variables with the same number here have units that the data relate, by an entry, a bound or a cost. */
    private final int[] family;

    /** The variables of the blocks that have a bound. */
    private final boolean[] bounded;

    /** Whether one of those has a cost. */
    private final boolean priced;

    public NaturalUnits(Lp lp) {
        columns = lp.columns();
        Equilibration equilibration = Equilibration.of(lp.matrix());
        value = Arrays.copyOf(equilibration.column, lp.variables());
        for (int i = 0; i < lp.rows(); i++) {
            value[columns + i] = 1 / equilibration.row[i];
        }
        family = new int[value.length];
        var blocks = new Blocks(lp.matrix());
        bounded = new boolean[value.length];
        var bounds = new TypicalSize();
        var costs = new TypicalSize();
        var withoutBounds = new ArrayList<int[]>();
        for (int b = 0; b < blocks.count(); b++) {
            int[] block = blocks.members(b);
            double typical = typicalBound(lp, block, bounds);
            if (typical == 0) {
                withoutBounds.add(block);
            } else {
                multiply(block, typical);
                for (int j : block) {
                    bounded[j] = true;
                }
                addCosts(lp, block, costs);
            }
        }
        double typicalCost = costs.take();
        priced = typicalCost != 0;
        objective = typicalCost == 0 ? 1 : typicalCost;
        for (int[] block : withoutBounds) {
            addCosts(lp, block, costs);
            double typical = costs.take();
            if (typical != 0) {
                multiply(block, objective / typical);
            }
            if (typical == 0 || typicalCost == 0) {
                Arrays.stream(block).forEach(j -> family[j] = typical == 0 ? 1 + block[0] : -1);
            }
        }
    }

    private NaturalUnits(double[] value, double objective, int columns) {
        this.value = value;
        this.objective = objective;
        this.columns = columns;
        family = new int[value.length];
        bounded = new boolean[value.length];
        priced = false;
    }

    /**
     * The same units for a matrix with rows and columns added or removed. A new row gets the unit that brings its
     * largest entry in an old column to about one, and then each new column likewise.
     *
     * @param source for each column and then each row, its number among the old variables, or -1
     */
    public NaturalUnits carriedTo(Csc a, int[] source) {
        int n = a.columns();
        double[] unit = new double[source.length];
        for (int j = 0; j < source.length; j++) {
            unit[j] = source[j] < 0 ? 0 : value[source[j]];
        }
        for (int j = 0; j < n; j++) {
            // A column's rows ascend, and the new ones come last.
            for (int k = a.start()[j + 1] - 1; k >= a.start()[j] && source[n + a.index()[k]] < 0; k--) {
                unit[n + a.index()[k]] = Math.max(unit[n + a.index()[k]], Math.abs(a.value()[k]) * unit[j]);
            }
        }
        for (int j = n; j < source.length; j++) {
            unit[j] = source[j] < 0 ? powerOfTwoNear(unit[j]) : unit[j];
        }
        for (int j = 0; j < n; j++) {
            double largest = 0;
            for (int k = a.start()[j]; source[j] < 0 && k < a.start()[j + 1]; k++) {
                largest = Math.max(largest, Math.abs(a.value()[k]) / unit[n + a.index()[k]]);
            }
            unit[j] = source[j] < 0 ? 1 / powerOfTwoNear(largest) : unit[j];
        }
        return new NaturalUnits(unit, objective, n);
    }

    private static double powerOfTwoNear(double size) {
        return size == 0 ? 1 : Equilibration.powerOfTwo(Math.getExponent(size));
    }

    private double typicalBound(Lp lp, int[] block, TypicalSize sizes) {
        for (int j : block) {
            sizes.add(lp.lower()[j] / value[j], lp.lower()[j] > 0);
            if (lp.upper()[j] != lp.lower()[j] || lp.upper()[j] < 0) {
                sizes.add(lp.upper()[j] / value[j], lp.upper()[j] < 0);
            }
        }
        return sizes.take();
    }

    private void addCosts(Lp lp, int[] block, TypicalSize sizes) {
        for (int j : block) {
            if (j < columns) {
                sizes.add(lp.cost()[j] * value[j], lp.cost()[j] < 0 ? lp.upper()[j] > 0 : lp.lower()[j] < 0);
            }
        }
    }

    private void multiply(int[] block, double factor) {
        for (int j : block) {
            value[j] *= factor;
        }
    }

    /** What one natural unit of a column or of a row's activity is in the problem's own units. */
    public double ofVariable(int variable) {
        return value[variable];
    }

    public double ofObjective() {
        return objective;
    }

    /** Whether other bounds have fixed the unit in which this variable's bounds are measured. */
    boolean measuresBounds(int variable) {
        return bounded[variable];
    }

    /** Likewise for its cost. */
    boolean measuresCost(int variable) {
        return family[variable] < 0 || (priced && family[variable] == 0);
    }

    /** False if the ratio of the two variables' units is arbitrary. */
    boolean relates(int variable, int other) {
        return family[variable] == family[other];
    }

    /** The problem, or another of its shape, in these units. */
    public Lp convert(Lp lp) {
        double[] cost = new double[columns];
        for (int j = 0; j < columns; j++) {
            cost[j] = convertCost(j, lp.cost()[j]);
        }
        double[] lower = new double[value.length];
        double[] upper = new double[value.length];
        for (int j = 0; j < value.length; j++) {
            lower[j] = lp.lower()[j] / value[j];
            upper[j] = lp.upper()[j] / value[j];
        }
        return new Lp(convert(lp.matrix()), cost, lp.offset() / objective, lower, upper);
    }

    private Csc convert(Csc a) {
        double[] perRow = new double[a.rows()];
        for (int i = 0; i < perRow.length; i++) {
            perRow[i] = 1 / value[columns + i];
        }
        return a.scaled(perRow, value);
    }

    /** A cost, or a multiplier, in these units. */
    public double convertCost(int variable, double cost) {
        return timesRatio(cost, value[variable], objective);
    }

    /** The reverse. */
    public double restoreMultiplier(int variable, double natural) {
        return timesRatio(natural, objective, value[variable]);
    }

    /** For two powers of two, with no overflow on the way. */
    private static double timesRatio(double number, double top, double bottom) {
        double ratio = top / bottom;
        return ratio >= Double.MIN_NORMAL && ratio <= Double.MAX_VALUE
                ? number * ratio
                : Math.scalb(number, Math.getExponent(top) - Math.getExponent(bottom));
    }

    /** A point or a ray in these units. */
    public Candidate convert(Candidate own) {
        double[] x = new double[columns];
        double[] y = new double[value.length - columns];
        Arrays.setAll(x, j -> own.x()[j] / value[j]);
        Arrays.setAll(y, i -> timesRatio(own.y()[i], value[columns + i], objective));
        return new Candidate(own.status(), x, y, own.basis());
    }

    /** A point or a ray in the problem's own units. */
    public Candidate restore(Candidate natural) {
        double[] x = new double[columns];
        double[] y = new double[value.length - columns];
        for (int j = 0; j < columns; j++) {
            x[j] = natural.x()[j] * value[j];
        }
        for (int i = 0; i < y.length; i++) {
            y[i] = restoreMultiplier(columns + i, natural.y()[i]);
        }
        return new Candidate(natural.status(), x, y, natural.basis());
    }
}

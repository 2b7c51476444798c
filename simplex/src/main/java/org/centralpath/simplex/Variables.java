package org.centralpath.simplex;

import java.util.Arrays;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Lp;

/**
 * The cost, bounds, value {@code x} and reduced cost {@code d} of each variable of a {@link SimplexBasis}. A nonbasic
 * variable has no status besides its value: it may rise if it is below its upper bound and fall if it is above its
 * lower one. A method may perturb or shift the costs and bounds here; see {@link ShiftedData}.
 */
public abstract sealed class Variables permits SimplexBasis {
    /** A tolerance grows by this share of the value, so that it is absolute up to a thousand and relative beyond. */
    private static final double RELATIVE_SHARE = 1e-3;

    final double[] cost;
    final double[] lower;
    final double[] upper;
    final double[] x;
    final double[] d;
    private final ShiftedData data;
    private final Lp first;

    Variables(Lp lp) {
        first = lp;
        data = new ShiftedData(lp);
        cost = data.cost;
        lower = data.lower;
        upper = data.upper;
        x = new double[lp.variables()];
        d = new double[lp.variables()];
    }

    /** What a tolerance is multiplied by for this value: one, until the value's rounding error begins to matter. */
    public static double toleranceFactor(double value) {
        return 1 + RELATIVE_SHARE * Math.abs(value);
    }

    public int variables() {
        return x.length;
    }

    public double value(int j) {
        return x[j];
    }

    /** A copy of all values. */
    public double[] values() {
        return x.clone();
    }

    public double reducedCost(int j) {
        return d[j];
    }

    public double cost(int j) {
        return cost[j];
    }

    public double lower(int j) {
        return lower[j];
    }

    public double upper(int j) {
        return upper[j];
    }

    /** The upper bound for a positive direction, and else the lower. */
    public double boundToward(int j, double direction) {
        return direction > 0 ? upper[j] : lower[j];
    }

    public double nearestBound(int j) {
        return BasisStatuses.nearestValue(x[j], lower[j], upper[j]);
    }

    public boolean canRise(int j) {
        return x[j] < upper[j];
    }

    public boolean canFall(int j) {
        return x[j] > lower[j];
    }

    /** How far a variable is outside its bounds: negative below, positive above. */
    public double violation(int j) {
        return x[j] < lower[j] ? x[j] - lower[j] : x[j] > upper[j] ? x[j] - upper[j] : 0;
    }

    boolean isInfeasible(int j, double tolerance) {
        return Math.abs(violation(j)) > tolerance * toleranceFactor(x[j]);
    }

    /** The rate at which moving a nonbasic variable would lower the objective, if it can move that way. */
    public double dualInfeasibility(int j) {
        return d[j] < 0 ? (canRise(j) ? -d[j] : 0) : (canFall(j) ? d[j] : 0);
    }

    /** Takes values and reduced costs that need not belong to a basis, as crossover begins with. */
    public void loadPair(double[] values, double[] reducedCosts) {
        System.arraycopy(values, 0, x, 0, x.length);
        System.arraycopy(reducedCosts, 0, d, 0, d.length);
    }

    /** Changes a cost, and leaves the reduced costs as they are. */
    public void addToCost(int j, double change) {
        cost[j] += change;
    }

    /** Changes the cost of a nonbasic variable, and its reduced cost with it. */
    void perturbCost(int j, double change) {
        cost[j] += change;
        d[j] += change;
    }

    /** Cost shifting: gives a nonbasic variable this reduced cost by changing its cost. */
    void shiftCost(int j, double reducedCost) {
        cost[j] += reducedCost - d[j];
        d[j] = reducedCost;
    }

    /** Changes the bounds, and leaves the values as they are. */
    public void setBounds(int j, double newLower, double newUpper) {
        lower[j] = newLower;
        upper[j] = newUpper;
    }

    /** Bound shifting: moves the upper bound, for a positive side, or else the lower one to the variable's value. */
    void shiftBound(int j, double side) {
        (side > 0 ? upper : lower)[j] = x[j];
    }

    /** Changes one value, and leaves the basic values as they are. */
    public void setValue(int j, double value) {
        x[j] = value;
    }

    /** Changes one reduced cost, and leaves the others as they are. */
    public void setReducedCost(int j, double reducedCost) {
        d[j] = reducedCost;
    }

    /** Replaces the true costs and bounds of all variables, and the working ones with them. */
    public void setProblem(double[] newCost, double[] newLower, double[] newUpper) {
        data.set(newCost, newLower, newUpper);
    }

    /** Changes a true cost, and leaves the reduced costs as they are. */
    public void setTrueCost(int j, double newCost) {
        cost[j] = newCost;
        data.keepCost(j);
    }

    /** Changes the true bounds of a variable, and leaves the values as they are. */
    public void setTrueBounds(int j, double newLower, double newUpper) {
        setBounds(j, newLower, newUpper);
        data.keepBounds(j);
    }

    /** The problem with the true costs and bounds as they are now. */
    public Lp currentProblem() {
        return new Lp(
                first.matrix(),
                Arrays.copyOf(data.trueCost, first.columns()),
                first.offset(),
                data.trueLower.clone(),
                data.trueUpper.clone());
    }

    /**
     * The bound on the true problem's optimum that the present duals give: the least value of {@code d'x} within the
     * true bounds, where {@code d} is for the true costs. A reduced cost within the tolerance needs no bound.
     */
    double dualBound(double tolerance) {
        double bound = first.offset();
        for (int j = 0; j < x.length; j++) {
            double reducedCost = d[j] + (data.trueCost[j] - cost[j]);
            if (reducedCost != 0) {
                double best = reducedCost > 0 ? data.trueLower[j] : data.trueUpper[j];
                bound += reducedCost * (Double.isInfinite(best) && Math.abs(reducedCost) <= tolerance ? x[j] : best);
            }
        }
        return bound;
    }

    ShiftedData data() {
        return data;
    }
}

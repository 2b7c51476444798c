package org.centralpath.internal.proof;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.IntToDoubleFunction;
import org.centralpath.BasisStatus;
import org.centralpath.Residuals;
import org.centralpath.Status;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.units.NaturalUnits;
import org.jspecify.annotations.Nullable;

/**
 * The one test of an answer, on a problem as it was written. The solver, every re-solve and {@code verify} share it.
 *
 * <p>For a pair {@code (x, y)}, each {@code x_j} is first moved into its bounds, and each {@code y_i} of a sign that
 * its row cannot have is set to zero. Every row, every column and the duality gap then have a violation {@code v} of
 * a sum whose terms have the total magnitude {@code T}, beside a datum {@code b}: the bound, the cost or the objective.
 * Each must satisfy
 *
 * <pre>
 * max(0, v - 1e-15 T) / (|b| + min(a, T + u)) &lt;= ALLOWANCE tolerance
 * </pre>
 *
 * <p>{@link StrictYardstick} explains the divisor. Rays are left to {@link RayProof}.
 */
public final class Proof {
    public static final double DEFAULT_TOLERANCE = 1e-8;

    /** The methods aim at the tolerance; postsolve and a stall just short of it may cost this factor. */
    public static final double ALLOWANCE = 10;

    /**
     * Away from a vertex, the most that passes for rounding in a factor of the gap, relative to its divisor. The other
     * factor may be huge, so this is far below the tolerance.
     */
    private static final double MOST_GAP_ROUNDING = 1e-12;

    /** A ray must gain this many times what its violations could cost at one natural unit of each variable. */
    private static final double RAY_REACH = 100;

    private final Lp lp;
    private final double limit;
    private final Yardstick yardstick;
    private final double rounding;

    public Proof(Lp lp, double tolerance) {
        this(lp, ALLOWANCE * tolerance, new StrictYardstick(lp, null));
    }

    /** For a caller who has the natural units of the problem without its noise. */
    public Proof(Lp lp, NaturalUnits units, double tolerance) {
        this(lp, ALLOWANCE * tolerance, new StrictYardstick(lp, units));
    }

    private Proof(Lp lp, double limit, Yardstick yardstick) {
        this.lp = lp;
        this.limit = limit;
        this.yardstick = yardstick;
        rounding = yardstick.rounding();
    }

    /** The test for answers that earlier releases stored; see {@link LooseYardstick}. A solve never relies on it. */
    public Proof looser() {
        return new Proof(lp, limit, new LooseYardstick(lp, yardstick));
    }

    public static double checkedTolerance(double tolerance) {
        if (!(tolerance >= 1e-14 && tolerance <= 1e-2)) {
            throw new IllegalArgumentException("the tolerance must be from 1e-14 to 1e-2, but is " + tolerance);
        }
        return tolerance;
    }

    /** The largest error that passes. */
    public double limit() {
        return limit;
    }

    public Lp problem() {
        return lp;
    }

    /** The natural units of the problem without its noise. */
    public NaturalUnits units() {
        return yardstick.units();
    }

    /**
     * Whether the candidate's status follows from its vectors. For "unbounded" this checks the ray alone. A basis is
     * taken to be nonsingular.
     */
    public boolean holds(Candidate candidate) {
        if (candidate.isRay()) {
            RayProof ray = RayProof.of(lp, candidate);
            IntToDoubleFunction unit = candidate.status() == Status.INFEASIBLE
                    ? j -> units().ofVariable(j)
                    : j -> units().restoreMultiplier(j, 1);
            return ray.holds() && ray.outweighsViolations(j -> RAY_REACH * unit.applyAsDouble(j));
        }
        return candidate.status() == Status.OPTIMAL && accepts(residuals(candidate));
    }

    public boolean accepts(Residuals residuals) {
        return residuals.max() <= limit;
    }

    /** The pair that is tested: each value within its bounds, and each dual of a sign that its row can have. */
    public Candidate withinBounds(Candidate pair) {
        double[] y = pair.y().clone();
        for (int i = 0; i < y.length; i++) {
            if (Double.isInfinite(boundHeldBy(lp.columns() + i, y[i])) && !Double.isNaN(y[i])) {
                y[i] = 0;
            }
        }
        return new Candidate(pair.status(), withinBounds(pair.x()), y, pair.basis());
    }

    private double[] withinBounds(double[] x) {
        double[] moved = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            moved[j] = lp.clamp(j, x[j]);
        }
        return moved;
    }

    /** The largest error of each kind. A basis adds that nonbasic values are on their bounds and basic duals zero. */
    public Residuals residuals(Candidate given) {
        Candidate pair = withinBounds(given);
        BasisStatus[] basis = pair.basis();
        boolean isVertex = basis != null;
        Sums values = Sums.ofValues(lp, pair.x());
        Sums multipliers = Sums.ofMultipliers(lp, 1, pair.y());
        double gap = gapError(values, multipliers, isVertex);
        // What was moved counts as a violation of its own.
        System.arraycopy(given.x(), 0, values.value(), 0, lp.columns());
        System.arraycopy(given.y(), 0, multipliers.value(), lp.columns(), lp.rows());
        return new Residuals(primalError(values, basis, isVertex), dualError(multipliers, basis), gap);
    }

    /** Whether the point passes the primal test. */
    public boolean isFeasible(double[] x) {
        return primalError(x) <= limit;
    }

    /** The largest error of the bounds and rows of a point that comes without a basis. */
    public double primalError(double[] x) {
        Sums values = Sums.ofValues(lp, withinBounds(x));
        System.arraycopy(x, 0, values.value(), 0, x.length);
        double error = primalError(values, null, false);
        double atVertex = error > limit ? primalError(values, null, true) : error;
        return atVertex < error && IndependentColumns.test(lp, j -> isOffItsBounds(j, values)) ? atVertex : error;
    }

    /** A free column at zero counts as being at a bound. */
    private boolean isOffItsBounds(int j, Sums values) {
        double value = values.value()[j];
        double distance = Math.min(value - lp.lower()[j], lp.upper()[j] - value);
        return j < lp.columns() ? value != 0 && distance > 0 : distance > rounding * values.magnitude()[j];
    }

    private double primalError(Sums values, BasisStatus @Nullable [] basis, boolean isVertex) {
        double worst = 0;
        for (int j = 0; j < lp.variables(); j++) {
            double value = values.value()[j];
            double bound = lp.clamp(j, value);
            if (basis != null && basis[j] != BasisStatus.BASIC) {
                if (!BasisStatuses.exists(basis[j], lp.lower()[j], lp.upper()[j])) {
                    return POSITIVE_INFINITY;
                }
                bound = BasisStatuses.value(basis[j], lp.lower()[j], lp.upper()[j]);
            }
            if (value != bound || Double.isInfinite(value)) {
                worst = Math.max(worst, valueError(j, value - bound, values.magnitude()[j], bound, isVertex));
            }
        }
        return worst;
    }

    private double valueError(int j, double violation, double magnitude, double bound, boolean isVertex) {
        return isVertex && isRounding(violation, magnitude)
                ? 0
                : error(violation, magnitude, bound, valueScale(j, magnitude, bound), isVertex);
    }

    private double dualError(Sums multipliers, BasisStatus @Nullable [] basis) {
        double worst = 0;
        for (int j = 0; j < lp.variables(); j++) {
            double z = multipliers.value()[j];
            double magnitude = multipliers.magnitude()[j];
            boolean mustVanish =
                    (basis != null && basis[j] == BasisStatus.BASIC) || Double.isInfinite(boundHeldBy(j, z));
            if (mustVanish && z != 0 && !(basis != null && isRounding(z, magnitude))) {
                worst = Math.max(worst, error(z, magnitude, cost(j), multiplierScale(j, magnitude), basis != null));
            }
        }
        return worst;
    }

    /**
     * The data fix the size of a vertex. Any other point could buy any allowance with huge numbers that cancel, so
     * there rounding excuses no more than the tolerance does.
     */
    private double error(double violation, double magnitude, double datum, double divisor, boolean isVertex) {
        double most =
                isVertex ? POSITIVE_INFINITY : limit * divisor + yardstick.extraRounding() * (1 + Math.abs(datum));
        return beyond(violation, magnitude, most) / divisor;
    }

    /** The gap is {@code sum |z_j| |v_j - bound_j|}, with zero for a bound that is infinite. */
    private double gapError(Sums values, Sums multipliers, boolean isVertex) {
        double gap = 0;
        double hidden = 0;
        double magnitude = 0;
        for (int j = 0; j < lp.variables(); j++) {
            double z = multipliers.value()[j];
            double bound = Double.isInfinite(boundHeldBy(j, z)) ? 0 : boundHeldBy(j, z);
            double distance = values.value()[j] - bound;
            if (z * distance != 0) {
                double ofZ = multipliers.magnitude()[j];
                double ofValue = values.magnitude()[j];
                double atVertex = beyond(z, ofZ, POSITIVE_INFINITY) * beyond(distance, ofValue, POSITIVE_INFINITY);
                gap += atVertex;
                if (!isVertex) {
                    hidden += beyond(z, ofZ, MOST_GAP_ROUNDING * multiplierScale(j, ofZ))
                                    * beyond(distance, ofValue, MOST_GAP_ROUNDING * valueScale(j, ofValue, bound))
                            - atVertex;
                }
            }
            magnitude += Math.abs(cost(j) * values.value()[j]);
        }
        double objective = lp.objective(values.value());
        gap += Math.max(0, hidden - yardstick.extraRounding() * (1 + Math.abs(objective)));
        return gap == 0 ? 0 : gap / objectiveScale(magnitude, objective);
    }

    private boolean isRounding(double violation, double magnitude) {
        return beyond(violation, magnitude, POSITIVE_INFINITY) == 0;
    }

    /** What is left of a violation beyond the rounding of its sum. */
    private double beyond(double violation, double magnitude, double mostRounding) {
        return Double.isFinite(magnitude)
                ? Math.max(0, Math.abs(violation) - Math.min(rounding * magnitude, mostRounding))
                : Double.NaN;
    }

    /** What the violation of a variable's bound is divided by. */
    double valueScale(int j, double magnitude, double bound) {
        return yardstick.ofValue(j, magnitude, bound);
    }

    /** What a variable's multiplier of the wrong sign is divided by. */
    double multiplierScale(int j, double magnitude) {
        return yardstick.ofMultiplier(j, magnitude, cost(j));
    }

    double objectiveScale(double magnitude, double objective) {
        return yardstick.ofObjective(magnitude, objective);
    }

    private double boundHeldBy(int j, double multiplier) {
        return multiplier > 0 ? lp.lower()[j] : lp.upper()[j];
    }

    private double cost(int j) {
        return j < lp.columns() ? lp.cost()[j] : 0;
    }
}

package org.centralpath.simplex.refinement;

import org.centralpath.core.Tolerances;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.simplex.ExtendedBasis;

/**
 * How far an optimal basis can be trusted.
 *
 * @param condition an estimate of its condition number, in natural units
 * @param objectiveDrift by how much rounding the data to doubles can move the objective, relative to its size
 * @param valueDrift likewise for the value that moves most, relative to its size or else to its natural unit
 */
public record Conditioning(double condition, double objectiveDrift, double valueDrift) {
    /** The most by which rounding to a double changes a number, as a fraction of it. */
    private static final double UNIT_ROUNDOFF = 0x1p-53;

    /** The basis must have its values computed, and the candidate must be its solution. */
    public static Conditioning of(ExtendedBasis basis, Candidate solution) {
        Lp lp = basis.lp();
        Csc a = lp.matrix();
        // To first order the objective moves by x'dc - y'(dA)x + y'db, and b is no larger than the terms of Ax.
        double objectiveMagnitude = 0;
        double valueDrift = 0;
        for (int j = 0; j < lp.columns(); j++) {
            double size = Math.abs(solution.x()[j]);
            objectiveMagnitude += size * Math.abs(lp.cost()[j]);
            for (int k = a.start()[j], end = size == 0 ? 0 : a.start()[j + 1]; k < end; k++) {
                objectiveMagnitude += size * Math.abs(a.value()[k] * solution.y()[a.index()[k]]);
            }
            valueDrift = Math.max(valueDrift, basis.roundingBoundOfValue(j) / (1 + size));
        }
        double objective = Math.abs(lp.objective(solution.x()));
        // An objective that is zero but for rounding has no size of its own.
        double size = objective > Tolerances.RELATIVE_ROUNDING * Math.min(1, objectiveMagnitude) ? objective : 1;
        return new Conditioning(
                ConditionEstimate.of(basis), UNIT_ROUNDOFF * objectiveMagnitude / size, UNIT_ROUNDOFF * valueDrift);
    }
}

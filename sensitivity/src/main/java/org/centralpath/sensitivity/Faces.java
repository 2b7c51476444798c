package org.centralpath.sensitivity;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.centralpath.BasisStatus;
import org.centralpath.core.control.Limits;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.simplex.SimplexBasis;

/**
 * The primal and the dual face that a partition defines, in natural units. Safe to share.
 *
 * <p>A primal face is the model's problem with other bounds. A dual face is a problem on the matrix {@code -A'}: its
 * columns are the duals {@code y}, and its rows' activities are the reduced costs less the costs. The vertex serves
 * only as the basis from which each auxiliary problem starts, so that no answer depends on the problems solved before
 * it.
 */
final class Faces {
    final Lp lp;
    private final SimplexBasis primalStart;
    private final SimplexBasis dualStart;

    Faces(Vertex vertex, Limits limits) {
        lp = vertex.lp;
        primalStart = vertex.basis;
        Csc byRow = lp.matrix().transpose();
        var matrix = new Csc(byRow.rows(), byRow.start(), byRow.index(), Vectors.times(-1, byRow.value()));
        double[] atZero = new double[lp.variables()];
        BasisStatus[] complement = new BasisStatus[lp.variables()];
        for (int j = 0; j < atZero.length; j++) {
            atZero[dualIndex(j)] = atZeroMultiplier(j);
            complement[dualIndex(j)] = primalStart.isBasic(j) ? BasisStatus.LOWER : BasisStatus.BASIC;
        }
        dualStart = new SimplexBasis(new Lp(matrix, new double[lp.rows()], 0, atZero, atZero), limits::checkpoint);
        dualStart.load(complement);
    }

    /** The variable of a dual face that stands for the multiplier of a primal variable. */
    int dualIndex(int j) {
        return j < lp.columns() ? lp.rows() + j : j - lp.columns();
    }

    /** The value of that variable when the multiplier is zero. */
    double atZeroMultiplier(int j) {
        return j < lp.columns() ? 0 - lp.cost()[j] : 0;
    }

    /** The feasible points that keep to a partition. */
    OptimalFace primal(Position[] partition, Limits limits) {
        double[] lower = new double[partition.length];
        double[] upper = new double[partition.length];
        Arrays.setAll(lower, j -> partition[j] == Position.UPPER ? lp.upper()[j] : lp.lower()[j]);
        Arrays.setAll(upper, j -> partition[j] == Position.LOWER ? lp.lower()[j] : lp.upper()[j]);
        return new OptimalFace(primalStart, lower, upper, limits, new StatisticsCollector(), Log.NONE);
    }

    /** The duals whose multipliers keep to a partition. */
    OptimalFace dual(Position[] partition, Limits limits) {
        double[] lower = new double[partition.length];
        double[] upper = new double[partition.length];
        for (int j = 0; j < partition.length; j++) {
            lower[dualIndex(j)] = partition[j].allowsMultiplier(-1) ? NEGATIVE_INFINITY : atZeroMultiplier(j);
            upper[dualIndex(j)] = partition[j].allowsMultiplier(1) ? POSITIVE_INFINITY : atZeroMultiplier(j);
        }
        return new OptimalFace(dualStart, lower, upper, limits, new StatisticsCollector(), Log.NONE);
    }

    /** The partition whose dual face is all that is complementary to a refined primal point. */
    Position[] partitionOfPrimal(double[] x) {
        Position[] partition = new Position[x.length];
        Arrays.setAll(partition, j -> position(j, x[j] <= lp.lower()[j], x[j] >= lp.upper()[j]));
        return partition;
    }

    /** The partition whose primal face is all that is complementary to a refined point of a dual face. */
    Position[] partitionOfDual(double[] point) {
        return partitionOfMultipliers(j -> point[dualIndex(j)] - atZeroMultiplier(j));
    }

    /** The same for the refined multiplier of each variable. */
    Position[] partitionOfMultipliers(IntToDoubleFunction multiplier) {
        Position[] partition = new Position[lp.variables()];
        Arrays.setAll(partition, j -> {
            double z = multiplier.applyAsDouble(j);
            return position(j, z > 0 && Double.isFinite(lp.lower()[j]), z < 0 && Double.isFinite(lp.upper()[j]));
        });
        return partition;
    }

    /**
     * The partition that a nearly complementary pair suggests: of each slack and its multiplier, the smaller is zero.
     */
    Position[] partitionOfPair(double[] x, double[] z) {
        Position[] partition = new Position[x.length];
        Arrays.setAll(partition, j -> {
            boolean nearLower = BasisStatuses.nearest(x[j], lp.lower()[j], lp.upper()[j]) == BasisStatus.LOWER;
            return position(
                    j,
                    nearLower && z[j] > Math.abs(x[j] - lp.lower()[j]),
                    !nearLower && -z[j] > Math.abs(lp.upper()[j] - x[j]));
        });
        return partition;
    }

    private Position position(int j, boolean atLower, boolean atUpper) {
        if (lp.lower()[j] == lp.upper()[j]) {
            return Position.FIXED;
        }
        return atLower ? Position.LOWER : atUpper ? Position.UPPER : Position.INSIDE;
    }
}

package org.centralpath.sensitivity;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import org.centralpath.core.Tolerances;
import org.centralpath.core.control.Limits;
import org.centralpath.internal.Lp;
import org.centralpath.simplex.parametric.Rates;
import org.centralpath.simplex.parametric.Segment;

/**
 * A slope and its limit from two LPs over faces (Gondzio and Terlaky, section 6.1).
 *
 * <p>The slope in a cost is the extreme of that variable over the primal optimal face. It holds for as long as the
 * point {@code x*} that attains it stays optimal, so the limit is the extreme of the cost over the duals that are
 * complementary to {@code x*}. That is the paper's cut {@code b'y = c'x* + t x*_j}, stated as bounds, and is right at a
 * breakpoint too. For a bound, primal and dual change places.
 */
final class AuxiliaryProblems {
    private static final Optional<List<Segment>> NO_OPTIMUM = Optional.of(List.of());

    private final Faces faces;
    private final Lp lp;
    private final Limits limits;

    /** A partition whose primal face holds all optima, and one whose dual face holds all optimal duals. */
    private final Position[] optima;

    private final Position[] optimalDuals;

    private AuxiliaryProblems(Faces faces, Position[] optima, Position[] optimalDuals, Limits limits) {
        this.faces = faces;
        this.optima = optima;
        this.optimalDuals = optimalDuals;
        lp = faces.lp;
        this.limits = limits;
    }

    /** The optimal partition gives both faces. */
    static AuxiliaryProblems of(InteriorPartition partition, Limits limits) {
        return new AuxiliaryProblems(partition.faces(), partition.positions(), partition.positions(), limits);
    }

    /** The optima are the points complementary to a refined vertex's duals, and the other way round. */
    static AuxiliaryProblems of(Vertex vertex, Limits limits) {
        var faces = new Faces(vertex, limits);
        return new AuxiliaryProblems(
                faces,
                faces.partitionOfMultipliers(vertex.basis::reducedCost),
                faces.partitionOfPrimal(vertex.basis.values()),
                limits);
    }

    /** The first piece as one variable's data move: none if the least move leaves no optimum, and empty if unknown. */
    Optional<List<Segment>> firstSegment(Rates rates) {
        int j = rates.variables()[0];
        if (rates.movesCosts()) {
            return ofCost(j, rates.cost()[0]);
        }
        double lower = rates.lower()[0];
        double upper = rates.upper()[0];
        if (lower == upper) {
            return ofEquation(j, lower);
        }
        return lower != 0 ? ofBound(j, lower, 1) : ofBound(j, upper, -1);
    }

    private Optional<List<Segment>> ofCost(int j, double rate) {
        if (optima[j] != Position.INSIDE) {
            return costLimit(j, rate, optima[j] == Position.UPPER ? lp.upper()[j] : lp.lower()[j], optimalDuals);
        }
        OptimalFace face = faces.primal(optima, limits);
        double x = face.extreme(j, -rate);
        return Double.isFinite(x) ? costLimit(j, rate, x, faces.partitionOfPrimal(face.values())) : withoutSlope(x);
    }

    /** The cost can move as far as the reduced cost, at the present cost, can go the other way. */
    private Optional<List<Segment>> costLimit(int j, double rate, double x, Position[] partition) {
        if (partition[j].allowsMultiplier(rate)) {
            return segment(rate * x, POSITIVE_INFINITY);
        }
        Position[] opened = partition.clone();
        opened[j] = rate > 0 ? Position.UPPER : Position.LOWER;
        double end = faces.dual(opened, limits).extreme(faces.dualIndex(j), -rate);
        return segment(rate * x, (faces.atZeroMultiplier(j) - end) / rate);
    }

    private Optional<List<Segment>> ofEquation(int j, double rate) {
        OptimalFace face = faces.dual(optimalDuals, limits);
        double z = extremeMultiplier(face, j, rate);
        return Double.isFinite(z)
                ? boundLimit(j, rate, z, lp.lower()[j], true, faces.partitionOfDual(face.values()))
                : withoutSlope(z);
    }

    /** One bound moves alone. {@code inward} is the sign of its multiplier, and of a move that tightens it. */
    private Optional<List<Segment>> ofBound(int j, double rate, int inward) {
        boolean tightens = rate * inward > 0;
        double bound = inward > 0 ? lp.lower()[j] : lp.upper()[j];
        if (tightens && optima[j] == Position.FIXED) {
            return NO_OPTIMUM;
        }
        if (!optimalDuals[j].allowsMultiplier(inward)) {
            return tightens ? boundLimit(j, rate, 0, bound, false, optima) : segment(0, POSITIVE_INFINITY);
        }
        OptimalFace face = faces.dual(optimalDuals, limits);
        double z = extremeMultiplier(face, j, rate);
        if (!tightens && z * inward <= 0) {
            // The optimal value is convex, so if loosening gains nothing at first, it never does.
            return segment(0, POSITIVE_INFINITY);
        }
        return Double.isFinite(z)
                ? boundLimit(j, rate, z, bound, !tightens, faces.partitionOfDual(face.values()))
                : withoutSlope(z);
    }

    private double extremeMultiplier(OptimalFace face, int j, double way) {
        double zero = faces.atZeroMultiplier(j);
        double z = face.extreme(faces.dualIndex(j), way) - zero;
        return Math.abs(z) <= Tolerances.RELATIVE_ROUNDING * Math.abs(zero) ? 0 : z;
    }

    /** The bound can move as far as the variable can follow it: up to its other bound, unless the way is clear. */
    private Optional<List<Segment>> boundLimit(
            int j, double rate, double z, double bound, boolean clear, Position[] partition) {
        OptimalFace face = faces.primal(partition, limits);
        if (rate > 0) {
            face.setBounds(j, bound, clear ? POSITIVE_INFINITY : lp.upper()[j]);
        } else {
            face.setBounds(j, clear ? NEGATIVE_INFINITY : lp.lower()[j], bound);
        }
        return segment(rate * z, (face.extreme(j, rate) - bound) / rate);
    }

    private static Optional<List<Segment>> withoutSlope(double extreme) {
        return Double.isNaN(extreme) ? Optional.empty() : NO_OPTIMUM;
    }

    /** Every true piece has a length, so one without is as unknown as one whose problem was not solved. */
    private static Optional<List<Segment>> segment(double slope, double length) {
        return length > 0 ? Optional.of(List.of(new Segment(slope, length))) : Optional.empty();
    }
}

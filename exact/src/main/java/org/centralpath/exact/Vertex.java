package org.centralpath.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centralpath.BasisStatus;
import org.centralpath.exact.algebra.ExactBasis;
import org.centralpath.exact.algebra.Ratio;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.arrays.Vectors;
import org.jspecify.annotations.Nullable;

/** A basis with its exact values, and its reduced costs once they are asked for. */
final class Vertex {
    final ExactLp lp;
    final BasisStatus[] statuses;
    final Ratio[] values;

    /** The basic variables that are outside their bounds. */
    final int[] violated;

    private final ExactBasis basis;
    private final Runnable checkpoint;
    private Ratio @Nullable [] reducedCosts;

    /** Takes any statuses, and repairs them if they are no basis. */
    Vertex(ExactLp lp, BasisStatus[] given, boolean knownRegular, Runnable checkpoint) {
        this.lp = lp;
        this.checkpoint = checkpoint;
        var basic = new BitSet();
        IntStream.range(0, given.length)
                .filter(j -> given[j] == BasisStatus.BASIC)
                .forEach(basic::set);
        basis = new ExactBasis(lp.matrix(), basic, knownRegular, checkpoint);
        statuses = new BasisStatus[given.length];
        Arrays.setAll(statuses, j -> basis.isBasic(j) ? BasisStatus.BASIC : nonbasic(j, given[j]));
        values = new Ratio[given.length];
        Arrays.setAll(
                values,
                j -> Objects.requireNonNullElse(
                        lp.boundToward(j, statuses[j] == BasisStatus.UPPER ? 1 : -1), Ratio.ZERO));
        basis.complete(values);
        violated = Vectors.indicesWhere(
                values.length, j -> basis.isBasic(j) && violation(j).signum() != 0);
    }

    private BasisStatus nonbasic(int j, BasisStatus wanted) {
        if (lp.upper()[j] != null && (wanted == BasisStatus.UPPER || lp.lower()[j] == null)) {
            return BasisStatus.UPPER;
        }
        return lp.lower()[j] != null ? BasisStatus.LOWER : BasisStatus.FREE;
    }

    /** The move that would bring a variable within its bounds. */
    Ratio violation(int j) {
        Ratio lower = lp.lower()[j];
        Ratio upper = lp.upper()[j];
        if (lower != null && values[j].compareTo(lower) < 0) {
            return lower.minus(values[j]);
        }
        return upper != null && values[j].compareTo(upper) > 0 ? upper.minus(values[j]) : Ratio.ZERO;
    }

    Ratio[] reducedCosts() {
        if (reducedCosts == null) {
            reducedCosts = basis.reducedCosts(lp.cost());
        }
        return reducedCosts;
    }

    Ratio[] reducedCosts(Ratio[] otherCosts) {
        return basis.reducedCosts(otherCosts);
    }

    /** The nonbasic variables that are free to move against these multipliers. */
    int[] improving(Ratio[] multipliers) {
        return Vectors.indicesWhere(
                multipliers.length,
                j -> multipliers[j].signum() != 0
                        && statuses[j] != BasisStatus.BASIC
                        && statuses[j] != BasisStatuses.heldBy(multipliers[j].signum())
                        && lp.room(j) > 0);
    }

    Optional<Answer> asOptimum() {
        if (violated.length > 0 || improving(reducedCosts()).length > 0) {
            return Optional.empty();
        }
        BasisStatus[] sides = statuses.clone();
        for (int j : Vectors.indicesWhere(sides.length, j -> reducedCosts()[j].signum() != 0)) {
            sides[j] = BasisStatuses.heldBy(reducedCosts()[j].signum());
        }
        return Optional.of(Answer.optimal(values, reducedCosts(), sides));
    }

    /** The row of the tableau of a violated variable, as multipliers that point at the bound that it violates. */
    Ratio[] row(int leaving) {
        Ratio[] unit = ExactBasis.zeros(values.length);
        unit[leaving] = violation(leaving).signum() > 0 ? Ratio.ONE.negate() : Ratio.ONE;
        Ratio[] row = basis.reducedCosts(unit);
        row[leaving] = unit[leaving].negate();
        return row;
    }

    /**
     * Whether the product of such a row with the values, which must be zero, is positive everywhere within the bounds.
     */
    boolean isFarkasRay(Ratio[] row) {
        Ratio least = Ratio.ZERO;
        for (int j : Vectors.indicesWhere(row.length, j -> row[j].signum() != 0)) {
            checkpoint.run();
            Ratio bound = lp.boundToward(j, -row[j].signum());
            if (bound == null) {
                return false;
            }
            least = least.plus(row[j].times(bound));
        }
        return least.signum() > 0;
    }

    /** The direction in which all variables move as a nonbasic one moves by one against its reduced cost. */
    Ratio[] edge(int entering) {
        Ratio[] edge = ExactBasis.zeros(values.length);
        edge[entering] = reducedCosts()[entering].signum() > 0 ? Ratio.ONE.negate() : Ratio.ONE;
        basis.complete(edge);
        return edge;
    }

    /** The variables that approach a bound along an edge. */
    int[] blocking(Ratio[] edge) {
        return Vectors.indicesWhere(
                edge.length, j -> edge[j].signum() != 0 && lp.boundToward(j, edge[j].signum()) != null);
    }

    /** The next vertex. If the two variables are one, it goes to its other bound. */
    Vertex pivot(int entering, int leaving, boolean toUpper) {
        BasisStatus[] next = statuses.clone();
        next[entering] = BasisStatus.BASIC;
        next[leaving] = toUpper ? BasisStatus.UPPER : BasisStatus.LOWER;
        return new Vertex(lp, next, true, checkpoint);
    }
}

package org.centralpath.sensitivity;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import org.centralpath.crossover.RatioTest;
import org.centralpath.crossover.Tableau;
import org.centralpath.spi.Workers;

/**
 * The parametric simplex method: it follows the optimal basis as the data move along a direction. Each basis holds for
 * a stretch, which is often of length zero at a degenerate optimum; the pivot that ends it changes the slope only if it
 * moves the other side's solution. A piece of the value function is so the union of many bases' stretches.
 */
abstract class Walk {
    /** A distance to a bound, or a reduced cost, below this is zero in the scaled model. */
    static final double ZERO = 1e-9;

    /** A smaller entry of the tableau, or rate of change, is rounding error. */
    static final double SMALLEST_PIVOT = 1e-9;

    /** The optimal value has this slope up to this distance from the start. */
    record Stretch(double slope, double end) {}

    /** What the pivot at the end of a stretch will do. */
    enum Turn {
        KEEPS_SLOPE,
        CHANGES_SLOPE,
        /** There is no optimum beyond. */
        NONE
    }

    final Tableau t;
    final RatioTest ratios;
    final Direction direction;
    /** The direction's largest rate, by which negligible ones are judged. */
    final double size;

    Walk(Tableau tableau, RatioTest ratios, Direction direction) {
        t = tableau;
        this.ratios = ratios;
        this.direction = direction;
        size = direction.size();
    }

    /** Finds the rates of change for the present basis, and returns the slope. */
    abstract double slope();

    /** How far the present basis holds; it notes what blocks. */
    abstract double reach();

    abstract void advance(double distance);

    /** Chooses the pivot that removes the block. */
    abstract Turn plan();

    /** Makes that pivot, if it is sound; returns whether it was. */
    abstract boolean pivot();

    /** Up to so many pieces, in order. Fewer mean that the last is endless, or that there is no optimum beyond it. */
    final List<Stretch> pieces(int wanted, Workers workers) {
        var pieces = new ArrayList<Stretch>();
        double position = 0;
        boolean extending = false;
        for (long step = 0; step < 1000 + 100L * t.x.length; step++) {
            workers.checkpoint();
            double slope = slope();
            double reach = reach();
            if (reach > 0) {
                position += reach;
                pieces.add(new Stretch(extending ? pieces.remove(pieces.size() - 1).slope : slope, position));
                extending = true;
                if (reach == POSITIVE_INFINITY) {
                    return pieces;
                }
                advance(reach);
            }
            Turn turn = plan();
            extending &= turn == Turn.KEEPS_SLOPE;
            if (turn == Turn.NONE || (!extending && pieces.size() == wanted)) {
                return pieces;
            }
            if (!pivot() || t.isWorn()) {
                t.refactorize();
                t.computeValues();
                t.computeReducedCosts();
            }
        }
        throw new IllegalStateException("the parametric simplex method does not end: the model is too ill-conditioned");
    }
}

package org.centralpath.testkit;

import java.util.SplittableRandom;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Triplets;
import org.centralpath.testkit.internal.Degeneracy;

/** Generated models. The same arguments give the same model. */
public final class RandomModels {
    private RandomModels() {}

    /**
     * A small model of small integers, with every kind of bound. Most of its rows pass through one point, so it is
     * heavily degenerate. Most seeds give an optimum; the others an infeasible or an unbounded model.
     */
    public static Model degenerate(long seed, int rows, int columns) {
        var random = new SplittableRandom(seed);
        var entries = new Triplets();
        for (int k = 0; k < rows * columns; k++) {
            entries.add(k % rows, k / rows, random.nextInt(5) < 2 ? random.nextInt(-2, 4) : 0);
        }
        return Degeneracy.around(Matrices.of(entries.toCsc(rows, columns)), random);
    }

    /** A feasible minimum-cost flow on a random graph. It has no small separators, so its Cholesky factor fills in. */
    public static Model network(long seed, int nodes, int arcs) {
        if (nodes < 2 || arcs < 0) {
            throw new IllegalArgumentException("a network cannot have " + nodes + " nodes and " + arcs + " arcs");
        }
        var random = new SplittableRandom(seed);
        var entries = new Triplets();
        for (int arc = 0; arc < arcs; arc++) {
            entries.add(arc % nodes, arc, 1);
            entries.add((arc + 1 + random.nextInt(nodes - 1)) % nodes, arc, -1);
        }
        Csc incidence = entries.toCsc(nodes, arcs);
        double[] supply =
                incidence.times(random.ints(arcs, 1, 10).asDoubleStream().toArray());
        return Model.bulkBuilder("network", Matrices.of(incidence))
                .objective(Sense.MINIMIZE, random.doubles(arcs, 1, 100).toArray(), 0)
                .columnBounds(new double[arcs], random.doubles(arcs, 10, 20).toArray())
                .rowBounds(supply, supply)
                .build();
    }
}

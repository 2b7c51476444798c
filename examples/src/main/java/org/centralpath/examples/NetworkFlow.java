package org.centralpath.examples;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.SparseMatrix;
import org.centralpath.solver.Solver;

/** The cheapest way across a large grid, built from arrays with no object for each arc. */
public final class NetworkFlow {
    private static final int SIDE = 100;

    private NetworkFlow() {}

    public static void main(String[] arguments) {
        int arcs = 2 * SIDE * (SIDE - 1);
        int[] starts = IntStream.rangeClosed(0, arcs).map(arc -> 2 * arc).toArray();
        int[] nodes = new int[2 * arcs];
        double[] signs = new double[2 * arcs];
        for (int arc = 0; arc < arcs; arc++) {
            int k = arc / 2;
            boolean down = arc % 2 == 0;
            nodes[2 * arc] = down ? k : k + k / (SIDE - 1);
            nodes[2 * arc + 1] = nodes[2 * arc] + (down ? SIDE : 1);
            signs[2 * arc] = 1;
            signs[2 * arc + 1] = -1;
        }
        double[] supply = new double[SIDE * SIDE];
        supply[0] = 10;
        supply[supply.length - 1] = -10;
        double[] capacity = new double[arcs];
        Arrays.fill(capacity, 5);

        Model grid = Model.bulkBuilder("grid", SparseMatrix.ofColumns(supply.length, starts, nodes, signs))
                .objective(
                        Sense.MINIMIZE,
                        new Random(1).ints(arcs, 1, 10).asDoubleStream().toArray(),
                        0)
                .columnBounds(new double[arcs], capacity)
                .rowBounds(supply, supply)
                .build();
        System.out.println(Solver.create().solve(grid));
    }
}

package org.centralpath.kernels.supernodal;

import java.util.Arrays;
import org.centralpath.spi.DenseKernel;
import org.centralpath.internal.IntList;
import java.util.List;
import org.centralpath.spi.Workers;

/**
 * A left-looking factorisation {@code L S L'} by panels. Threads first take whole subtrees, and then share each panel
 * above those by tiles of rows. Each entry receives its updates in the order of the panels, whoever applies them, so
 * the result is the same for any number of threads.
 */
public final class SupernodalFactor {
    /** Tiles are whole strips of the dense kernel, and no shorter than this many rows. */
    private static final int TILE_UNIT = 48;

    private final Panels panels;
    private final Schedule schedule;
    private final Pivots pivots;
    private final Workers workers;
    private final PanelUpdater[] updaters;
    private final PanelEliminator[] eliminators;
    private final Substitution substitution;

    /** Does all symbolic work and allocates the factor; {@code sign} is that of each column's pivot. */
    public SupernodalFactor(Graph graph, EliminationTree tree, double[] sign, DenseKernel kernel, Workers workers) {
        this.workers = workers;
        panels = new Panels(graph, tree);
        schedule = Schedule.of(panels, workers.count());
        pivots = new Pivots(sign);
        double[] values = new double[panels.valueStart[panels.count]];
        updaters = new PanelUpdater[workers.count()];
        eliminators = new PanelEliminator[workers.count()];
        Arrays.setAll(updaters, w -> new PanelUpdater(panels, values, pivots, kernel));
        Arrays.setAll(eliminators, w -> new PanelEliminator(panels, values, pivots, kernel, updaters[w]));
        substitution = new Substitution(panels, values, pivots);
    }

    public void factorise(SymmetricMatrix matrix) {
        pivots.replaced.set(0);
        List<int[]> runs = schedule.runs();
        int[] top = schedule.top();
        workers.run(runs.size() + top.length, (task, worker) -> {
            if (task >= runs.size()) {
                updaters[worker].load(top[task - runs.size()], matrix);
                return;
            }
            for (int s = runs.get(task)[0]; s < runs.get(task)[1]; s++) {
                updaters[worker].load(s, matrix);
                updaters[worker].update(s, 0, panels.height(s));
                eliminators[worker].eliminate(s, 0, panels.height(s));
            }
        });
        for (int s : top) {
            factoriseByTiles(s);
        }
    }

    private void factoriseByTiles(int panel) {
        int[] edge = tileEdges(panel);
        int tiles = edge.length - 1;
        workers.run(tiles, (tile, worker) -> {
            updaters[worker].update(panel, edge[tile], edge[tile + 1]);
            if (tile == 0) {
                eliminators[worker].eliminate(panel, 0, edge[1]);
            }
        });
        workers.run(tiles - 1, (tile, worker) -> eliminators[worker].eliminate(panel, edge[tile + 1], edge[tile + 2]));
    }

    /** Tiles shrink towards the end, so that the threads finish together; the first spans the diagonal block. */
    private int[] tileEdges(int panel) {
        int height = panels.height(panel);
        var edges = new IntList();
        int edge = 0;
        while (edge < height) {
            edges.add(edge);
            int share = (height - edge) / (workers.count() + 1) / TILE_UNIT * TILE_UNIT;
            int rows = Math.max(2 * TILE_UNIT, Math.min(share, PanelUpdater.MAX_ROWS));
            edge = Math.max(edge + rows, panels.width(panel));
        }
        edges.add(height);
        return edges.toArray();
    }

    /** Overwrites the right-hand side with the solution. */
    public void solve(double[] x) {
        substitution.solve(x);
    }

    public int replacedPivots() {
        return pivots.replaced.get();
    }
}

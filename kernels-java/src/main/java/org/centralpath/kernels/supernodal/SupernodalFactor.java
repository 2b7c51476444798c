package org.centralpath.kernels.supernodal;

import java.util.Arrays;
import java.util.function.Consumer;
import org.centralpath.SparseMatrix;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.Workers;

/**
 * A left-looking factorisation {@code L S L'} by {@link Panels}, where {@code S} holds the signs of the pivots. Threads
 * take the tasks of a {@link Schedule}, and wait only if they reach an update whose source is unfinished.
 */
public final class SupernodalFactor {
    /** The limits are checked once in this many panels, and before each wider than {@link #WIDE_PANEL}. */
    private static final int CHECKPOINT_INTERVAL = 256;

    private static final int WIDE_PANEL = 16;

    private final Panels panels;
    private final Schedule schedule;
    private final Tiles tiles;
    private final Pivots pivots;
    private final Workers workers;
    private final PanelUpdater[] updaters;
    private final PanelEliminator[] eliminators;
    /** A step for each tile, and then one for the loading of each panel. */
    private final Completion completion;

    private final Substitution substitution;

    /**
     * Does all symbolic work and allocates the factor.
     *
     * @param pattern for each row, columns up to it whose entries and fill include the matrix's
     * @param sign that of each column's pivot
     */
    public SupernodalFactor(
            Graph pattern,
            Supernodes supernodes,
            double[] sign,
            LostPivots lostPivots,
            DenseKernel kernel,
            Workers workers) {
        this(new Panels(pattern, supernodes, Panels.SEGMENT_ENTRIES), sign, lostPivots, kernel, workers);
    }

    SupernodalFactor(Panels panels, double[] sign, LostPivots lostPivots, DenseKernel kernel, Workers workers) {
        this.panels = panels;
        this.workers = workers;
        schedule = new Schedule(panels);
        tiles = schedule.tiles;
        pivots = new Pivots(panels, sign, lostPivots);
        completion = new Completion(tiles.count() + panels.count);
        updaters = new PanelUpdater[workers.count()];
        eliminators = new PanelEliminator[workers.count()];
        Arrays.setAll(updaters, w -> new PanelUpdater(panels, tiles, pivots, kernel, completion));
        Arrays.setAll(eliminators, w -> new PanelEliminator(panels, pivots, kernel, updaters[w]));
        substitution = new Substitution(panels, sign, workers);
    }

    public void factorize(SymmetricMatrix matrix) {
        pivots.replaced.set(0);
        completion.reset();
        Arrays.stream(eliminators).forEach(PanelEliminator::renewLoops);
        workers.run(schedule.tasks.size(), (k, worker) -> {
            boolean done = false;
            try {
                if (!completion.isAbandoned()) {
                    run(schedule.tasks.get(k), matrix, updaters[worker], eliminators[worker]);
                    done = true;
                }
            } finally {
                if (!done) {
                    completion.abandon();
                }
            }
        });
    }

    private void run(Schedule.Task task, SymmetricMatrix matrix, PanelUpdater updater, PanelEliminator eliminator) {
        if (task instanceof Schedule.Run run) {
            for (int s : run.panels()) {
                if (s % CHECKPOINT_INTERVAL == 0 || panels.width(s) > WIDE_PANEL) {
                    workers.checkpoint();
                }
                updater.load(s, matrix);
                updater.update(tiles.first[s]);
                eliminator.eliminate(s, 0, panels.height(s));
                completion.finish(tiles.first[s]);
            }
        } else if (task instanceof Schedule.Load load) {
            updater.load(load.panel(), matrix);
            completion.finish(tiles.count() + load.panel());
        } else if (task instanceof Schedule.Tile tile) {
            workers.checkpoint();
            int s = tile.panel();
            int from = tiles.top(s, tile.tile());
            int to = tiles.top(s, tile.tile() + 1);
            completion.await(tiles.count() + s);
            updater.select(s, from, to);
            updater.update(tile.tile());
            if (from > 0) {
                completion.await(tiles.first[s]);
            }
            eliminator.eliminate(s, from, to);
            completion.finish(tile.tile());
        }
    }

    /** The length of a vector for {@link #solve}: an entry for each column, and then room for partial sums. */
    public int vectorLength() {
        return substitution.vectorLength();
    }

    /** Overwrites the right-hand side with the solution. */
    public void solve(double[] x) {
        substitution.solve(pivots.inverse, x);
    }

    /** Sets the diagonal entry of a term that the next factorisations leave out, for judging that column's pivot. */
    public void setOmitted(int column, double diagonal) {
        pivots.omitted[column] = diagonal;
    }

    /** Like {@link #solve} with the infinite pivots made finite, so nonsingular. Valid until the next factorisation. */
    public Consumer<double[]> nonsingularSolver() {
        double[] inverse = pivots.finiteInverse();
        return x -> substitution.solve(inverse, x);
    }

    /** The numbers in memory: the factor, and the zeros that pad its panels. */
    public long stored() {
        return panels.stored();
    }

    /** Where the panels have their entries, the zeros that pad them included. */
    public SparseMatrix picture(int cells) {
        var picture = new Picture(panels.columns(), cells);
        for (int s = 0; s < panels.count; s++) {
            for (int c = 0; c < panels.width(s); c++) {
                for (int k = panels.rowStart[s] + c; k < panels.rowStart[s + 1]; k++) {
                    picture.add(panels.row[k], panels.first[s] + c);
                }
            }
        }
        return picture.toMatrix();
    }

    public int replacedPivots() {
        return pivots.replaced.get();
    }

    /** How many times as fast as one worker the schedule allows so many to be, by its {@link CriticalPath}. */
    public double speedUp(int workerCount) {
        return CriticalPath.of(panels, schedule, 1) / CriticalPath.of(panels, schedule, workerCount);
    }
}

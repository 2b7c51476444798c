package org.centralpath.sensitivity;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.centralpath.core.control.Limits;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.simplex.ExtendedBasis;

/**
 * The least and greatest values of variables over the optimal face. Each end is one LP, started from the basis of the
 * one before, unless it is known already:
 *
 * <ul>
 *   <li>a variable that the optimal partition keeps at its bound has one value;
 *   <li>so has a basic variable whose row of the tableau is zero for every nonbasic variable that can move;
 *   <li>a bound that any optimum reaches is an end, and a variable that any ray moves has no end that way.
 * </ul>
 */
final class OptimalRanges {
    /** Variables in one series of warm starts. It is fixed, so that the number of threads changes no bit. */
    private static final int BLOCK = 256;

    /** A smaller step along a ray, relative to the largest, might be error: its variable gets an LP of its own. */
    private static final double CLEAR_STEP = 1e-3;

    private final Vertex vertex;
    private final SolveResources resources;
    private final Limits limits;
    private final double[] start;
    private final AtomicInteger solves = new AtomicInteger();

    /** The bounds of the face, which close on each variable that the partition keeps at its bound. */
    private final double[] lower;

    private final double[] upper;
    private final Ends least;
    private final Ends greatest;

    /** The ends in one direction. Each variable's entries are written by one thread at a time. */
    private final class Ends {
        private final int way;
        private final double[] value = new double[start.length];
        private final boolean[] finished = new boolean[start.length];

        Ends(int way) {
            this.way = way;
        }

        void finish(int j, double end) {
            if (!finished[j]) {
                value[j] = end;
                finished[j] = true;
            }
        }

        void notePoint(int j, double x) {
            if (x == (way < 0 ? lower[j] : upper[j])) {
                finish(j, x);
            }
        }

        void noteRay(int j, double step) {
            if (way * step > 0 && Double.isInfinite(way < 0 ? lower[j] : upper[j])) {
                finish(j, way * Double.POSITIVE_INFINITY);
            }
        }
    }

    OptimalRanges(Vertex vertex, SolveResources resources) {
        this.vertex = vertex;
        this.resources = resources;
        limits = resources.limits;
        start = vertex.basis.values();
        lower = vertex.onOptimalFace(vertex.lp.lower());
        upper = vertex.onOptimalFace(vertex.lp.upper());
        least = new Ends(-1);
        greatest = new Ends(1);
    }

    /** Finds the ranges of these columns. If a checkpoint stops it, those that are finished can still be read. */
    void find(int[] columns) {
        limits.checkpoint();
        if (!vertex.refined) {
            Arrays.stream(columns).forEach(j -> finishBoth(j, Double.NaN));
            return;
        }
        notePoint(start, columns);
        if (ableToEnter().length == 0) {
            Arrays.stream(columns).forEach(j -> finishBoth(j, start[j]));
            return;
        }
        fixThoseAlwaysAtBound(unfinished(columns));
        int[] open = unfinished(columns);
        var progress = new ProgressLog(resources, open.length, "range");
        resources.workers.run((open.length + BLOCK - 1) / BLOCK, (k, worker) -> {
            progress.note(k * BLOCK, worker);
            findBlock(Arrays.copyOfRange(open, k * BLOCK, Math.min(open.length, (k + 1) * BLOCK)));
        });
    }

    /** In the model's units; empty unless both ends are finished. */
    Optional<Range> range(int j) {
        double unit = vertex.scaling.unit(j);
        return isFinished(j)
                ? Optional.of(new Range(unit * least.value[j] + 0.0, unit * greatest.value[j] + 0.0))
                : Optional.empty();
    }

    /** How many LPs have been solved. */
    int solves() {
        return solves.get();
    }

    /** The optimal partition of these columns: a few LPs over their total slack settle all that cannot move. */
    private void fixThoseAlwaysAtBound(int[] columns) {
        double[] weights = new double[start.length];
        for (int j : columns) {
            weights[j] = start[j] == lower[j] ? -1 : start[j] == upper[j] ? 1 : 0;
        }
        OptimalFace face = newFace();
        if (face.pushOffBounds(weights, end -> note(face, end, columns))) {
            for (int j : columns) {
                if (weights[j] != 0) {
                    lower[j] = start[j];
                    upper[j] = start[j];
                    finishBoth(j, start[j]);
                }
            }
        }
    }

    private void findBlock(int[] columns) {
        var tableau = new ExtendedBasis(vertex.lp, vertex.basis.constraintMatrix(), limits::checkpoint);
        tableau.copyFrom(vertex.basis);
        int[] entering = ableToEnter();
        for (int j : columns) {
            limits.checkpoint();
            if (isConstant(tableau, j, entering)) {
                finishBoth(j, start[j]);
            }
        }
        OptimalFace face = newFace();
        // Neighbouring variables tend to rise together, so one direction at a time takes the fewest pivots.
        for (Ends ends : new Ends[] {least, greatest}) {
            for (int j : columns) {
                if (!ends.finished[j]) {
                    Optional<Candidate> found = face.push(j, ends.way);
                    ends.finish(j, face.extremeOf(found, j, ends.way));
                    found.ifPresent(end -> note(face, end, columns));
                }
            }
        }
    }

    private static boolean isConstant(ExtendedBasis tableau, int j, int[] entering) {
        if (!tableau.isBasic(j)) {
            return false;
        }
        tableau.computeCostResponse(new int[] {j}, new double[] {1});
        return tableau.takeConvergence() && Arrays.stream(entering).allMatch(k -> tableau.rowEntry(k) == 0);
    }

    /** The nonbasic variables that are not fixed on the face. */
    private int[] ableToEnter() {
        return Vectors.indicesWhere(start.length, j -> !vertex.basis.isBasic(j) && lower[j] < upper[j]);
    }

    private OptimalFace newFace() {
        return new OptimalFace(vertex.basis, lower, upper, limits, new StatisticsCollector(), Log.NONE);
    }

    private void note(OptimalFace face, Candidate end, int[] columns) {
        solves.incrementAndGet();
        if (end.isRay()) {
            double[] step = face.steps(end, CLEAR_STEP);
            for (int j : columns) {
                least.noteRay(j, step[j]);
                greatest.noteRay(j, step[j]);
            }
        } else {
            notePoint(face.values(), columns);
        }
    }

    private void notePoint(double[] x, int[] columns) {
        for (int j : columns) {
            least.notePoint(j, x[j]);
            greatest.notePoint(j, x[j]);
        }
    }

    private void finishBoth(int j, double value) {
        least.finish(j, value);
        greatest.finish(j, value);
    }

    private boolean isFinished(int j) {
        return least.finished[j] && greatest.finished[j];
    }

    private int[] unfinished(int[] columns) {
        return Arrays.stream(columns).distinct().filter(j -> !isFinished(j)).toArray();
    }
}

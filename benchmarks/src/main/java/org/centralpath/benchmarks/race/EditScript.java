package org.centralpath.benchmarks.race;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.centralpath.Model;
import org.centralpath.Status;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.solver.IncrementalSolver;
import org.centralpath.solver.Solver;

/** Draws the edits of a loop. Each depends on the optimum before it, and leaves the model with an optimum. */
final class EditScript {
    /** Like a dive of branch and bound, the loop of bounds keeps at most so many tightened. */
    private static final int DEPTH = 10;

    private static final int CUT_LENGTH = 5;

    /** The kinds of loop. */
    enum Loop {
        BOUND,
        CUT,
        COLUMN
    }

    private final SplittableRandom random = new SplittableRandom(1);
    private final Model first;
    private final Csc matrix;
    private final IncrementalSolver solver;
    private final Deque<Edit.Bound> releases = new ArrayDeque<>();
    private final List<Edit> edits = new ArrayList<>();

    private EditScript(Model first) {
        this.first = first;
        matrix = Matrices.open(first.matrix());
        solver = Solver.create().incremental(first);
        solver.solve();
    }

    static List<Edit> draw(Loop loop, int count, Model first) {
        var script = new EditScript(first);
        while (script.edits.size() < count) {
            switch (loop) {
                case BOUND -> script.changeBound();
                case CUT -> script.addCut();
                case COLUMN -> script.keeps(script.column());
            }
        }
        return script.edits;
    }

    /** Makes the edit, and lists it if an optimum is left. */
    private boolean keeps(Edit edit) {
        edit.applyTo(solver, first, edits.size());
        return solver.solve() == Status.OPTIMAL && edits.add(edit);
    }

    private void changeBound() {
        if (releases.size() == DEPTH) {
            keeps(releases.removeFirst());
            return;
        }
        int j = usedColumn();
        var release = new Edit.Bound(j, first.columnUpper(j));
        if (releases.contains(release)) {
            return;
        }
        if (keeps(new Edit.Bound(j, Math.max(first.columnLower(j), 0.5 * value(j))))) {
            releases.add(release);
        } else {
            release.applyTo(solver, first, 0);
            solver.solve();
        }
    }

    private void addCut() {
        List<Integer> summed =
                Stream.generate(this::usedColumn).distinct().limit(CUT_LENGTH).toList();
        if (!keeps(new Edit.Cut(
                summed, 0.99 * summed.stream().mapToDouble(this::value).sum()))) {
            solver.remove(solver.model().findConstraint("cut" + edits.size()).orElseThrow());
            solver.solve();
        }
    }

    private double value(int j) {
        return solver.value(first.variables().get(j));
    }

    /** One of the first model's columns that is basic, with a clearly positive value. */
    private int usedColumn() {
        while (true) {
            int j = random.nextInt(first.columnCount());
            if (value(j) > Math.max(0, first.columnLower(j)) + 1e-3
                    && solver.isBasic(first.variables().get(j))) {
                return j;
            }
        }
    }

    /** A variant of one of the first model's columns, with a reduced cost that makes it enter. */
    private Edit column() {
        int j = usedColumn();
        var entries = new TreeMap<Integer, Double>();
        double price = 0;
        for (int k = matrix.start()[j]; k < matrix.start()[j + 1]; k++) {
            double entry = matrix.value()[k] * (1 + random.nextInt(-2, 3) / 32.0);
            entries.put(matrix.index()[k], entry);
            price += entry * solver.dual(first.constraints().get(matrix.index()[k]));
        }
        double gain = 0.01 * (1 + Math.abs(price));
        return new Edit.Column(entries, price - Lp.sign(first) * gain, 2 * value(j));
    }
}

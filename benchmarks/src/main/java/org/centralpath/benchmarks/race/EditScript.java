package org.centralpath.benchmarks.race;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.centralpath.BasisStatus;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.solver.Solver;
import org.centralpath.solver.WarmStart;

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
    private final Solver solver;
    private final Deque<Edit> releases = new ArrayDeque<>();
    private Solution last;

    private EditScript(Solver solver, Solution first) {
        this.solver = solver;
        last = first;
    }

    static List<Edit> draw(Loop loop, int count, Solver solver, Solution first) {
        var script = new EditScript(solver, first);
        var edits = new ArrayList<Edit>();
        while (edits.size() < count) {
            script.next(loop).ifPresent(edits::add);
        }
        return edits;
    }

    private Optional<Edit> next(Loop loop) {
        boolean isRelease = releases.size() == DEPTH;
        Edit edit =
                switch (loop) {
                    case BOUND -> isRelease ? releases.removeFirst() : tightening();
                    case CUT -> cut();
                    case COLUMN -> column();
                };
        Solution next = solver.solve(edit.applyTo(last.model()), WarmStart.basisOf(last));
        if (next.status() != Status.OPTIMAL) {
            return Optional.empty();
        }
        if (edit instanceof Edit.Bound bound && !isRelease) {
            releases.add(new Edit.Bound(bound.column(), last.model().columnUpper(bound.column())));
        }
        last = next;
        return Optional.of(edit);
    }

    /** A basic column with a clearly positive value. */
    private int usedColumn(double[] x) {
        while (true) {
            int j = random.nextInt(x.length);
            if (x[j] > Math.max(0, last.model().columnLower(j)) + 1e-3
                    && last.basis().columns().get(j) == BasisStatus.BASIC) {
                return j;
            }
        }
    }

    private Edit tightening() {
        double[] x = last.values();
        int j = usedColumn(x);
        return new Edit.Bound(j, Math.max(last.model().columnLower(j), 0.5 * x[j]));
    }

    private Edit cut() {
        double[] x = last.values();
        List<Integer> summed = Stream.generate(() -> usedColumn(x))
                .distinct()
                .limit(CUT_LENGTH)
                .toList();
        return new Edit.Cut(
                summed, 0.99 * summed.stream().mapToDouble(j -> x[j]).sum());
    }

    /** A variant of a column in use, with a reduced cost that makes it enter. */
    private Edit column() {
        double[] x = last.values();
        double[] y = last.duals();
        int j = usedColumn(x);
        Csc a = Matrices.open(last.model().matrix());
        var entries = new TreeMap<Integer, Double>();
        double price = 0;
        for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
            double entry = a.value()[k] * (1 + random.nextInt(-2, 3) / 32.0);
            entries.put(a.index()[k], entry);
            price += entry * y[a.index()[k]];
        }
        double gain = 0.01 * (1 + Math.abs(price));
        return new Edit.Column(entries, price - Lp.sign(last.model()) * gain, 2 * x[j]);
    }
}

package org.centralpath.cli.contest;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.centralpath.Model;
import org.centralpath.cli.execution.Interruption;
import org.centralpath.cli.results.Failure;
import org.centralpath.core.control.Audit;
import org.centralpath.solver.Solver;

/** Runs the entrants on a model. They take turns, so that a change in the machine's speed meets them all. */
public final class Contest {
    /** A solve this long has warmed itself up, and runs once unless more is asked for. */
    private static final Duration LONG = Duration.ofSeconds(2);

    /** An entrant is warmed up on each model, and for at least this long in all. */
    private static final Duration WARM_UP = Duration.ofMillis(500);

    /** But not more often than this on one model. */
    private static final int MOST_WARM_UPS = 20;

    private static final int DEFAULT_REPEATS = 3;

    private final Map<String, Supplier<Solver>> solvers;
    private final Set<Audit.Part> varied;
    private final OptionalInt repeats;
    private final Map<String, Duration> warmedFor = new HashMap<>();

    /** A solver is built for each run, so that a failure to build it is its entrant's alone. */
    public Contest(Map<String, Supplier<Solver>> solvers, Set<Audit.Part> varied, OptionalInt repeats) {
        this.varied = varied;
        this.solvers = solvers;
        this.repeats = repeats;
    }

    public List<Entry> run(Model model) {
        var entries = new ArrayList<Entry>();
        for (String label : solvers.keySet()) {
            var entry = new Entry(model.name(), label, varied);
            int count = 0;
            do {
                solve(entry, model, false);
                entry.solution()
                        .ifPresent(
                                last -> warmedFor.merge(label, last.statistics().solveTime(), Duration::plus));
            } while (isRepeated(entry)
                    && ++count < MOST_WARM_UPS
                    && warmedFor.getOrDefault(label, WARM_UP).compareTo(WARM_UP) < 0);
            entries.add(entry);
        }
        List<Entry> timed = entries.stream().filter(this::isRepeated).toList();
        for (int round = 0; round < repeats.orElse(DEFAULT_REPEATS); round++) {
            for (Entry entry : timed) {
                if (entry.isSolved() && Interruption.wasRequested()) {
                    entry.cancelRuns();
                } else if (entry.isSolved()) {
                    solve(entry, model, true);
                }
            }
        }
        return entries;
    }

    public Solver solverOf(Entry entry) {
        return Objects.requireNonNull(solvers.get(entry.label())).get();
    }

    private boolean isRepeated(Entry entry) {
        return entry.isSolved() && (repeats.isPresent() || entry.seconds() < LONG.toSeconds());
    }

    private void solve(Entry entry, Model model, boolean isTimed) {
        try {
            entry.add(solverOf(entry).solve(model), isTimed);
        } catch (Throwable thrown) {
            entry.fail(Failure.of(thrown));
        }
    }
}

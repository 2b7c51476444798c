package org.centralpath.solver.scenarios;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.core.result.SolutionRecord;
import org.centralpath.core.result.WarmStartData;
import org.centralpath.core.solve.Settings;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.solver.Solver;
import org.centralpath.solver.WarmStart;

/**
 * Solves variants of a base model, each from the base's basis. Immutable and safe to share.
 *
 * <pre>{@code
 * Scenarios scenarios = Scenarios.of(solver, solver.solve(plant)).reporting(List.of(doors), List.of(line));
 * scenarios.solve(Scenario.of("overtime", List.of(new Change("rhs", "line", 21)))).objective();
 * }</pre>
 *
 * <p>Each scenario is solved on one thread, under its own time and iteration limits. One that is bad, throws or runs
 * out of memory has an outcome with the cause, and the others go on. A listener or a log is called from several
 * threads.
 *
 * <p>Unless time or memory runs out, the bits of an outcome depend only on the base model, its basis, the solver's
 * settings and the scenario's changes. Threads, other scenarios and the order of the changes do not matter, nor whether
 * the base solution is a serialised copy in another JVM.
 */
public final class Scenarios {
    /** Enough that threads seldom wait for the last solve of a batch, and few enough to hold their outcomes. */
    private static final int BATCH_PER_THREAD = 64;

    private final Solver solver;
    private final Model base;
    private final WarmStart start;

    /** The threads and the cancellation of the user's solver. */
    private final Settings.Control control;

    private final List<Variable> variables;
    private final List<Constraint> constraints;
    private final ScenarioOutcome.Numbers noOptimum;

    private Scenarios(
            Solver solver,
            Model base,
            WarmStart start,
            Settings.Control control,
            List<Variable> variables,
            List<Constraint> constraints) {
        this.solver = solver;
        this.base = base;
        this.start = start;
        this.control = control;
        this.variables = List.copyOf(variables);
        this.constraints = List.copyOf(constraints);
        noOptimum = new ScenarioOutcome.Numbers(
                Double.NaN,
                Vectors.filled(variables.size(), Double.NaN),
                Vectors.filled(constraints.size(), Double.NaN));
    }

    /**
     * Prepares the start from a solution of the base model, whatever its status. That takes one more solve, from the
     * solution's basis and without a time limit; after an optimum with crossover off, it is a cold one.
     *
     * @throws CancellationException if the solver is cancelled or the thread is interrupted
     */
    public static Scenarios of(Solver solver, Solution base) {
        // A time limit would make the basis depend on the clock. A stopped base gets no pivots, as they may be many.
        Solution again = solver.toBuilder()
                .crossover(true)
                .timeLimit(Duration.ofNanos(Long.MAX_VALUE))
                .iterationLimit(base.status().isProved() ? Long.MAX_VALUE : 0)
                .listener(iteration -> true)
                .log(line -> {})
                .build()
                .solve(base.model(), WarmStart.basisOf(asIfSerialized(base)));
        if (again.status() == Status.CANCELLED) {
            throw new CancellationException("the work ended early: cancelled");
        }
        return new Scenarios(
                solver.toBuilder().threads(1).build(),
                base.model(),
                WarmStart.basisOf(again),
                WarmStartData.of(again).orElseThrow().settings().control(),
                List.of(),
                List.of());
    }

    /** A solution without an optimum remembers its last basis, but only in the JVM that solved it. */
    private static Solution asIfSerialized(Solution solution) {
        return solution instanceof SolutionRecord own
                ? new SolutionRecord(own.model(), own.content(), own.statistics(), null)
                : solution;
    }

    /**
     * The same, with outcomes that hold the values of these variables and the duals of these constraints.
     *
     * @throws IllegalArgumentException if one is not the base model's
     */
    public Scenarios reporting(List<Variable> values, List<Constraint> duals) {
        values.forEach(base::indexOf);
        duals.forEach(base::indexOf);
        return new Scenarios(solver, base, start, control, values, duals);
    }

    /** Solves one scenario on the calling thread. */
    public ScenarioOutcome solve(Scenario scenario) {
        return solve(scenario, solver);
    }

    /**
     * Solves scenarios side by side on the solver's threads, and passes on their outcomes in order. It reads only a
     * few dozen scenarios ahead for each thread, so there may be any number. Only the calling thread reads the stream
     * and calls the consumer; an exception from either ends the work.
     *
     * @throws CancellationException if the solver is cancelled or the thread is interrupted; every scenario that
     *     was read has had its outcome by then, with the status cancelled if it was not finished
     */
    public void solveAll(Stream<Scenario> scenarios, Consumer<? super ScenarioOutcome> outcomes) {

        Thread caller = Thread.currentThread();
        var abandoned = new AtomicBoolean();
        BooleanSupplier cancelled = () ->
                abandoned.get() || caller.isInterrupted() || control.cancelled().getAsBoolean();
        Solver single = solver.toBuilder().cancelWhen(cancelled).build();
        Iterator<Scenario> remaining = scenarios.iterator();
        try (var workers = new WorkerPool(control.threads(), control.executor(), () -> {})) {
            while (!cancelled.getAsBoolean()) {
                if (!remaining.hasNext()) {
                    return;
                }
                var batch = new ArrayList<Scenario>();
                while (batch.size() / BATCH_PER_THREAD < workers.count() && remaining.hasNext()) {
                    batch.add(remaining.next());
                }
                new OrderedBatch(batch, outcomes, abandoned)
                        .run(workers, scenario -> cancelled.getAsBoolean() ? skip(scenario) : solve(scenario, single));
            }
        }
        throw new CancellationException("the work ended early: cancelled");
    }

    private ScenarioOutcome skip(Scenario scenario) {
        return new ScenarioOutcome(scenario.name(), Status.CANCELLED, noOptimum, List.of());
    }

    private ScenarioOutcome solve(Scenario scenario, Solver single) {
        try {
            Solution solution = single.solve(scenario.applyTo(base), start);
            var warnings = new ArrayList<>(solution.warnings());
            solution.statistics().fallbacks().forEach(name -> warnings.add("fall-back " + name));
            return new ScenarioOutcome(scenario.name(), solution.status(), numbersOf(solution), warnings);
        } catch (RuntimeException | Error thrown) {
            // What the solve held is garbage by now, so the others can go on even if memory ran out.
            return new ScenarioOutcome(scenario.name(), thrown, noOptimum);
        }
    }

    private ScenarioOutcome.Numbers numbersOf(Solution solution) {
        if (solution.status() != Status.OPTIMAL) {
            return noOptimum;
        }
        return new ScenarioOutcome.Numbers(
                solution.objective(),
                variables.stream().mapToDouble(solution::value).toArray(),
                constraints.stream().mapToDouble(solution::dual).toArray());
    }
}

package org.centralpath.solver;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.core.result.SolutionRecord;
import org.centralpath.core.solve.Settings;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.ipm.CentralPath;
import org.centralpath.solver.method.Method;
import org.centralpath.solver.method.Methods;
import org.centralpath.solver.method.NamedChoices;
import org.centralpath.solver.method.Services;
import org.centralpath.solver.plan.Start;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.Ordering;
import org.centralpath.spi.Preconditioner;

/**
 * Solves linear programs. A solver is immutable and safe to share between threads; the same model and settings give the
 * same bits on one machine, whatever the number of threads.
 *
 * <pre>{@code
 * Solution solution = Solver.builder().timeLimit(Duration.ofSeconds(10)).build().solve(model);
 * }</pre>
 *
 * <p>A limit, a cancellation or numerical trouble is a {@link org.centralpath.Status}, not an exception. An exception
 * from a listener, a log or a plug-in reaches the caller unchanged, and leaves no thread running.
 */
public final class Solver {
    private final SolverBuilder builder;
    private final Method method;
    private final Settings settings;
    private final NamedChoices named;

    Solver(SolverBuilder builder, Method method, Settings settings, NamedChoices named) {
        this.named = named;
        this.builder = builder;
        this.method = method;
        this.settings = settings;
    }

    /** A solver with the default settings. */
    public static Solver create() {
        return builder().build();
    }

    /** Starts from the default settings. */
    public static SolverBuilder builder() {
        return new SolverBuilder();
    }

    /** Starts from this solver's settings. */
    public SolverBuilder toBuilder() {
        return new SolverBuilder(builder);
    }

    Settings settings() {
        return settings;
    }

    /**
     * Solves a model. An optimal, infeasible or unbounded status has been proved on the model as given. Interrupting
     * the calling thread ends the solve as cancelled, and the thread stays interrupted.
     *
     * @throws org.centralpath.InsufficientHeapException if the backend's factor cannot fit
     */
    public Solution solve(Model model) {
        return solve(model, new Start.Cold());
    }

    /**
     * Solves a model as {@link #solve(Model)} does, but from a start.
     *
     * @throws IllegalArgumentException if the start is {@linkplain WarmStart#of a basis} that does not fit the model
     */
    public Solution solve(Model model, WarmStart start) {
        return solve(model, start.on(model));
    }

    /**
     * A solver for this model and for the changes that you make to it, with these settings.
     *
     * @throws IllegalArgumentException if the model has several objectives
     */
    public IncrementalSolver incremental(Model model) {
        return new IncrementalSolver(this, model);
    }

    Solution solve(Model model, Start start) {
        if (model.objectiveCount() > 1 && !settings.crossover() && !method.isSimplex()) {
            return ((SolutionRecord) toBuilder().crossover(true).build().solve(model, start))
                    .withWarning("crossover was on, since objectives in order of priority need a basis");
        }
        try (var resources = new SolveResources(settings, Optional.of(model))) {
            var warnings = new SolveWarnings(named, method, resources);
            BiFunction<Model, Start, Solution> single =
                    (stage, from) -> new Pipeline(stage, method, resources, warnings).solve(from);
            return model.objectiveCount() == 1
                    ? single.apply(model, start)
                    : new Priorities(model, resources, single).solve(start);
        }
    }

    /**
     * Solves many models side by side, each on one of the threads and under its own time limit. An exception in one
     * solve does not end the others. A listener or a log is called from several threads.
     *
     * @return the outcomes, in the order of the models
     */
    public List<Outcome> solveAll(List<Model> models) {
        List<Model> all = List.copyOf(models);
        Settings.Control control = settings.control();
        Thread caller = Thread.currentThread();
        Solver single = toBuilder()
                .threads(1)
                .cancelWhen(() -> caller.isInterrupted() || control.cancelled().getAsBoolean())
                .build();
        Outcome[] outcomes = new Outcome[all.size()];
        try (var workers = new WorkerPool(control.threads(), control.executor(), () -> {})) {
            workers.run(outcomes.length, (k, worker) -> outcomes[k] = Outcome.of(() -> single.solve(all.get(k))));
        }
        return List.of(outcomes);
    }

    /**
     * Megiddo's crossover as a step of its own: anyone's optimal values and duals go in, and an optimal basis comes
     * out. A pair that is not quite optimal only costs more pivots.
     *
     * @throws IllegalArgumentException if an array has the wrong length or an entry that is not finite
     */
    public Solution crossover(Model model, double[] values, double[] duals) {
        Candidate pair = Candidate.pair(model, values, duals);
        if (!Double.isFinite(Vectors.maxNorm(values) + Vectors.maxNorm(duals))) {
            throw new IllegalArgumentException("the values and duals for crossover must be finite");
        }
        return toBuilder().crossover(true).build().solve(model, new Start.FromPair(pair));
    }

    /**
     * Finds out why a solution is infeasible or unbounded; for any other, the explanation is empty. The time limit
     * starts afresh, and the listener hears nothing of this work. The relaxation has the {@linkplain
     * Explanation#defaultWeight default weights}.
     *
     * @throws IllegalArgumentException if the solution has a ray that proves nothing about its model
     */
    public Explanation explain(Solution solution) {
        return explain(solution, Explanation::defaultWeight);
    }

    /**
     * As {@link #explain(Solution)}, with the relaxation of least weighted size.
     *
     * @param weights for each finite bound, what it costs to move it by one: a positive number, {@link
     *     Explanation#LAST_RESORT} or {@link Explanation#PROTECTED}
     * @throws IllegalArgumentException also if a weight is not positive
     */
    public Explanation explain(Solution solution, ToDoubleFunction<Explanation.Bound> weights) {
        Objects.requireNonNull(weights, "weights");
        try (var resources =
                new SolveResources(toBuilder().crossover(true).withoutListener().build().settings)) {
            return new Explainer(solution, method, resources, weights).explain();
        }
    }

    /**
     * The values of the point of the central path at which each slack times its multiplier is {@code mu}. As {@code mu}
     * vanishes, the point tends to the analytic centre of the optimal face.
     *
     * @return empty if the path does not exist, as when the model or its dual has no interior
     * @throws IllegalArgumentException if {@code mu} is not positive and finite
     * @throws java.util.concurrent.CancellationException if the time is up, or the work is cancelled
     */
    public Optional<double[]> centralPoint(Model model, double mu) {
        if (!(mu > 0 && Double.isFinite(mu))) {
            throw new IllegalArgumentException("mu must be positive and finite, but is " + mu);
        }
        try (var resources = new SolveResources(settings)) {
            return resources.limits.runToEnd(
                    () -> CentralPath.valuesAt(Lp.of(model), mu, settings.tolerance(), resources.kktSolvers));
        }
    }

    /** The names that {@link SolverBuilder#method(String)} takes: the modern methods, the classical ones, plug-ins. */
    public static List<String> methods() {
        return Methods.names();
    }

    /** The backends that can be found here, in the order of their names, whether or not they can run. */
    public static List<KktBackend> backends() {
        return Services.all(KktBackend.class);
    }

    /** The orderings that can be found here, in the order of their names, whether or not they can run. */
    public static List<Ordering> orderings() {
        return Services.all(Ordering.class);
    }

    /** The dense kernels that can be found here, in the order of their names, whether or not they can run. */
    public static List<DenseKernel> denseKernels() {
        return Services.all(DenseKernel.class);
    }

    /** The preconditioners that can be found here, in the order of their names, whether or not they can run. */
    public static List<Preconditioner> preconditioners() {
        return Services.all(Preconditioner.class);
    }
}

package org.centralpath.solver;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.centralpath.Basis;
import org.centralpath.Listener;
import org.centralpath.Model;
import org.centralpath.PresolveRule;
import org.centralpath.Solution;
import org.centralpath.internal.Answer;
import org.centralpath.internal.Choices;
import org.centralpath.internal.Lp;
import org.centralpath.internal.Method;
import org.centralpath.internal.Options;
import org.centralpath.internal.Places;
import org.centralpath.internal.Run;
import org.centralpath.internal.Stopped;
import org.centralpath.internal.Team;
import org.centralpath.internal.Vectors;
import org.centralpath.ipm.CentralPath;
import org.centralpath.ipm.Scaling;
import org.centralpath.ipm.classical.ClassicalMethods;
import org.centralpath.kernels.backend.AutoBackend;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.InteriorMethod;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.Ordering;
import org.centralpath.spi.Preconditioner;
import org.centralpath.spi.Service;

/**
 * Solves linear programs. A solver is immutable and safe to share between threads; the same model and settings give the
 * same bits on one machine, whatever the number of threads.
 *
 * <pre>{@code
 * Solution solution = Solver.builder().timeLimit(Duration.ofSeconds(10)).build().solve(model);
 * }</pre>
 */
public final class Solver {
    private static final System.Logger LOG = System.getLogger(Solver.class.getName());

    private final Options options;

    private Solver(Options options) {
        this.options = options;
    }

    /** A solver with the default settings. */
    public static Solver create() {
        return builder().build();
    }

    Options options() {
        return options;
    }

    public static Builder builder() {
        return new Builder();
    }

    /**
     * Solves a model. An optimal, infeasible or unbounded status has been proved on the model as given. Interrupting
     * the calling thread ends the solve as cancelled.
     */
    public Solution solve(Model model) {
        return solve(model, Attempts::fromScratch);
    }

    /**
     * Solves a model by the simplex method from a basis, without presolve.
     *
     * @throws IllegalArgumentException if the basis does not fit the model
     */
    public Solution solve(Model model, Basis start) {
        start.requireFits(model);
        return solve(model, attempts -> attempts.fromBasis(Places.of(start)));
    }

    /** Solves a model from what an earlier solution offers. */
    public Solution solve(Model model, WarmStart start) {
        return solve(model, attempts -> start.solve(model, attempts));
    }

    /**
     * Solves many models side by side, each on one of the threads and under its own time limit. An exception in one
     * solve does not end the others. A listener or a log is called from several threads.
     *
     * @return the outcomes, in the order of the models
     */
    public List<Outcome> solveAll(List<Model> models) {
        List<Model> all = List.copyOf(models);
        Options.Control control = options.control();
        Thread caller = Thread.currentThread();
        var single = new Solver(options.with(control.alone(
                () -> caller.isInterrupted() || control.cancelled().getAsBoolean())));
        Outcome[] outcomes = new Outcome[all.size()];
        try (var team = new Team(control.threads(), control.executor(), () -> false)) {
            team.run(outcomes.length, (k, worker) -> outcomes[k] = Outcome.of(() -> single.solve(all.get(k))));
        }
        return List.of(outcomes);
    }

    /** Solves a model and, if it has no optimum, finds out why. The explanation has a time limit of its own. */
    public Explanation explain(Model model) {
        Solution solution = solve(model);
        try (var run = new Run(options.withCrossover(), 1)) {
            return new Explainer(model, run).explain(solution);
        }
    }

    /** The backends that can be found here, by name, whether or not they can run. */
    public static List<KktBackend> backends() {
        return Services.all(KktBackend.class);
    }

    /** The names of the methods: the four that are built for speed, the classical ones, and any plug-ins. */
    public static List<String> methods() {
        return Stream.concat(
                        Stream.of(Method.values()).map(method -> method.name().toLowerCase(Locale.ROOT)),
                        otherMethods().map(Service::name))
                .toList();
    }

    private static Stream<InteriorMethod> otherMethods() {
        return Stream.concat(ClassicalMethods.all().stream(), Services.all(InteriorMethod.class).stream());
    }

    /**
     * The values of the point of the central path at which each slack times its multiplier is {@code mu}. As {@code mu}
     * vanishes, the point tends to the analytic centre of the optimal face.
     *
     * @return empty if the path does not exist, as when the model or its dual has no interior, or a limit is reached
     */
    public Optional<double[]> centralPoint(Model model, double mu) {
        if (!(mu > 0 && Double.isFinite(mu))) {
            throw new IllegalArgumentException("mu must be positive and finite, but is " + mu);
        }
        var scaling = new Scaling(Lp.of(model));
        if (scaling.scaled().crossedVariable().isPresent()) {
            return Optional.empty();
        }
        try (var run = new Run(options, Lp.sign(model))) {
            return CentralPath.at(scaling.scaled(), mu, run)
                    .map(point -> scaling.unscale(point).x());
        } catch (Stopped stopped) {
            return Optional.empty();
        }
    }

    private Solution solve(Model model, Function<Attempts, Answer> first) {
        try (var run = new Run(options, Lp.sign(model))) {
            return new Pipeline(model, run).solve(first);
        }
    }

    /**
     * Megiddo's crossover as a step of its own: anyone's optimal values and duals go in, and an optimal basis comes
     * out. A pair that is not quite optimal only costs more pivots.
     *
     * @throws IllegalArgumentException if an array has the wrong length or an entry that is not finite
     */
    public Solution crossover(Model model, double[] values, double[] duals) {
        Answer pair = Answer.pair(model, values, duals);
        if (!Double.isFinite(Vectors.maxNorm(values) + Vectors.maxNorm(duals))) {
            throw new IllegalArgumentException("the values and duals for crossover must be finite");
        }
        return new Solver(options.withCrossover()).solve(model, attempts -> attempts.fromPair(pair));
    }

    /** The settings of a solver. Each is checked where it is given. */
    public static final class Builder {
        private Method method = Method.AUTO;
        private Optional<InteriorMethod> otherMethod = Optional.empty();
        private KktBackend backend = new AutoBackend();
        private Optional<Ordering> ordering = Optional.empty();
        private Optional<DenseKernel> denseKernel = Optional.empty();
        private Optional<Preconditioner> preconditioner = Optional.empty();
        private boolean presolve = true;
        private final Set<PresolveRule> rules = EnumSet.complementOf(EnumSet.of(PresolveRule.SPLIT_DENSE_COLUMNS));
        private boolean strictComplementarity;
        private boolean crossover = true;
        private double tolerance = Options.DEFAULT_TOLERANCE;
        private OptionalInt correctors = OptionalInt.empty();
        private int threads = Runtime.getRuntime().availableProcessors();
        private Duration timeLimit = Duration.ofSeconds(Long.MAX_VALUE);
        private long iterationLimit = Long.MAX_VALUE;
        private Optional<Executor> executor = Optional.empty();
        private BooleanSupplier cancelled = () -> false;
        private Optional<Listener> listener = Optional.empty();
        private Optional<Consumer<String>> log = Optional.empty();

        private Builder() {}

        /** The algorithm, by one of the names of {@link #methods}. The default is {@code auto}. */
        public Builder method(String name) {
            for (Method builtIn : Method.values()) {
                if (builtIn.name().toLowerCase(Locale.ROOT).equals(name)) {
                    method = builtIn;
                    otherMethod = Optional.empty();
                    return this;
                }
            }
            return method(otherMethods()
                    .filter(other -> other.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> Choices.unknown("method", name, methods())));
        }

        /** A method of one's own. If it fails, no other takes over. */
        public Builder method(InteriorMethod newMethod) {
            otherMethod = Optional.of(Services.available("method", newMethod));
            method = Method.MEHROTRA;
            return this;
        }

        /** The backend that solves the Newton systems, by name. The default is {@code auto}. */
        public Builder backend(String name) {
            return backend(Services.named(KktBackend.class, "backend", name));
        }

        public Builder backend(KktBackend newBackend) {
            backend = Services.available("backend", newBackend);
            return this;
        }

        /** The fill-reducing ordering, by name. By default the backend tries those that may repay their time. */
        public Builder ordering(String name) {
            return ordering(Services.named(Ordering.class, "ordering", name));
        }

        public Builder ordering(Ordering newOrdering) {
            ordering = Optional.of(Services.available("ordering", newOrdering));
            return this;
        }

        /** The dense kernel, by name. By default it is {@code plain} until {@code vector} has warmed up. */
        public Builder denseKernel(String name) {
            return denseKernel(Services.named(DenseKernel.class, "dense kernel", name));
        }

        public Builder denseKernel(DenseKernel newKernel) {
            denseKernel = Optional.of(Services.available("dense kernel", newKernel));
            return this;
        }

        /** The preconditioner of an iterative backend, by name. The default is {@code auto}. */
        public Builder preconditioner(String name) {
            return preconditioner(Services.named(Preconditioner.class, "preconditioner", name));
        }

        public Builder preconditioner(Preconditioner newPreconditioner) {
            preconditioner = Optional.of(Services.available("preconditioner", newPreconditioner));
            return this;
        }

        /** Whether to reduce the model first. On by default. */
        public Builder presolve(boolean on) {
            presolve = on;
            return this;
        }

        /** Switches one rule of presolve. All but {@link PresolveRule#SPLIT_DENSE_COLUMNS} are on by default. */
        public Builder presolveRule(PresolveRule rule, boolean on) {
            if (on) {
                rules.add(rule);
            } else {
                rules.remove(rule);
            }
            return this;
        }

        /** Keeps presolve from choosing among several optima, for users of the interior solution. Off by default. */
        public Builder strictComplementarity(boolean on) {
            strictComplementarity = on;
            return this;
        }

        /** Whether to go on from the interior solution to a vertex and its basis. On by default. */
        public Builder crossover(boolean on) {
            crossover = on;
            return this;
        }

        /** The relative residuals and gap to aim at, from 1e-14 to 1e-2; the default is 1e-8. */
        public Builder tolerance(double newTolerance) {
            tolerance = Options.checkedTolerance(newTolerance);
            return this;
        }

        /** The most centrality correctors in an iteration. By default the cost of the factorisation decides. */
        public Builder correctors(int count) {
            requireAtLeast(0, count, "the number of correctors");
            correctors = OptionalInt.of(count);
            return this;
        }

        /** The threads for one solve, the caller's included. The default is the number of processors. */
        public Builder threads(int count) {
            requireAtLeast(1, count, "the number of threads");
            threads = count;
            return this;
        }

        /**
         * Where the threads beyond the caller's come from. Each is one task that lasts as long as the solve; one that
         * starts late or never only slows it. By default a solve starts its own threads, and ends them.
         */
        public Builder executor(Executor newExecutor) {
            executor = Optional.of(newExecutor);
            return this;
        }

        /** Ends a solve as cancelled once this is true. It is asked often, and from any of the solve's threads. */
        public Builder cancelWhen(BooleanSupplier condition) {
            cancelled = Objects.requireNonNull(condition, "condition");
            return this;
        }

        public Builder listener(Listener newListener) {
            listener = Optional.of(newListener);
            return this;
        }

        /** The time after which a solve ends with the best point so far. */
        public Builder timeLimit(Duration limit) {
            if (limit.isNegative()) {
                throw new IllegalArgumentException("the time limit must not be negative, but is " + limit);
            }
            timeLimit = limit;
            return this;
        }

        /** A limit on interior-point and simplex iterations together. */
        public Builder iterationLimit(long limit) {
            requireAtLeast(0, limit, "the iteration limit");
            iterationLimit = limit;
            return this;
        }

        /** Receives the log line by line. By default it goes to {@link System.Logger} at the level {@code DEBUG}. */
        public Builder log(Consumer<String> lines) {
            log = Optional.of(lines);
            return this;
        }

        private static void requireAtLeast(long least, long value, String what) {
            if (value < least) {
                throw new IllegalArgumentException(what + " must be at least " + least + ", but is " + value);
            }
        }

        public Solver build() {
            Set<PresolveRule> active = EnumSet.noneOf(PresolveRule.class);
            rules.stream()
                    .filter(rule -> presolve && (rule.keepsStrictComplementarity() || !strictComplementarity))
                    .forEach(active::add);
            Optional<Consumer<String>> lines = log.isEmpty() && LOG.isLoggable(System.Logger.Level.DEBUG)
                    ? Optional.of(line -> LOG.log(System.Logger.Level.DEBUG, line))
                    : log;
            var algebra = new Options.Algebra(backend, ordering, denseKernel, preconditioner);
            var control = new Options.Control(threads, executor, timeLimit, iterationLimit, cancelled, listener, lines);
            return new Solver(new Options(
                    method,
                    otherMethod,
                    algebra,
                    active,
                    strictComplementarity,
                    crossover,
                    tolerance,
                    correctors,
                    control));
        }
    }
}

package org.centralpath.solver;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.centralpath.Listener;
import org.centralpath.PresolveRule;
import org.centralpath.core.algebra.AlgebraChoice;
import org.centralpath.core.algebra.Faults;
import org.centralpath.core.control.Audit;
import org.centralpath.core.control.Log;
import org.centralpath.core.solve.Settings;
import org.centralpath.internal.proof.Proof;
import org.centralpath.kernels.backend.AutoBackend;
import org.centralpath.solver.method.Method;
import org.centralpath.solver.method.Methods;
import org.centralpath.solver.method.NamedChoices;
import org.centralpath.solver.method.Services;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.InteriorMethod;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.Options;
import org.centralpath.spi.Ordering;
import org.centralpath.spi.Preconditioner;

/**
 * The settings of a {@link Solver}. Not safe to share between threads.
 *
 * <p>Each is checked where it is given: a number out of range, an unknown name or a piece that cannot run here is
 * refused with an {@link IllegalArgumentException} that says why. Names are looked up with {@link
 * java.util.ServiceLoader}, in this library's class loader and in the thread's.
 */
public final class SolverBuilder {
    private Method method = Methods.AUTO;
    private Optional<KktBackend> backend = Optional.empty();
    private final Map<String, String> methodOptions = new TreeMap<>();
    private final Map<String, String> backendOptions = new TreeMap<>();
    private Optional<Ordering> ordering = Optional.empty();
    private Optional<DenseKernel> denseKernel = Optional.empty();
    private Optional<Preconditioner> preconditioner = Optional.empty();
    private Optional<Boolean> presolve = Optional.empty();
    private final Set<PresolveRule> rules = EnumSet.complementOf(EnumSet.of(PresolveRule.SPLIT_DENSE_COLUMNS));
    private final Set<PresolveRule> namedRules = EnumSet.noneOf(PresolveRule.class);
    private boolean strictComplementarity;
    private boolean crossover = true;
    private boolean fallbacks = true;
    private boolean keepNoise;
    private boolean verbose;
    private Optional<UnaryOperator<KktBackend>> decoration = Optional.empty();
    private double tolerance = Proof.DEFAULT_TOLERANCE;
    private OptionalInt correctors = OptionalInt.empty();
    private int threads = Runtime.getRuntime().availableProcessors();
    private Duration timeLimit = Duration.ofSeconds(Long.MAX_VALUE);
    private long iterationLimit = Long.MAX_VALUE;
    private Optional<Executor> executor = Optional.empty();
    private BooleanSupplier cancelled = () -> false;
    private Optional<Listener> listener = Optional.empty();
    private Optional<Consumer<String>> log = Optional.empty();

    SolverBuilder() {}

    SolverBuilder(SolverBuilder other) {
        method = other.method;
        fallbacks = other.fallbacks;
        keepNoise = other.keepNoise;
        verbose = other.verbose;
        decoration = other.decoration;
        backend = other.backend;
        ordering = other.ordering;
        denseKernel = other.denseKernel;
        preconditioner = other.preconditioner;
        presolve = other.presolve;
        strictComplementarity = other.strictComplementarity;
        crossover = other.crossover;
        tolerance = other.tolerance;
        correctors = other.correctors;
        threads = other.threads;
        timeLimit = other.timeLimit;
        iterationLimit = other.iterationLimit;
        executor = other.executor;
        cancelled = other.cancelled;
        listener = other.listener;
        log = other.log;
        methodOptions.putAll(other.methodOptions);
        backendOptions.putAll(other.backendOptions);
        namedRules.addAll(other.namedRules);
        rules.clear();
        rules.addAll(other.rules);
    }

    /** The algorithm, by one of the names of {@link Solver#methods}. The default is {@code auto}. */
    public SolverBuilder method(String name) {
        method = Methods.named(name);
        return this;
    }

    /** A method of one's own. If it fails, no other takes over. */
    public SolverBuilder method(InteriorMethod newMethod) {
        method = Methods.of(newMethod);
        return this;
    }

    /** A setting of the method, such as {@code order} for {@code hopdm}. {@link #build} refuses one that it lacks. */
    public SolverBuilder methodOption(String name, String value) {
        methodOptions.put(name, Objects.requireNonNull(value, "value"));
        return this;
    }

    /**
     * A setting of the backend, such as {@code lost-pivots} for {@code cholesky}. {@link #build} refuses one that it
     * lacks.
     */
    public SolverBuilder backendOption(String name, String value) {
        backendOptions.put(name, Objects.requireNonNull(value, "value"));
        return this;
    }

    /** The backend that solves the Newton systems, by name. The default is the method's own, or else {@code auto}. */
    public SolverBuilder backend(String name) {
        return backend(Services.named(KktBackend.class, "backend", name));
    }

    /** A backend of one's own. */
    public SolverBuilder backend(KktBackend newBackend) {
        backend = Optional.of(Services.available("backend", newBackend));
        return this;
    }

    /** The fill-reducing ordering, by name. By default the backend tries those that may repay their time. */
    public SolverBuilder ordering(String name) {
        return ordering(Services.named(Ordering.class, "ordering", name));
    }

    /** An ordering of one's own. */
    public SolverBuilder ordering(Ordering newOrdering) {
        ordering = Optional.of(Services.available("ordering", newOrdering));
        return this;
    }

    /** The dense kernel, by name. By default it is {@code plain} until {@code vector} has warmed up. */
    public SolverBuilder denseKernel(String name) {
        return denseKernel(Services.named(DenseKernel.class, "dense kernel", name));
    }

    /** A dense kernel of one's own. */
    public SolverBuilder denseKernel(DenseKernel newKernel) {
        denseKernel = Optional.of(Services.available("dense kernel", newKernel));
        return this;
    }

    /** The preconditioner of an iterative backend, by name. The default is {@code auto}. */
    public SolverBuilder preconditioner(String name) {
        return preconditioner(Services.named(Preconditioner.class, "preconditioner", name));
    }

    /** A preconditioner of one's own. */
    public SolverBuilder preconditioner(Preconditioner newPreconditioner) {
        preconditioner = Optional.of(Services.available("preconditioner", newPreconditioner));
        return this;
    }

    /**
     * Whether to reduce the model first. By default it is reduced, unless it is so tiny that {@code auto} solves it at
     * once.
     */
    public SolverBuilder presolve(boolean on) {
        presolve = Optional.of(on);
        return this;
    }

    /** Switches one rule of presolve. All but {@link PresolveRule#SPLIT_DENSE_COLUMNS} are on by default. */
    public SolverBuilder presolveRule(PresolveRule rule, boolean on) {
        if (on) {
            rules.add(rule);
            namedRules.add(rule);
        } else {
            rules.remove(rule);
        }
        return this;
    }

    /** Keeps presolve from choosing among several optima, for users of the interior solution. Off by default. */
    public SolverBuilder strictComplementarity(boolean on) {
        strictComplementarity = on;
        return this;
    }

    /** Whether to go on from the interior solution to a vertex and its basis. On by default. */
    public SolverBuilder crossover(boolean on) {
        crossover = on;
        return this;
    }

    /**
     * Whether the solver may recover when the chosen method and backend give no proof: by more regularisation, another
     * factorisation or method, more pivots, or a fresh start. On by default. When it is off they answer alone, and a
     * failure is numerical trouble. {@link org.centralpath.Statistics#fallbacks} lists what ran.
     */
    public SolverBuilder fallbacks(boolean on) {
        fallbacks = on;
        return this;
    }

    /**
     * Whether to take at face value the coefficients, costs and bounds that look like rounding errors, such
     * as the 6e-17 of a computed cosine. By default a solve first takes them for zero, and the log says so; the
     * proof always has them.
     */
    public SolverBuilder keepNoise(boolean keep) {
        keepNoise = keep;
        return this;
    }

    /** The relative residuals and gap to aim at, from 1e-14 to 1e-2; the default is 1e-8. */
    public SolverBuilder tolerance(double newTolerance) {
        tolerance = Proof.checkedTolerance(newTolerance);
        return this;
    }

    /** The most centrality correctors in an iteration. By default the cost of the factorisation decides. */
    public SolverBuilder correctors(int count) {
        requireAtLeast(0, count, "the number of correctors");
        correctors = OptionalInt.of(count);
        return this;
    }

    /** The threads for one solve, the caller's included. The default is the number of processors. */
    public SolverBuilder threads(int count) {
        requireAtLeast(1, count, "the number of threads");
        threads = count;
        return this;
    }

    /**
     * Where the threads beyond the caller's come from. Each is one task that lasts as long as the solve; one that
     * starts late or never only slows it. By default a solve starts its own threads, and ends them.
     */
    public SolverBuilder executor(Executor newExecutor) {
        executor = Optional.of(newExecutor);
        return this;
    }

    /** Ends a solve as cancelled once this is true. It is asked often, and from any of the solve's threads. */
    public SolverBuilder cancelWhen(BooleanSupplier condition) {
        cancelled = Objects.requireNonNull(condition, "condition");
        return this;
    }

    /** Who hears of phases and iterations, in place of any earlier listener. */
    public SolverBuilder listener(Listener newListener) {
        listener = Optional.of(newListener);
        return this;
    }

    SolverBuilder withoutListener() {
        listener = Optional.empty();
        return this;
    }

    /** The time after which a solve ends with the best point so far. By default there is none. */
    public SolverBuilder timeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("the time limit must not be negative, but is " + limit);
        }
        timeLimit = limit;
        return this;
    }

    /** A limit on interior-point and simplex iterations together. By default there is none. */
    public SolverBuilder iterationLimit(long limit) {
        requireAtLeast(0, limit, "the iteration limit");
        iterationLimit = limit;
        return this;
    }

    /** Receives the log line by line. By default it goes to {@link System.Logger} at the level {@code DEBUG}. */
    public SolverBuilder log(Consumer<String> lines) {
        log = Optional.of(lines);
        return this;
    }

    /**
     * Whether the log shows the {@linkplain org.centralpath.NewtonStep linear algebra} of each iteration. Off by
     * default.
     */
    public SolverBuilder verbose(boolean on) {
        verbose = on;
        return this;
    }

    /** Wraps whichever backend is chosen, with its options set, in another: to watch or to record its systems. */
    public SolverBuilder wrapBackend(UnaryOperator<KktBackend> wrapper) {
        decoration = Optional.of(wrapper);
        return this;
    }

    private static void requireAtLeast(long least, long value, String what) {
        if (value < least) {
            throw new IllegalArgumentException(what + " must be at least " + least + ", but is " + value);
        }
    }

    /** A solver with the settings so far. The builder stays usable, and later calls do not change this solver. */
    public Solver build() {
        Set<PresolveRule> active = EnumSet.noneOf(PresolveRule.class);
        rules.stream()
                .filter(rule -> presolve.orElse(true) && (rule.keepsStrictComplementarity() || !strictComplementarity))
                .filter(rule -> method.wants(rule) || namedRules.contains(rule))
                .forEach(active::add);
        Optional<Consumer<String>> lines = log.isEmpty() && logger().isLoggable(System.Logger.Level.DEBUG)
                ? Optional.of(line -> logger().log(System.Logger.Level.DEBUG, line))
                : log;
        if (method.isSimplex() && !backendOptions.isEmpty()) {
            throw new IllegalArgumentException("the method '" + method.name() + "' has no backend to take the option '"
                    + backendOptions.keySet().iterator().next() + "'");
        }
        Method configured = Options.apply(method, methodOptions, method::withOptions);
        KktBackend chosen = backend.or(() ->
                        configured.preferredBackend().map(name -> Services.named(KktBackend.class, "backend", name)))
                .orElseGet(AutoBackend::new);
        var algebra = new AlgebraChoice(
                Faults.present(
                        Options.apply(chosen, backendOptions, chosen::withOptions),
                        Audit.Part.BACKEND,
                        chosen,
                        "withOptions"),
                ordering,
                denseKernel,
                preconditioner,
                decoration.orElse(UnaryOperator.identity()));
        var control = new Settings.Control(
                threads, executor, timeLimit, iterationLimit, cancelled, listener, new Log(lines, verbose));
        NamedChoices named = namedChoices(chosen);
        return new Solver(
                new SolverBuilder(this),
                configured.given(named),
                new Settings(
                        algebra,
                        active,
                        strictComplementarity,
                        crossover,
                        fallbacks,
                        keepNoise,
                        tolerance,
                        correctors,
                        control),
                named);
    }

    private NamedChoices namedChoices(KktBackend chosen) {
        boolean namesBackend =
                backend.filter(named -> !(named instanceof AutoBackend)).isPresent() || !backendOptions.isEmpty();
        boolean namesPiece =
                Stream.of(ordering, denseKernel, preconditioner, decoration).anyMatch(Optional::isPresent);
        return new NamedChoices(
                method.allowsOtherMethods() || method.isSimplex() ? Optional.empty() : Optional.of(method),
                namesBackend ? Optional.of(chosen) : Optional.empty(),
                namesBackend || namesPiece || correctors.isPresent(),
                presolve.orElse(!namedRules.isEmpty()));
    }

    /** Looked up late, since starting the JDK's logging takes longer than a small solve. */
    private static System.Logger logger() {
        return System.getLogger(Solver.class.getName());
    }
}

package org.centralpath.sensitivity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.centralpath.Constraint;
import org.centralpath.Phase;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.check.SolutionCheck;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.Stopped;
import org.centralpath.core.result.WarmStartData;
import org.centralpath.core.solve.Settings;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.Lp;
import org.centralpath.solver.Solver;
import org.centralpath.solver.WarmStart;
import org.jspecify.annotations.Nullable;

/**
 * The sensitivity of one optimum, for the first objective if there are several. Immutable and safe to share. Each
 * question is answered when it is asked, with the threads, time limit, cancellation and listener of the solver that
 * found the solution. A question that is stopped throws {@link CancellationException}, but for a {@link #report} or the
 * {@link #variability}, which return what they have. A parameter that the model lacks, or that is infinite, is refused
 * with an {@link IllegalArgumentException}. Every answer is checked. In a model too ill-conditioned for that, a slope
 * or a range is reported as unknown, and a curve or the partition throws an {@link IllConditionedException}.
 *
 * <pre>{@code
 * Response.Side more = Sensitivity.of(solution).rhs(line).up();
 * }</pre>
 */
public final class Sensitivity {
    private final Vertex vertex;
    private final Settings settings;
    private final Route route;

    /** Kept from the first question that needs it. Threads that race to find it find the same. */
    private volatile @Nullable InteriorPartition verified;

    private Sensitivity(Vertex vertex, Settings settings, Route route) {
        this.route = route;
        this.vertex = vertex;
        this.settings = settings;
    }

    /**
     * Prepares the analysis. A solution without a basis is first taken to one. One from a file is
     * checked, and solved again from its basis with the default settings; for other settings, pass {@code
     * solver.solve(model, WarmStart.basisOf(saved))} instead.
     *
     * @throws IllegalArgumentException if the solution is not optimal, or only claims to be
     */
    public static Sensitivity of(Solution solution) {
        requireOptimal(solution);
        Optional<WarmStartData> data = WarmStartData.of(solution);
        if (data.isEmpty()) {
            if (!SolutionCheck.of(solution.model()).proves(solution)) {
                throw new IllegalArgumentException("the solution is not proved optimal for model '"
                        + solution.model().name() + "', which may have changed since; solve it again");
            }
            return of(Solver.create().solve(solution.model(), WarmStart.basisOf(solution)));
        }
        Settings settings = data.get().settings();
        return new Sensitivity(
                new Vertex(solution.hasBasis() ? solution : withBasis(solution, settings), settings),
                settings,
                Route.PARAMETRIC);
    }

    private static Solution withBasis(Solution interior, Settings settings) {
        Solution basic = Solver.builder()
                .tolerance(settings.tolerance())
                .keepNoise(settings.keepNoise())
                .timeLimit(settings.control().timeLimit())
                .cancelWhen(settings.control().cancelled())
                .threads(1)
                .build()
                .crossover(interior.model(), interior.values(), interior.duals());
        if (basic.status() == Status.TIME_LIMIT || basic.status() == Status.CANCELLED) {
            throw new CancellationException("the work ended early: " + Spelling.of(basic.status()));
        }
        return requireOptimal(basic);
    }

    private static Solution requireOptimal(Solution solution) {
        if (solution.status() != Status.OPTIMAL) {
            throw new IllegalArgumentException("model '" + solution.model().name()
                    + "' has no optimum to analyse: its status is " + Spelling.of(solution.status()));
        }
        return solution;
    }

    /**
     * The same analysis, with every {@link #response} and {@link #report} found by this route. By {@link Route#FACES},
     * the first of them solves the model again, by the default interior-point method without crossover, and throws an
     * {@link IllConditionedException} if the partition of that solution cannot be verified.
     */
    public Sensitivity withRoute(Route newRoute) {
        return new Sensitivity(vertex, settings, Objects.requireNonNull(newRoute, "route"));
    }

    /** The {@link #response} to the variable's cost. */
    public Response cost(Variable variable) {
        return response(Parameter.cost(variable));
    }

    /** The {@link #response} to the constraint's right-hand side: its true shadow prices. */
    public Response rhs(Constraint constraint) {
        return response(Parameter.rhs(constraint));
    }

    /** The true slopes on either side, and the whole interval on which each holds. */
    public Response response(Parameter parameter) {
        return ask(resources -> {
            var functions = new ValueFunctions(vertex, resources.limits);
            Response response = byRoute(resources).apply(functions, parameter);
            logAuxiliarySides(resources.log, functions);
            return response;
        });
    }

    private static void logAuxiliarySides(Log log, ValueFunctions... functions) {
        int sides = Stream.of(functions)
                .filter(Objects::nonNull)
                .mapToInt(ValueFunctions::auxiliarySides)
                .sum();
        if (sides > 0) {
            log.line(
                    "Sensitivity: the parametric simplex method met ill-conditioned bases; %s went to auxiliary LPs",
                    Spelling.count(sides, "slope"));
        }
    }

    private BiFunction<ValueFunctions, Parameter, Response> byRoute(SolveResources resources) {
        if (route == Route.PARAMETRIC) {
            return ValueFunctions::response;
        }
        InteriorPartition partition =
                Objects.requireNonNullElseGet(verified, () -> InteriorPartition.find(vertex, resources));
        verified = partition;
        var problems = AuxiliaryProblems.of(partition, resources.limits);
        return (functions, parameter) -> functions.response(parameter, problems);
    }

    /** The responses to {@linkplain Parameter#allOf(Model) all parameters}, found in parallel. */
    public Report report() {
        return report(Parameter.allOf(vertex.model));
    }

    /** The responses to these parameters, found in parallel. */
    public Report report(List<Parameter> parameters) {
        return report(parameters, this::byRoute);
    }

    /**
     * Classical ranging: the slope that the solution's basis shows, and the interval on which that basis stays optimal.
     * At a degenerate optimum the interval is often too short or empty, and the slope then wrong; {@link
     * Response#agreesWith} tells where.
     */
    public Report basisRanging(List<Parameter> parameters) {
        return report(parameters, resources -> ValueFunctions::basisRanging);
    }

    private Report report(
            List<Parameter> parameters,
            Function<SolveResources, BiFunction<ValueFunctions, Parameter, Response>> prepare) {
        List<Parameter> all = List.copyOf(parameters);
        Response[] responses = new Response[all.size()];
        try (SolveResources resources = begin()) {
            var progress = new ProgressLog(resources, all.size(), "parameter");
            ValueFunctions[] functions = new ValueFunctions[resources.workers.count()];
            try {
                BiFunction<ValueFunctions, Parameter, Response> question = prepare.apply(resources);
                resources.workers.run(all.size(), (k, worker) -> {
                    resources.workers.checkpoint();
                    progress.note(k, worker);
                    functions[worker] = Objects.requireNonNullElseGet(
                            functions[worker], () -> new ValueFunctions(vertex, resources.limits));
                    responses[k] = question.apply(functions[worker], all.get(k));
                });
                logAuxiliarySides(resources.log, functions);
                return new Report(List.of(responses), Optional.empty());
            } catch (Stopped stopped) {
                return new Report(
                        Stream.of(responses).filter(Objects::nonNull).toList(),
                        Optional.of(resources.limits.stopStatus()));
            }
        }
    }

    /** The optimal value for every value of one parameter. */
    public Curve curve(Parameter parameter) {
        return ask(resources -> new ValueFunctions(vertex, resources.limits)
                .curve(Map.of(parameter, 1.0), parameter.valueIn(vertex.model)));
    }

    /**
     * The optimal value as a function of {@code t}, when each parameter changes by {@code t} times its rate.
     *
     * @throws IllegalArgumentException if the direction has both costs and bounds
     */
    public Curve curve(Map<Parameter, Double> rates) {
        return ask(resources -> new ValueFunctions(vertex, resources.limits).curve(rates, 0));
    }

    /** The least and the greatest value of a variable over all optima. */
    public Range range(Variable variable) {
        int j = vertex.model.indexOf(variable);
        return ask(resources -> {
            var ranges = new OptimalRanges(vertex, resources);
            ranges.find(new int[] {j});
            return ranges.range(j).orElseThrow();
        });
    }

    /**
     * The {@link #range} of each of these variables, found in parallel and with far fewer solves than one by one. In a
     * metabolic model this is flux variability analysis at the optimum.
     */
    public Variability variability(List<Variable> variables) {
        List<Variable> all = List.copyOf(variables);
        int[] columns = all.stream().mapToInt(vertex.model::indexOf).toArray();
        try (SolveResources resources = begin()) {
            var ranges = new OptimalRanges(vertex, resources);
            Optional<Status> stoppedBy = Optional.empty();
            try {
                ranges.find(columns);
            } catch (Stopped stopped) {
                stoppedBy = Optional.of(resources.limits.stopStatus());
            }
            var found = new LinkedHashMap<Variable, Range>();
            for (Variable variable : all) {
                ranges.range(vertex.model.indexOf(variable)).ifPresent(range -> found.put(variable, range));
            }
            return new Variability(found, stoppedBy);
        }
    }

    /**
     * Whether the parameter is a right-hand side or a bound that the basic optimum meets exactly. One that is not has
     * zero slope on both sides. This takes no solve, and is false for a cost.
     */
    public boolean isBinding(Parameter parameter) {
        parameter.valueIn(vertex.model);
        int j = Lp.position(vertex.model, parameter.handle());
        double lower = vertex.lp.lower()[j];
        double upper = vertex.lp.upper()[j];
        double x = vertex.basis.value(j);
        return (parameter.movesLower(lower) && x <= lower) || (parameter.movesUpper(upper) && x >= upper);
    }

    /** What holds in every optimum. It is found anew at each call. */
    public Partition partition() {
        if (!vertex.refined) {
            throw new IllConditionedException("the partition", vertex.model);
        }
        return ask(resources -> new Partition(
                this, vertex, OptimalFace.of(vertex, resources.limits, resources.statistics, resources.log)));
    }

    private SolveResources begin() {
        var resources = new SolveResources(settings);
        resources.phases.enter(Phase.SENSITIVITY);
        return resources;
    }

    <T> T ask(Function<SolveResources, T> question) {
        try (SolveResources resources = begin()) {
            return resources.limits.runToEnd(() -> question.apply(resources));
        }
    }
}

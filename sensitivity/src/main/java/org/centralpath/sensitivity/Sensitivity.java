package org.centralpath.sensitivity;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.Phase;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.check.SolutionCheck;
import org.centralpath.internal.Answer;
import org.centralpath.internal.Handover;
import org.centralpath.internal.Options;
import org.centralpath.internal.Run;
import org.centralpath.internal.Spelling;
import org.centralpath.internal.Stopped;
import org.centralpath.solver.Solver;
import org.centralpath.solver.WarmStart;

/**
 * The sensitivity of one optimum. Immutable and safe to share. Each question is answered when it is asked, with the
 * threads, time limit, cancellation and listener of the solver that found the solution. A question that is stopped
 * throws {@link CancellationException}, but for a {@link #report}, which returns what it has. A parameter
 * that the model lacks, or that is infinite, is refused with an {@link IllegalArgumentException}.
 *
 * <pre>{@code
 * Response.Side more = Sensitivity.of(solution).rhs(line).up();
 * }</pre>
 */
public final class Sensitivity {
    private static final long LOG_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Vertex vertex;
    private final Options options;

    private Sensitivity(Vertex vertex, Options options) {
        this.vertex = vertex;
        this.options = options;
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
        Optional<Handover> handover = Handover.of(solution);
        if (handover.isEmpty()) {
            if (!SolutionCheck.of(solution.model()).proves(solution)) {
                throw new IllegalArgumentException("the solution is not proved optimal for model '"
                        + solution.model().name() + "', which may have changed since; solve it again");
            }
            return of(Solver.create().solve(solution.model(), WarmStart.basisOf(solution)));
        }
        Options options = handover.get().options;
        return new Sensitivity(new Vertex(solution.hasBasis() ? solution : withBasis(solution, options)), options);
    }

    private static Solution withBasis(Solution interior, Options options) {
        Solution basic = Solver.builder()
                .tolerance(options.tolerance())
                .timeLimit(options.control().timeLimit())
                .cancelWhen(options.control().cancelled())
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
        return ask(run -> new Walker(vertex, run.workers()).response(parameter));
    }

    /** The responses to {@linkplain Parameter#allOf(Model) all parameters}, found in parallel. */
    public Report report() {
        return report(Parameter.allOf(vertex.model));
    }

    /** The responses to these parameters, found in parallel. */
    public Report report(List<Parameter> parameters) {
        return report(parameters, Walker::response);
    }

    /**
     * Classical ranging: the slope that the solution's basis shows, and the interval on which that basis stays optimal.
     * At a degenerate optimum the interval is often too short or empty, and the slope then wrong; {@link
     * Response#agreesWith} tells where.
     */
    public Report basisRanging(List<Parameter> parameters) {
        return report(parameters, Walker::basisRanging);
    }

    private Report report(List<Parameter> parameters, BiFunction<Walker, Parameter, Response> question) {
        List<Parameter> all = List.copyOf(parameters);
        Response[] responses = new Response[all.size()];
        try (Run run = begin()) {
            long[] nextLine = {LOG_NANOS};
            Walker[] walkers = new Walker[run.workers().count()];
            try {
                run.workers().run(all.size(), (k, worker) -> {
                    run.workers().checkpoint();
                    if (worker == 0 && run.nanos() > nextLine[0]) {
                        nextLine[0] = run.nanos() + LOG_NANOS;
                        run.log("Sensitivity: %,d of %,d parameters", k, all.size());
                    }
                    walkers[worker] =
                            Objects.requireNonNullElseGet(walkers[worker], () -> new Walker(vertex, run.workers()));
                    responses[k] = question.apply(walkers[worker], all.get(k));
                });
                return new Report(List.of(responses), Optional.empty());
            } catch (Stopped stopped) {
                return new Report(
                        Stream.of(responses).filter(Objects::nonNull).toList(), Optional.of(run.overdueStatus()));
            }
        }
    }

    /** The optimal value for every value of one parameter. */
    public Curve curve(Parameter parameter) {
        return ask(run ->
                new Walker(vertex, run.workers()).curve(Map.of(parameter, 1.0), parameter.valueIn(vertex.model)));
    }

    /**
     * The optimal value as a function of {@code t}, when each parameter changes by {@code t} times its rate.
     *
     * @throws IllegalArgumentException if the direction has both costs and bounds
     */
    public Curve curve(Map<Parameter, Double> rates) {
        return ask(run -> new Walker(vertex, run.workers()).curve(rates, 0));
    }

    /** The least and the greatest value of a variable over all optima. */
    public Range range(Variable variable) {
        int j = vertex.model.indexOf(variable);
        return ask(run -> {
            var face = new OptimalFace(vertex, run);
            IntToDoubleFunction extreme = way -> {
                double[] weights = new double[vertex.lp.variables()];
                weights[j] = -way;
                Answer answer = face.minimize(weights);
                return answer.isRay() ? way * POSITIVE_INFINITY : vertex.scaling.unit(j) * answer.x()[j] + 0.0;
            };
            return new Range(extreme.applyAsDouble(-1), extreme.applyAsDouble(1));
        });
    }

    /** What holds in every optimum. It is found anew at each call. */
    public Partition partition() {
        return ask(run -> new Partition(this, vertex, run));
    }

    private Run begin() {
        var run = new Run(options, vertex.sign);
        run.enter(Phase.SENSITIVITY);
        return run;
    }

    <T> T ask(Function<Run, T> question) {
        try (Run run = begin()) {
            return run.completely(() -> question.apply(run));
        }
    }
}

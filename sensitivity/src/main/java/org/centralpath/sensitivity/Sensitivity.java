package org.centralpath.sensitivity;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.Phase;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.internal.Answer;
import org.centralpath.internal.Options;
import org.centralpath.internal.Run;
import org.centralpath.internal.Stopped;
import org.centralpath.internal.Tally;
import org.centralpath.solver.Solver;

/**
 * The sensitivity of one optimum. Immutable and safe to share. Each question is answered when it is asked, with the
 * threads, time limit, cancellation and listener of the solver that found the solution. A question that is stopped
 * throws {@link CancellationException}, but for a {@link #report}, which returns what it has.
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
     * Prepares the analysis; a solution without a basis is first taken to one.
     *
     * @throws IllegalArgumentException if the solution is not optimal
     */
    public static Sensitivity of(Solution solution) {
        Solution basic = solution.status() != Status.OPTIMAL || solution.hasBasis()
                ? solution
                : Solver.builder().threads(1).build().crossover(solution.model(), solution.values(), solution.duals());
        if (basic.status() != Status.OPTIMAL) {
            throw new IllegalArgumentException(
                    "model '" + solution.model().name() + "' has no optimum to analyse: its status is "
                            + basic.status().name().toLowerCase(Locale.ROOT));
        }
        return new Sensitivity(new Vertex(basic), Objects.requireNonNull(((Tally) solution.statistics()).options));
    }

    public Response cost(Variable variable) {
        return response(Parameter.cost(variable));
    }

    public Response rhs(Constraint constraint) {
        return response(Parameter.rhs(constraint));
    }

    /** The true slopes on either side, and the whole interval on which each holds. */
    public Response response(Parameter parameter) {
        return ask(run -> new Walker(vertex, run.workers()).response(parameter));
    }

    /** Every right-hand side, cost and finite bound of the model: the rows' first. */
    public List<Parameter> parameters() {
        Model model = vertex.model;
        return Stream.concat(
                        IntStream.range(0, model.rowCount()).mapToObj(i -> Parameter.allOf(model, model.constraint(i))),
                        IntStream.range(0, model.columnCount())
                                .mapToObj(j -> Parameter.allOf(model, model.variable(j))))
                .flatMap(List::stream)
                .toList();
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
                return new Report(Status.OPTIMAL, List.of(responses));
            } catch (Stopped stopped) {
                return new Report(
                        run.overdueStatus(),
                        Stream.of(responses).filter(Objects::nonNull).toList());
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
                Answer answer = face.minimise(weights);
                return answer.isRay() ? way * POSITIVE_INFINITY : vertex.scaling.unit(j) * answer.x()[j] + 0.0;
            };
            return new Range(extreme.applyAsDouble(-1), extreme.applyAsDouble(1));
        });
    }

    public Partition partition() {
        return ask(run -> new Partition(this, vertex, run));
    }

    private Run begin() {
        var run = new Run(options, vertex.sign);
        run.enter(Phase.SENSITIVITY);
        return run;
    }

    private <T> T ask(Function<Run, T> question) {
        try (Run run = begin()) {
            try {
                return question.apply(run);
            } catch (Stopped stopped) {
                throw new CancellationException("the analysis ended early: "
                        + run.overdueStatus().name().toLowerCase(Locale.ROOT));
            }
        }
    }
}

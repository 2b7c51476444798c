package org.centralpath.exact;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.core.control.Limits;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.control.Stopped;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.core.result.SolutionRecord;
import org.centralpath.core.result.WarmStartData;
import org.centralpath.core.solve.Settings;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.DecimalModel;
import org.centralpath.internal.ExactNumbers;
import org.centralpath.solver.Solver;
import org.centralpath.solver.warm.LastBasis;

/**
 * Takes any solution to the exact answer of its model: an optimum or a ray in fractions, checked with no tolerance.
 *
 * <pre>{@code
 * Solution exact = Exact.solve(solver.solve(model));
 * Rational optimum = exact.certificate().orElseThrow().objective();
 * }</pre>
 *
 * <p>The result has a {@linkplain Solution#certificate certificate}, and its doubles are the nearest to that. Where the
 * exact status is another than the one given, it stands, and a warning says so. If a limit or a cancellation ends the
 * work, or the model has several objectives, the result is the given solution, with a warning and no certificate.
 *
 * <p>The threads, the log and the cancellation are those of the solver that found the solution, and interrupting the
 * calling thread cancels too.
 */
public final class Exact {
    private static final String NOT_EXACT = "the answer is not exact: ";
    private static final Duration UNLIMITED = Duration.ofNanos(Long.MAX_VALUE);

    private final SolutionRecord given;
    private final Model model;
    private final Settings.Control control;
    private final StatisticsCollector statistics;
    private final Limits limits;

    private Exact(Solution solution, Duration timeLimit, long iterationLimit) {
        given = (SolutionRecord) solution;
        model = solution.model();
        control = controlOf(solution);
        var counted = StatisticsCollector.copyOf(solution.statistics());
        statistics = counted;
        limits = new Limits(
                timeLimit, control.cancelled(), () -> counted.iterations + counted.simplexIterations >= iterationLimit);
    }

    /** Works within what the solve has left of its limits. So a solve that was stopped stays as it is. */
    public static Solution solve(Solution solution) {
        Settings.Control control = controlOf(solution);
        var exact = new Exact(
                solution, control.timeLimit().minus(solution.statistics().solveTime()), control.iterationLimit());
        boolean stopped = !solution.status().isProved() && solution.status() != Status.NUMERICAL_TROUBLE;
        return stopped ? exact.notExact("the solve was stopped") : exact.run();
    }

    /**
     * Works under a time limit of its own, and goes on from a solve that was stopped too.
     *
     * @throws IllegalArgumentException if the limit is negative
     */
    public static Solution solve(Solution solution, Duration timeLimit) {
        if (timeLimit.isNegative()) {
            throw new IllegalArgumentException("the time limit must not be negative, but is " + timeLimit);
        }
        return new Exact(solution, timeLimit, Long.MAX_VALUE).run();
    }

    private static Settings.Control controlOf(Solution solution) {
        return WarmStartData.of(solution)
                .map(data -> data.settings().control())
                .orElseGet(() -> new Settings.Control(
                        1, Optional.empty(), UNLIMITED, Long.MAX_VALUE, () -> false, Optional.empty(), Log.NONE));
    }

    private Solution run() {
        if (model.objectiveCount() > 1) {
            return notExact("a certificate proves one objective, and the model has " + model.objectiveCount());
        }
        try {
            return certify(new DecimalModel(model, limits::checkpoint));
        } catch (DecimalModel.AbsurdExponentException absurd) {
            return notExact(String.valueOf(absurd.getMessage()));
        } catch (Stopped stopped) {
            return notExact(
                    "the work ended early: " + Spelling.of(limits.reached().orElse(limits.stopStatus())));
        }
    }

    private Solution certify(DecimalModel decimals) {
        try (var workers = new WorkerPool(control.threads(), control.executor(), limits::checkpoint)) {
            limits.checkpoint();
            var search = new Search(model, limits, statistics, control.log());
            Solution start = given.status() == Status.OPTIMAL && !given.hasBasis() ? withBasis() : given;
            Answer answer = search.from(
                    ExactLp.of(decimals), LastBasis.of(start).orElseThrow().matchedTo(start.model()), start.hasBasis());
            var certification = new Certification(model, decimals, answer, workers);
            ExactNumbers exact = certification.certificate().orElse(null);
            if (exact == null) {
                return notExact("the certificate failed its check, which is a fault in Centralpath");
            }
            control.log()
                    .line(
                            "Exact in %.3fs: %s of refinement, %s",
                            limits.elapsedSeconds(),
                            Spelling.count(search.rounds, "round"),
                            Spelling.count(search.exactPivots, "exact pivot"));
            return solution(answer.status(), certification, exact);
        }
    }

    private Solution withBasis() {
        return Solver.builder()
                .threads(1)
                .cancelWhen(limits::mustStop)
                .build()
                .crossover(model, given.values(), given.duals());
    }

    private Solution solution(Status status, Certification certification, ExactNumbers exact) {
        boolean agrees = status == given.status();
        var warnings = new ArrayList<>(agrees ? given.warnings() : List.of());
        warnings.removeIf(warning -> warning.startsWith(NOT_EXACT));
        if (!agrees) {
            warnings.add("in exact arithmetic the model is " + Spelling.of(status) + "; in doubles the status was "
                    + Spelling.of(given.status()));
        }
        statistics.solveNanos += limits.elapsedNanos();
        // A warm start then takes this solution's own basis, not the one that was given.
        WarmStartData forLater = WarmStartData.of(given)
                .map(data -> new WarmStartData(data.settings(), data.analyses(), data.center(), Optional.empty()))
                .orElse(null);
        OptionalDouble condition = agrees ? given.conditionEstimate() : OptionalDouble.empty();
        return new SolutionRecord(
                model, certification.rounded(exact, condition, warnings), statistics, forLater, exact);
    }

    private Solution notExact(String cause) {
        return new SolutionRecord(
                        model,
                        given.content(),
                        given.statistics(),
                        WarmStartData.of(given).orElse(null))
                .withWarning(NOT_EXACT + cause);
    }
}

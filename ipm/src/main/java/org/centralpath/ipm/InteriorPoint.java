package org.centralpath.ipm;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.centralpath.Status;
import org.centralpath.core.algebra.KktSolverFactory;
import org.centralpath.core.control.IterationReporter;
import org.centralpath.core.control.Limits;
import org.centralpath.core.control.Stopped;
import org.centralpath.core.result.CenteredPoint;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.ipm.newton.AugmentedSystem;
import org.centralpath.ipm.newton.Iterate;
import org.centralpath.ipm.newton.NewtonSystem;
import org.centralpath.ipm.newton.Point;
import org.centralpath.ipm.newton.Stabilization;
import org.centralpath.ipm.newton.StandardForm;

/**
 * One run of the primal-dual interior-point method: it takes {@link PredictorCorrector} steps until the caller accepts
 * a solution or a ray, a limit is reached, or progress ends. What happens after a stall is for the caller to decide.
 */
public final class InteriorPoint implements AutoCloseable {
    /** A safeguard, well above what a convergent run needs. The user's limit is separate. */
    private static final int MAX_ITERATIONS = 300;

    /** An iterate whose relative error as a ray is below this is offered to the caller, whose check decides. */
    private static final double RAY_TOLERANCE = 1e-3;

    /** After a stall, the best point is still offered if its error is within this multiple of the tolerance. */
    private static final double STALL_TOLERANCE_FACTOR = 1e3;

    /**
     * The first iterate with this relative error is kept for warm starts. Later ones are too near the boundary to
     * recover from a change of the data.
     */
    private static final double WARM_START_ERROR = 1e-2;

    /** A second start is this many times as large. Each digit too many costs about one iteration. */
    private static final double ENLARGEMENT = 100;

    /** The most iterations after acceptance, for {@link Termination#isSharp}. Each gains about a digit. */
    private static final int EXTRA_ITERATIONS = 4;

    /**
     * How a run ended.
     *
     * @param candidate what the caller accepted, or else the best point with the reason for stopping
     * @param error the largest relative residual or gap of the best point
     * @param center an early iterate from which a similar problem can be started
     */
    public record Result(Candidate candidate, double error, Optional<CenteredPoint> center) {
        /** The result of a method that keeps neither an error nor an iterate. */
        public static Result of(Candidate candidate) {
            return new Result(candidate, POSITIVE_INFINITY, Optional.empty());
        }
    }

    /**
     * How to step.
     *
     * @param homogeneous whether in the self-dual form of Ye, Todd and Mizuno, whose limit is a solution or a ray
     * @param correctors the most centrality correctors in an iteration; empty to choose by the factorisation's cost
     */
    public record Strategy(boolean homogeneous, OptionalInt correctors, Stabilization stabilization) {}

    private final StandardForm form;
    private final AugmentedSystem system;
    private final Termination termination;
    private final Limits limits;
    private final IterationReporter reporter;
    private final Point best;
    private double bestError = POSITIVE_INFINITY;
    private Optional<CenteredPoint> center = Optional.empty();

    /** Has the backend analyse the problem's matrix, which a limit may end by {@link Stopped}. */
    public InteriorPoint(
            Lp lp, KktSolverFactory kktSolvers, Termination termination, Limits limits, IterationReporter reporter) {
        this.termination = termination;
        this.limits = limits;
        this.reporter = reporter;
        form = new StandardForm(lp, kktSolvers.workers());
        system = new AugmentedSystem(form, kktSolvers);
        system.recordCost();
        best = new Point(form);
        best.t[form.bounds()] = 1;
    }

    /** Iterates from Mehrotra's starting point. */
    public Result solve(Strategy strategy) {
        return run(() -> {
            Point start = StartingPoint.of(form, system);
            if (strategy.homogeneous) {
                start.z[form.bounds()] = form.bounds() == 0 ? 1 : Vectors.dot(start.t, start.z) / form.bounds();
            }
            return iterate(new Iterate(form, start, strategy.homogeneous), strategy, false, !strategy.homogeneous);
        });
    }

    /**
     * Iterates from a stored iterate of a similar problem, never in the homogeneous form.
     *
     * @param stopEarly whether to give up early, for a caller who then starts cold
     */
    public Result solveFrom(CenteredPoint start, Strategy strategy, boolean stopEarly) {
        return run(
                () -> iterate(new Iterate(form, StartingPoint.near(form, start), false), strategy, stopEarly, false));
    }

    private Result run(Supplier<Candidate> iterations) {
        Candidate candidate;
        try {
            candidate = termination.goesOn().getAsBoolean()
                    ? iterations.get()
                    : form.candidate(Status.NUMERICAL_TROUBLE, best);
        } catch (Stopped stopped) {
            candidate = form.candidate(limits.stopStatus(), best);
        }
        system.recordCost();
        return new Result(candidate, bestError, center);
    }

    private Candidate iterate(Iterate iterate, Strategy strategy, boolean stopEarly, boolean mayRestart) {
        double tolerance = termination.tolerance();
        var newton = new NewtonSystem(iterate, system, tolerance);
        int correctors = strategy.correctors.orElse(
                CentralityCorrector.countFor(system.backend().cost(), form));
        var method = new PredictorCorrector(iterate, newton, correctors, strategy.stabilization);
        var stalls = new StallDetector(tolerance, stopEarly);
        var smallStart = new SmallStartDetector();
        reporter.logHeadings();
        for (int count = 0; ; count++) {
            Optional<Candidate> accepted = examine(iterate);
            if (accepted.isPresent()) {
                return accepted.get().isRay() ? accepted.get() : iterateUntilSharp(accepted.get(), iterate, method);
            }
            Optional<Status> limit = limits.reached();
            if (limit.isPresent()) {
                return form.candidate(limit.get(), best);
            }
            if (stalls.hasStalled(iterate) || count == MAX_ITERATIONS) {
                Candidate last = form.candidate(Status.OPTIMAL, best);
                boolean nearEnough = bestError <= STALL_TOLERANCE_FACTOR * tolerance
                        && termination.accepts().test(last);
                return nearEnough ? last : last.withStatus(Status.NUMERICAL_TROUBLE);
            }
            if (!termination.goesOn().getAsBoolean()) {
                return form.candidate(Status.NUMERICAL_TROUBLE, best);
            }
            if (iterate.error() <= tolerance) {
                // The caller refused a point within the tolerance, as its check is row by row: solve more accurately.
                newton.tightenTolerance();
            }
            StepLengths steps = step(method);
            if (mayRestart && smallStart.startWasTooSmall(iterate, steps)) {
                reporter.log().line("The steps stay short; starting again from a larger point");
                Point larger = StartingPoint.of(form, system, ENLARGEMENT);
                return iterate(new Iterate(form, larger, false), strategy, stopEarly, false);
            }
            saveWarmStart(iterate);
        }
    }

    private StepLengths step(PredictorCorrector method) {
        StepLengths steps = method.step();
        reporter.countIteration(steps.primal(), steps.dual(), method.correctorsComputed);
        return steps;
    }

    private void saveWarmStart(Iterate iterate) {
        if (center.isEmpty() && iterate.error() <= WARM_START_ERROR && iterate.mu > 0) {
            double mu = iterate.mu / (iterate.point.tau() * iterate.point.tau());
            center = Optional.of(new CenteredPoint(form.candidate(Status.OPTIMAL, iterate.point), mu));
        }
    }

    private Candidate iterateUntilSharp(Candidate accepted, Iterate iterate, PredictorCorrector method) {
        Candidate pair = accepted;
        for (int extra = 0;
                extra < EXTRA_ITERATIONS
                        && limits.reached().isEmpty()
                        && !termination.isSharp().test(pair);
                extra++) {
            step(method);
            Optional<Candidate> next = examine(iterate).filter(candidate -> !candidate.isRay());
            if (next.isEmpty()) {
                break;
            }
            pair = next.get();
        }
        return pair;
    }

    /** Reports the iterate and keeps it if it is the best. Returns it as a solution or a ray, if the caller accepts. */
    private Optional<Candidate> examine(Iterate iterate) {
        reporter.report(
                iterate.primalObjective(),
                iterate.dualObjective(),
                iterate.primalError(),
                iterate.dualError(),
                iterate.mu,
                () -> form.candidate(Status.OPTIMAL, iterate.point));
        if (iterate.error() < bestError) {
            bestError = iterate.error();
            best.copyFrom(iterate.point);
        }
        var candidates = new ArrayList<Candidate>();
        if (iterate.error() <= termination.tolerance()) {
            candidates.add(form.candidate(Status.OPTIMAL, iterate.point));
        }
        if (iterate.farkasRayError() <= RAY_TOLERANCE) {
            candidates.add(form.farkasRay(iterate.point));
        }
        if (iterate.improvingRayError() <= RAY_TOLERANCE) {
            candidates.add(form.improvingRay(iterate.point));
        }
        return candidates.stream().filter(termination.accepts()).findFirst();
    }

    @Override
    public void close() {
        system.close();
    }
}

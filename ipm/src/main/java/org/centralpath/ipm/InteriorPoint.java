package org.centralpath.ipm;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Optional;
import java.util.function.Predicate;
import org.centralpath.KktCost;
import org.centralpath.Phase;
import org.centralpath.Status;
import org.centralpath.internal.Answer;
import org.centralpath.internal.Center;
import org.centralpath.internal.Lp;
import org.centralpath.internal.Method;
import org.centralpath.internal.Run;
import org.centralpath.internal.Stopped;
import org.centralpath.internal.arrays.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Follows the central path with Mehrotra's method and, if that stalls or diverges, in the homogeneous self-dual form,
 * whose limit is a solution or a ray. The caller has the last word on each candidate, since only it can check one on
 * the original model.
 */
public final class InteriorPoint {
    /** Beyond any convergent run; a safeguard, not the user's limit. */
    private static final int MAX_ITERATIONS = 300;

    /** A point this near to a ray is worth the caller's check. */
    private static final double RAY_CANDIDATE = 1e-3;

    /** A best point within this factor of the tolerance is worth the caller's check when progress ends. */
    private static final double NEARLY = 1e3;

    /** The first iterate this near to the optimum is kept: nearer ones cannot absorb a change of the data. */
    private static final double CENTER_ERROR = 1e-2;

    private static final int EXTRA_ITERATIONS = 4;

    private final StandardForm form;
    private final AugmentedSystem system;
    private final Run run;
    private final Predicate<Answer> accept;
    private final Predicate<Answer> sharp;
    private final double tolerance;
    private final Point best;
    private double bestError = POSITIVE_INFINITY;

    private InteriorPoint(
            StandardForm form, AugmentedSystem system, Run run, Predicate<Answer> accept, Predicate<Answer> sharp) {
        this.sharp = sharp;
        this.form = form;
        this.system = system;
        this.run = run;
        this.accept = accept;
        tolerance = run.options().tolerance();
        best = new Point(form);
        best.t[form.bounds()] = 1;
    }

    /**
     * An answer that was accepted, or else the best point reached with the reason for stopping.
     *
     * @param sharp whether an accepted pair is good enough; if not, it gets a few more iterations
     */
    public static Answer solve(
            Lp lp, @Nullable Center start, Run run, Predicate<Answer> accept, Predicate<Answer> sharp) {
        var form = new StandardForm(lp);
        try (var system = new AugmentedSystem(form, run)) {
            return new InteriorPoint(form, system, run, accept, sharp).solve(start);
        } catch (Stopped stopped) {
            return Answer.origin(run.overdueStatus(), lp);
        }
    }

    private Answer solve(@Nullable Center start) {
        KktCost cost = system.record(run);
        run.log(
                "Backend %s: %,d factor nonzeros, %.2e flops",
                run.tally().backend.orElseThrow(), cost.nonzeros(), cost.flops());
        run.enter(Phase.INTERIOR_POINT);
        try {
            return attempt(start);
        } catch (Stopped stopped) {
            return form.answer(run.overdueStatus(), best);
        } finally {
            system.record(run);
        }
    }

    private Answer attempt(@Nullable Center center) {
        Method method = run.options().method();
        if (center != null) {
            Answer answer =
                    follow(new Iterate(form, StartingPoint.near(form, center), false), new Progress(tolerance, true));
            if (answer.status() != Status.NUMERICAL_TROUBLE) {
                return answer;
            }
            run.log("The warm start is poor: starting afresh");
        }
        if (method != Method.HOMOGENEOUS) {
            Answer answer =
                    follow(new Iterate(form, StartingPoint.of(form, system), false), new Progress(tolerance, false));
            if (answer.status() != Status.NUMERICAL_TROUBLE || method == Method.MEHROTRA) {
                return answer;
            }
            run.log("No more progress: changing to the homogeneous self-dual form");
        }
        Point start = StartingPoint.of(form, system);
        start.z[form.bounds()] = form.bounds() == 0 ? 1 : Vectors.dot(start.t, start.z) / form.bounds();
        return follow(new Iterate(form, start, true), new Progress(tolerance, false));
    }

    private Answer follow(Iterate iterate, Progress progress) {
        var newton = new NewtonSystem(iterate, system, tolerance);
        int correctors = run.options()
                .correctors()
                .orElse(CentralityCorrector.countFor(system.backend().cost(), form));
        var method = new PredictorCorrector(iterate, newton, correctors);
        run.logHeadings();
        for (int count = 0; ; count++) {
            report(iterate);
            Optional<Answer> answer = conclusion(iterate);
            if (answer.isPresent()) {
                return answer.get().isRay() ? answer.get() : sharpen(answer.get(), iterate, method);
            }
            Optional<Status> limit = run.limitReached();
            if (limit.isPresent()) {
                return form.answer(limit.get(), best);
            }
            if (progress.hasStalled(iterate) || count == MAX_ITERATIONS) {
                Answer last = form.answer(Status.OPTIMAL, best);
                return bestError <= NEARLY * tolerance && accept.test(last)
                        ? last
                        : last.withStatus(Status.NUMERICAL_TROUBLE);
            }
            if (iterate.error() <= tolerance) {
                // Small beside the norms, but the proof holds each residual against its own terms.
                newton.tighten();
            }
            method.step();
            run.tally().iterations++;
            keepCenter(iterate);
        }
    }

    private void keepCenter(Iterate iterate) {
        if (run.handover().center == null && iterate.error() <= CENTER_ERROR && iterate.mu > 0) {
            double mu = iterate.mu / (iterate.point.tau() * iterate.point.tau());
            run.handover().center = new Center(run.toOriginal(form.answer(Status.OPTIMAL, iterate.point)), mu);
        }
    }

    private Answer sharpen(Answer accepted, Iterate iterate, PredictorCorrector method) {
        Answer answer = accepted;
        for (int extra = 0; extra < EXTRA_ITERATIONS && run.limitReached().isEmpty() && !sharp.test(answer); extra++) {
            method.step();
            run.tally().iterations++;
            report(iterate);
            Optional<Answer> next = conclusion(iterate).filter(candidate -> !candidate.isRay());
            if (next.isEmpty()) {
                break;
            }
            answer = next.get();
        }
        return answer;
    }

    private Optional<Answer> conclusion(Iterate iterate) {
        if (iterate.error() < bestError) {
            bestError = iterate.error();
            best.copyFrom(iterate.point);
        }
        var candidates = new ArrayList<Answer>();
        if (iterate.error() <= tolerance) {
            candidates.add(form.answer(Status.OPTIMAL, iterate.point));
        }
        if (iterate.farkasError() <= RAY_CANDIDATE) {
            candidates.add(form.farkasRay(iterate.point));
        }
        if (iterate.improvingError() <= RAY_CANDIDATE) {
            candidates.add(form.improvingRay(iterate.point));
        }
        return candidates.stream().filter(accept).findFirst();
    }

    private void report(Iterate iterate) {
        run.report(
                iterate.primalObjective(),
                iterate.dualObjective(),
                iterate.primalError(),
                iterate.dualError(),
                iterate.mu,
                () -> form.answer(Status.OPTIMAL, iterate.point));
    }
}

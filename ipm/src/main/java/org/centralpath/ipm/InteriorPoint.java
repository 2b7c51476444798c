package org.centralpath.ipm;

import org.centralpath.internal.Method;

import org.centralpath.internal.Answer;
import java.util.ArrayList;
import org.centralpath.spi.KktCost;
import org.centralpath.internal.Lp;
import java.util.Optional;
import static java.lang.Double.POSITIVE_INFINITY;
import java.util.function.Predicate;
import org.centralpath.internal.Run;
import org.centralpath.Status;
import org.centralpath.internal.Vectors;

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

    private static final int EXTRA_ITERATIONS = 4;

    private final StandardForm form;
    private final AugmentedSystem system;
    private final Run run;
    private final Predicate<Answer> accept;
    private final Predicate<Answer> sharp;
    private final double tolerance;
    private final Point best;
    private double bestError = POSITIVE_INFINITY;

    private InteriorPoint(StandardForm form, AugmentedSystem system, Run run, Predicate<Answer> accept, Predicate<Answer> sharp) {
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
    public static Answer solve(Lp lp, Run run, Predicate<Answer> accept, Predicate<Answer> sharp) {
        var form = new StandardForm(lp);
        try (var system = new AugmentedSystem(form, run)) {
            var method = new InteriorPoint(form, system, run, accept, sharp);
            method.report();
            Answer answer = method.solve();
            run.tally().factor = system.backend().cost();
            system.backend().delegateName().ifPresent(name -> run.tally().backend = Optional.of(name));
            return answer;
        }
    }

    private void report() {
        KktCost cost = system.backend().cost();
        String name = system.backend().delegateName().orElse(run.options().backend().name());
        run.tally().backend = Optional.of(name);
        run.log("Backend %s: %,d factor nonzeros, %.2e flops", name, cost.nonzeros(), cost.flops());
    }

    private Answer solve() {
        Method method = run.options().method();
        if (method != Method.HOMOGENEOUS) {
            Answer answer = follow(new Iterate(form, StartingPoint.of(form, system), false));
            if (answer.status() != Status.NUMERICAL_TROUBLE || method == Method.MEHROTRA) {
                return answer;
            }
            run.log("No more progress: changing to the homogeneous self-dual form");
        }
        Point start = StartingPoint.of(form, system);
        start.z[form.bounds()] = form.bounds() == 0 ? 1 : Vectors.dot(start.t, start.z) / form.bounds();
        return follow(new Iterate(form, start, true));
    }

    private Answer follow(Iterate iterate) {
        var newton = new NewtonSystem(iterate, system, tolerance);
        int correctors = run.options().correctors().orElse(CentralityCorrector.countFor(system.backend().cost(), form));
        var method = new PredictorCorrector(iterate, newton, correctors);
        var progress = new Progress(tolerance);
        run.log("Iter   Primal objective    Dual objective  Primal res  Dual res        Mu   Steps       Time");
        var steps = new Steps(0, 0);
        for (int count = 0; ; count++) {
            log(iterate, steps);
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
                return bestError <= NEARLY * tolerance && accept.test(last) ? last : last.withStatus(Status.NUMERICAL_TROUBLE);
            }
            steps = method.step();
            run.tally().iterations++;
        }
    }

    private Answer sharpen(Answer accepted, Iterate iterate, PredictorCorrector method) {
        Answer answer = accepted;
        for (int extra = 0; extra < EXTRA_ITERATIONS && run.limitReached().isEmpty() && !sharp.test(answer); extra++) {
            Steps steps = method.step();
            run.tally().iterations++;
            log(iterate, steps);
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

    private void log(Iterate iterate, Steps steps) {
        run.log(
                "%4d  %17.9e %17.9e  %10.2e %9.2e %9.2e   %.2f %.2f %6.2fs",
                run.tally().iterations,
                run.objectiveSign() * iterate.primalObjective(),
                run.objectiveSign() * iterate.dualObjective(),
                iterate.primalError(),
                iterate.dualError(),
                iterate.mu,
                steps.primal(),
                steps.dual(),
                run.seconds());
    }
}

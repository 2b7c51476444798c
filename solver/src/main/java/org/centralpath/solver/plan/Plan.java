package org.centralpath.solver.plan;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.centralpath.BasisStatus;
import org.centralpath.Status;
import org.centralpath.core.Scaling;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.proof.Proof;
import org.centralpath.internal.units.Noise;
import org.centralpath.ipm.newton.Stabilization;
import org.centralpath.solver.method.Method;
import org.centralpath.solver.method.Methods;

/**
 * The way to a proved answer:
 *
 * <pre>
 * presolve -&gt; scale -&gt; [ interior point -&gt; crossover | simplex ] -&gt; unscale -&gt; postsolve
 *          -&gt; refinement -&gt; proof
 * </pre>
 *
 * <p>All recovery is in this class. If an attempt has no proof, each step whose condition holds runs in order, until
 * an attempt has one. Every step that runs is logged and recorded, and with fall-backs off none does.
 */
public final class Plan {
    private record Step(Fallback name, Predicate<Attempt> applies, UnaryOperator<Attempt> action) {}

    /** A step within an iteration. Whether it applies is known only by trying it. */
    private record Remedy(Fallback name, Predicate<Stabilization.Remedies> action) {}

    private final Lp written;
    private final boolean lacksNoise;
    private final Scaling natural;
    private final Method method;
    private final double objectiveSign;
    private final SolveResources resources;
    private final Stages stages;

    /**
     * A plan for one problem, to be carried out once.
     *
     * @param written the problem on which the answer must be proved
     * @param noise what is left out of it until the proof
     * @param objectiveSign turns the minimised objective into the model's, for the log
     */
    public Plan(Lp written, Noise noise, Method method, double objectiveSign, SolveResources resources) {
        this(written, noise.count() > 0, new Scaling(noise.without()), method, objectiveSign, resources);
    }

    private Plan(
            Lp written,
            boolean lacksNoise,
            Scaling natural,
            Method method,
            double objectiveSign,
            SolveResources resources) {
        this.lacksNoise = lacksNoise;
        this.written = written;
        this.natural = natural;
        this.method = method;
        this.objectiveSign = objectiveSign;
        this.resources = resources;
        stages = new Stages(natural, objectiveSign, this::stabilize, resources);
    }

    /** A cold solve, in its own units, of a problem that serves another. Its presolve is not part of the statistics. */
    public static Candidate solveAuxiliary(Lp lp, Method method, SolveResources resources) {
        return new Plan(lp, resources.settings.read(lp), method, 1, resources)
                .solve(new Start.Cold())
                .candidate();
    }

    private List<Step> afterFailedAttempt() {
        Predicate<Attempt> stalled = attempt -> attempt.stalledFromColdStart() && method.allowsOtherMethods();

        return List.of(
                new Step(Fallback.HOMOGENEOUS, stalled, attempt -> stages.solveAgain(attempt, Methods.HOMOGENEOUS)),
                new Step(Fallback.SIMPLEX, stalled.or(this::isNearlyOptimal), stages::crossoverFromBestPoint),
                new Step(Fallback.REFINE_BASIS, Attempt::hasUsefulBasis, stages::refineBasis),
                new Step(Fallback.FINISH_BASIS, Attempt::hasUsefulBasis, stages::finishBasis),
                new Step(
                        Fallback.NO_PRESOLVE,
                        attempt -> attempt.origin() == Attempt.Origin.PRESOLVED,
                        attempt -> recover(stages.withoutPresolve(method))),
                new Step(
                        Fallback.COLD_START,
                        attempt -> attempt.origin() == Attempt.Origin.WARM,
                        attempt -> recover(stages.begin(new Start.Cold(), method))));
    }

    /** The method has done its work, but the model as written asks for more digits than its pair has. */
    private boolean isNearlyOptimal(Attempt attempt) {
        return attempt.restored().basis() == null
                && (attempt.claim().status() == Status.OPTIMAL
                        || attempt.stallError().orElse(POSITIVE_INFINITY)
                                <= Proof.ALLOWANCE * resources.settings.tolerance());
    }

    private static List<Remedy> afterInaccurateSolve() {
        return List.of(
                new Remedy(Fallback.MORE_REGULARIZATION, Stabilization.Remedies::raiseRegularization),
                new Remedy(Fallback.STABLER_BACKEND, Stabilization.Remedies::stabilizeBackend));
    }

    public Answer solve(Start start) {
        if (start instanceof Start.Missing missing) {
            resources.statistics.fallbacks.add(Spelling.dashed(Fallback.NO_WARM_START));
            resources.log.line("%s: %s", Fallback.NO_WARM_START.announcement, missing.cause());
        }
        Attempt attempt = recover(stages.begin(start.scaled(natural), method));
        if (attempt.isUnrefinedWarmOptimum() && resources.settings.fallbacks()) {
            announce(Fallback.COLD_START);
            Attempt cold = recover(stages.begin(new Start.Cold(), method));
            attempt = cold.result().proved() ? cold : attempt;
        }
        if (attempt.isMarginal() && resources.settings.fallbacks()) {
            announce(Fallback.CONFIRM_STATUS);
            attempt = stages.confirmStatus(attempt);
        }
        Verification.Result last = attempt.result();
        if (!attempt.isFinal() && resources.settings.fallbacks() && stages.hasNonsingularBasis(attempt)) {
            announce(Fallback.TINY_PIVOTS);
            last = stages.withTinyPivots(attempt);
        }
        Answer answer = answer(last);
        if (!lacksNoise
                || last.candidate().isStopped()
                || new Proof(written, natural.units(), resources.settings.tolerance()).holds(answer.candidate())) {
            return answer;
        }
        return resources.settings.fallbacks()
                ? solveWithNoise(answer)
                : answer(Verification.Result.unproved(last.candidate()));
    }

    private Answer solveWithNoise(Answer without) {
        announce(Fallback.KEEP_NOISE);
        Start start = without.lastBasis()
                .filter(basis -> wantsBasis())
                .<Start>map(Start.FromBasis::new)
                .orElse(new Start.Cold());
        Answer answer = new Plan(written, Noise.none(written), method, objectiveSign, resources).solve(start);
        if (answer.candidate().status() == Status.NUMERICAL_TROUBLE) {
            resources.log.line("Solving it once more, in the units that it has without the noise");
            answer = new Plan(written, false, new Scaling(written, natural.units()), method, objectiveSign, resources)
                    .solve(start);
        }
        Status before = without.candidate().status();
        Status after = answer.candidate().status();
        return before.isProved() && !answer.candidate().isStopped() && before != after
                ? answer.withWarning("the status rests on numbers that look like rounding noise; without them the"
                        + " model is " + Spelling.of(before))
                : answer;
    }

    private boolean wantsBasis() {
        return resources.settings.crossover() || method.isSimplex();
    }

    /** A fall-back may end at a vertex whose numbers are so large that the proof needs its basis. */
    private boolean needsBasis(Candidate proved) {
        return proved.basis() != null && !stages.isProved(proved.withBasis(null));
    }

    private Answer answer(Verification.Result last) {
        Candidate found = last.candidate();
        Optional<BasisStatus[]> lastBasis = Optional.ofNullable(found.basis()).or(stages::lastBasis);
        if (!last.proved()) {
            Status status = found.isStopped() ? found.status() : Status.NUMERICAL_TROUBLE;
            found = found.isRay() ? Candidate.origin(status, natural.problem()) : found.withStatus(status);
        }
        return new Answer(
                stages.published(last.proved() && (wantsBasis() || needsBasis(found)) ? found : found.withBasis(null)),
                natural,
                lacksNoise,
                last.refined().filter(refined -> last.proved()),
                lastBasis,
                stages.center().map(center -> center.restored(natural)),
                stages.presolveSummary(),
                List.of());
    }

    private Attempt recover(Attempt first) {
        if (first.isFinal() || !resources.settings.fallbacks()) {
            return first;
        }
        Attempt attempt = first;
        for (Step step : afterFailedAttempt()) {
            if (!attempt.isFinal() && step.applies.test(attempt)) {
                announce(step.name);
                attempt = step.action.apply(attempt);
            }
        }
        return attempt;
    }

    private boolean stabilize(Stabilization.Remedies remedies) {
        for (Remedy remedy : afterInaccurateSolve()) {
            if (resources.settings.fallbacks() && remedy.action.test(remedies)) {
                announce(remedy.name);
                return true;
            }
        }
        return false;
    }

    private void announce(Fallback step) {
        resources.statistics.fallbacks.add(Spelling.dashed(step));
        resources.log.line("Fall-back %s: %s", Spelling.dashed(step), step.announcement);
    }
}

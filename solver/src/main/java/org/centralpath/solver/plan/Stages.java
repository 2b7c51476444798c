package org.centralpath.solver.plan;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.centralpath.BasisStatus;
import org.centralpath.Phase;
import org.centralpath.PresolveRule;
import org.centralpath.Status;
import org.centralpath.core.Scaling;
import org.centralpath.core.Transformation;
import org.centralpath.core.control.Stopped;
import org.centralpath.core.result.CenteredPoint;
import org.centralpath.core.solve.Settings;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.proof.IndependentColumns;
import org.centralpath.ipm.InteriorPoint;
import org.centralpath.ipm.newton.Stabilization;
import org.centralpath.presolve.Folding;
import org.centralpath.presolve.Presolve;
import org.centralpath.presolve.Presolved;
import org.centralpath.simplex.Bases;
import org.centralpath.simplex.ConstraintMatrix;
import org.centralpath.simplex.IterationBudget;
import org.centralpath.simplex.StoppingRule;
import org.centralpath.simplex.incremental.IncrementalSimplex;
import org.centralpath.solver.method.Method;

/** Runs the stages for a {@link Plan}, and hands each what it needs. Every method ends in a checked {@link Attempt}. */
final class Stages {
    /** Pivot budget per row for a warm start. Past it, a cold solve is usually faster. */
    private static final long WARM_PIVOTS_PER_ROW = 2;

    private static final long LEAST_WARM_PIVOTS = 1000;

    private final Lp lp;
    private final Scaling natural;
    private final ConstraintMatrix matrix;
    private final Transformation whole;
    private final Verification verification;
    private final CrossoverStage crossover;
    private final double objectiveSign;
    private final Stabilization stabilization;
    private final SolveResources resources;
    private final Settings settings;
    private Optional<Presolved.Summary> presolveSummary = Optional.empty();
    private Optional<CenteredPoint> center = Optional.empty();
    private Optional<BasisStatus[]> lastBasis = Optional.empty();

    Stages(Scaling natural, double objectiveSign, Stabilization stabilization, SolveResources resources) {
        this.natural = natural;
        lp = natural.problem();
        matrix = new ConstraintMatrix(lp);
        whole = Transformation.identity(lp);
        this.objectiveSign = objectiveSign;
        this.stabilization = stabilization;
        this.resources = resources;
        settings = resources.settings;
        crossover = new CrossoverStage(resources, objectiveSign * natural.objectiveUnit(), this::provedThrough);
        verification = new Verification(
                natural, matrix, settings.tolerance(), resources.limits, resources.statistics, resources.log);
    }

    Optional<Presolved.Summary> presolveSummary() {
        return presolveSummary;
    }

    Optional<CenteredPoint> center() {
        return center;
    }

    /** The basis at which the simplex method last found a ray, or ended a warm start. */
    Optional<BasisStatus[]> lastBasis() {
        return lastBasis;
    }

    /** A candidate in the model's own units, as its user gets it. */
    Candidate published(Candidate candidate) {
        return verification.published(candidate);
    }

    boolean isProved(Candidate candidate) {
        return verification.proved(candidate).isPresent();
    }

    Attempt begin(Start start, Method method) {

        if (start instanceof Start.FromBasis warm) {
            return fromBasis(warm.statuses());
        }
        if (start instanceof Start.FromPair warm) {
            return crossover(Attempt.Origin.WARM, whole, warm.pair());
        }
        if (start instanceof Start.FromIterate warm) {
            resources.kktSolvers.analyses().putAll(warm.analyses());
            return solveIfNeeded(Attempt.Origin.WARM, whole, method, Optional.of(warm.center()));
        }
        return (method.triesSimplexFirst(lp, settings) ? straightFromSlack() : Optional.<Attempt>empty())
                .orElseGet(() -> settings.presolveRules().isEmpty() ? withoutPresolve(method) : withPresolve(method));
    }

    /** Empty if that leaves any doubt. */
    private Optional<Attempt> straightFromSlack() {
        resources.log.line("The model is tiny: the simplex method goes first, without presolve");
        Attempt attempt = fromBasis(Bases.slack(lp));
        Verification.Result result = attempt.result();
        if (attempt.restored().isStopped()
                || (result.proved()
                        && (result.refined().isPresent() || attempt.restored().isRay()))) {
            return Optional.of(attempt);
        }
        resources.log.line("That gave no refined answer; starting again with presolve");

        return Optional.empty();
    }

    private Attempt withPresolve(Method method) {
        resources.phases.enter(Phase.PRESOLVE);
        Optional<Folding> folding = settings.presolveRules().contains(PresolveRule.FOLDING)
                ? Folding.of(lp, resources.limits::mustStop)
                : Optional.empty();
        Transformation folded =
                folding.map(step -> step.then(new Scaling(step.problem()))).orElse(whole);
        Presolved presolved = Presolve.reduce(
                folded.problem(),
                settings.presolveRules(),
                settings.strictComplementarity(),
                resources.limits::mustStop);
        Presolved.Summary summary = folding.map(presolved.summary()::after).orElse(presolved.summary());
        summary.logTo(resources.log);
        presolveSummary = Optional.of(summary);
        if (presolved.ray().isPresent()) {
            return check(
                    Attempt.Origin.PRESOLVED,
                    folded.then(presolved),
                    presolved.ray().get());
        }
        return summary.reductions().isEmpty()
                ? withoutPresolve(method)
                : solveIfNeeded(Attempt.Origin.PRESOLVED, folded.then(presolved), method, Optional.empty());
    }

    Attempt withoutPresolve(Method method) {
        return solveIfNeeded(Attempt.Origin.WHOLE, whole, method, Optional.empty());
    }

    private Attempt solveIfNeeded(
            Attempt.Origin origin, Transformation reduced, Method method, Optional<CenteredPoint> start) {

        Lp problem = reduced.problem();
        if (resources.limits.mustStop()) {
            return check(origin, reduced, Candidate.origin(resources.limits.stopStatus(), problem));
        }
        if (problem.variables() == 0) {
            boolean basic = settings.crossover() || method.isSimplex();
            return check(
                    origin,
                    reduced,
                    Candidate.origin(Status.OPTIMAL, problem).withBasis(basic ? new BasisStatus[0] : null));
        }
        // What presolve leaves has natural units of its own.
        return solve(
                origin,
                origin == Attempt.Origin.PRESOLVED ? reduced.then(new Scaling(problem)) : reduced,
                method,
                start);
    }

    private Attempt solve(
            Attempt.Origin origin, Transformation transformation, Method method, Optional<CenteredPoint> start) {
        Transformation toModel = natural.then(transformation);
        Consumer<Candidate> keep = vertex ->
                lastBasis = Optional.ofNullable(transformation.restore(vertex).basis());
        InteriorPoint.Result result = method.solve(
                new Method.Task(toModel, provedThrough(transformation), start, stabilization, objectiveSign, keep),
                resources);
        center = center.or(() -> result.center().map(point -> point.restored(transformation)));
        Candidate claim = result.candidate();
        if (method.isSimplex() || claim.isRay() || claim.basis() != null) {
            return check(origin, transformation, claim);
        }
        if (claim.status() == Status.OPTIMAL) {
            if (settings.crossover()) {
                return crossover(origin, transformation, claim);
            }
            boolean stalled = result.error() > settings.tolerance() && Double.isFinite(result.error());
            OptionalDouble stallError = stalled ? OptionalDouble.of(result.error()) : OptionalDouble.empty();
            return new Attempt(
                    origin,
                    transformation,
                    claim,
                    check(origin, transformation, claim).result(),
                    stallError);
        }
        return new Attempt(
                origin,
                transformation,
                claim,
                Verification.Result.unproved(transformation.restore(claim)),
                OptionalDouble.of(result.error()));
    }

    /**
     * Solves the same problem by another interior-point method. If that fails too, the better of their points stays.
     */
    Attempt solveAgain(Attempt stalled, Method method) {
        Attempt next = solve(stalled.origin(), stalled.transformation(), method, Optional.empty());
        if (next.stallError().isEmpty()
                || next.stallError().getAsDouble() < stalled.stallError().orElseThrow()) {
            return next;
        }
        Status status = next.claim().status();
        return new Attempt(
                stalled.origin(),
                stalled.transformation(),
                stalled.claim().withStatus(status),
                Verification.Result.unproved(stalled.restored().withStatus(status)),
                stalled.stallError());
    }

    private Attempt fromBasis(BasisStatus[] start) {
        resources.phases.enter(Phase.SIMPLEX);
        var budget = new IterationBudget(lp, crossover.reporter(whole));
        if (settings.fallbacks()) {
            budget.atMost(LEAST_WARM_PIVOTS + WARM_PIVOTS_PER_ROW * lp.rows());
        }
        var simplex = new IncrementalSimplex(lp, matrix, settings.tolerance(), resources.workers);
        Candidate answer;
        try {
            simplex.load(start);
            simplex.solve(StoppingRule.of(budget, provedThrough(whole)));
            answer = simplex.answer(budget);
            lastBasis = Optional.of(simplex.statuses());
        } catch (Stopped stopped) {
            answer = Candidate.origin(resources.limits.stopStatus(), lp);
            lastBasis = Optional.of(start);
        }
        return check(Attempt.Origin.WARM, whole, answer);
    }

    Attempt crossoverFromBestPoint(Attempt stalled) {
        return crossover(stalled.origin(), stalled.transformation(), stalled.claim());
    }

    /** The interior solution stays, unless a refined basis proves that there is no optimum. */
    Attempt confirmStatus(Attempt marginal) {
        Attempt basic = finishBasis(marginal);
        return basic.result().proved() && basic.restored().isRay() ? basic : marginal;
    }

    boolean hasNonsingularBasis(Attempt attempt) {
        BasisStatus[] basis = attempt.restored().basis();
        return basis != null
                && !attempt.restored().isRay()
                && IndependentColumns.decide(lp, j -> basis[j] == BasisStatus.BASIC)
                        .orElse(false);
    }

    /** The last resort, for a basis that is singular to working precision but not exactly. */
    Verification.Result withTinyPivots(Attempt failed) {
        Candidate claim = failed.restored();
        Verification.Result refined = verification.refineNonsingular(claim);
        if (refined.proved() || refined.candidate().isStopped()) {
            return refined;
        }
        // Refinement may have improved the point without converging.
        return Stream.of(refined.candidate(), claim)
                .filter(point -> !point.isRay())
                .map(point -> verification.check(point.withStatus(Status.OPTIMAL)))
                .filter(Verification.Result::proved)
                .findFirst()
                .orElse(failed.result());
    }

    Attempt refineBasis(Attempt attempt) {
        resources.phases.enter(Phase.CHECK);
        return onWhole(attempt, verification.refine(attempt.restored()));
    }

    /** Crossover on the original problem from the attempt's point, which a singular basis would lose. */
    Attempt finishBasis(Attempt attempt) {
        Candidate claim = crossover.toBasis(whole, attempt.restored());
        resources.phases.enter(Phase.CHECK);
        return onWhole(attempt, claim.basis() == null ? verification.check(claim) : verification.refine(claim));
    }

    private Attempt onWhole(Attempt before, Verification.Result result) {
        return new Attempt(before.origin(), whole, result.candidate(), result, OptionalDouble.empty());
    }

    private Attempt crossover(Attempt.Origin origin, Transformation transformation, Candidate pair) {
        return check(origin, transformation, crossover.toBasis(transformation, pair));
    }

    private Predicate<Candidate> provedThrough(Transformation transformation) {
        return candidate -> isProved(transformation.restore(candidate));
    }

    private Attempt check(Attempt.Origin origin, Transformation transformation, Candidate claim) {
        Candidate restored = crossover.restore(transformation, claim, whole);
        resources.phases.enter(Phase.CHECK);
        return new Attempt(origin, transformation, claim, verification.verify(restored), OptionalDouble.empty());
    }
}

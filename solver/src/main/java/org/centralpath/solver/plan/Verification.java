package org.centralpath.solver.plan;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.centralpath.BasisStatus;
import org.centralpath.Residuals;
import org.centralpath.Status;
import org.centralpath.core.Scaling;
import org.centralpath.core.control.Limits;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.control.Stopped;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.internal.proof.Proof;
import org.centralpath.internal.proof.RayProof;
import org.centralpath.internal.proof.RayRepair;
import org.centralpath.simplex.ConstraintMatrix;
import org.centralpath.simplex.ExtendedBasis;
import org.centralpath.simplex.IterationBudget;
import org.centralpath.simplex.refinement.BasisRefinement;
import org.centralpath.simplex.refinement.Conditioning;

/** The last stage of every attempt: the proof on the original problem, and the refinement that goes with it. */
final class Verification {
    /**
     * What came of a claim.
     *
     * @param candidate if {@code proved}, in the form that has the proof
     * @param refined its basis, if refinement has converged
     */
    record Result(Candidate candidate, boolean proved, Optional<RefinedBasis> refined) {
        static Result unproved(Candidate candidate) {
            return new Result(candidate, false, Optional.empty());
        }
    }

    private final Scaling natural;
    private final Lp lp;
    private final ConstraintMatrix matrix;
    private final Proof proof;

    private final Limits limits;
    private final StatisticsCollector statistics;
    private final Log log;

    Verification(
            Scaling natural,
            ConstraintMatrix matrix,
            double tolerance,
            Limits limits,
            StatisticsCollector statistics,
            Log log) {
        this.natural = natural;
        lp = natural.problem();
        this.matrix = matrix;

        this.limits = limits;
        this.statistics = statistics;
        this.log = log;
        proof = new Proof(natural.original(), natural.units(), tolerance);
    }

    /** The candidate if it holds, or a ray that does once it is repaired. */
    Optional<Candidate> proved(Candidate candidate) {
        Optional<Candidate> repaired = candidate.isRay() ? RayRepair.proved(lp, candidate) : Optional.of(candidate);
        return repaired.filter(claim -> proof.holds(published(claim)));
    }

    /** The very numbers that the user gets, which are those that are proved. */
    Candidate published(Candidate candidate) {
        Candidate own = natural.restore(candidate);
        return own.isRay() ? own.withLargestEntryOne() : own.status() == Status.OPTIMAL ? proof.withinBounds(own) : own;
    }

    /** Proves a claim as it is. */
    Result check(Candidate claim) {
        Optional<Candidate> proved = proved(claim);
        return new Result(proved.orElse(claim), proved.isPresent(), Optional.empty());
    }

    /**
     * Proves a claim, and refines its basis if it has one. If refinement does not converge, the claim stands as it is.
     */
    Result verify(Candidate claim) {
        Result checked = check(claim);
        if (!checked.proved || claim.basis() == null) {
            return checked;
        }
        try {
            // Postsolve can leave a singular basis, which proves nothing however good its point is.
            return factorize(claim)
                    .flatMap(basis -> refine(
                            basis, ray -> proved(ray).filter(this::gainsClearly).isPresent()))
                    .map(refined -> refined.proved ? refined : checked)
                    .orElse(Result.unproved(claim));
        } catch (Stopped stopped) {
            return Result.unproved(claim.withStatus(limits.stopStatus()));
        }
    }

    private Result proveRefined(Candidate optimum, ExtendedBasis basis, Conditioning conditioning) {
        Residuals residuals = proof.residuals(published(optimum));
        return new Result(
                optimum, proof.accepts(residuals), Optional.of(new RefinedBasis(basis, conditioning, residuals)));
    }

    /** A model that is optimal within the tolerance stays so unless a ray leaves no doubt about what was meant. */
    private boolean gainsClearly(Candidate ray) {
        return RayProof.of(lp, ray).gainsClearly();
    }

    /** Refines the basis of a claim that need not hold, unless it is singular, and proves the result. */
    Result refine(Candidate claim) {
        try {
            return factorize(claim)
                    .flatMap(basis -> refine(basis, ray -> proved(ray).isPresent()))
                    .orElse(Result.unproved(claim));
        } catch (Stopped stopped) {
            return Result.unproved(claim.withStatus(limits.stopStatus()));
        }
    }

    /** The same for a basis that is known to be nonsingular, however small its pivots are. */
    Result refineNonsingular(Candidate claim) {
        BasisStatus[] statuses = Objects.requireNonNull(claim.basis());
        try {
            var basis = new ExtendedBasis(lp, matrix, limits::checkpoint);
            basis.loadValues(statuses);
            basis.choose(
                    Vectors.indicesWhere(statuses.length, j -> statuses[j] == BasisStatus.BASIC), basis.threshold(0));
            return prove(refinement(basis).refine(ray -> proved(ray).isPresent()), basis);
        } catch (Stopped stopped) {
            return Result.unproved(claim.withStatus(limits.stopStatus()));
        }
    }

    private BasisRefinement refinement(ExtendedBasis basis) {
        return new BasisRefinement(basis, limits::checkpoint, () -> new IterationBudget(lp, limits, statistics, log));
    }

    private Result prove(Candidate refined, ExtendedBasis basis) {
        return refined.status() == Status.OPTIMAL
                ? proveRefined(refined, basis, Conditioning.of(basis, refined))
                : check(refined);
    }

    private Optional<ExtendedBasis> factorize(Candidate claim) {
        BasisStatus[] statuses = Objects.requireNonNull(claim.basis());
        var basis = new ExtendedBasis(lp, matrix, limits::checkpoint);
        basis.load(statuses);
        return basis.isMadeOf(statuses) ? Optional.of(basis) : Optional.empty();
    }

    private Optional<Result> refine(ExtendedBasis basis, Predicate<Candidate> acceptsRay) {
        long before = statistics.simplexIterations;
        Optional<Candidate> result = refinement(basis).refineUnlessSingular(acceptsRay);
        if (statistics.simplexIterations > before) {
            log.line("Refinement: %s", Spelling.count(statistics.simplexIterations - before, "simplex iteration"));
        }
        return result.map(refined -> prove(refined, basis));
    }
}

package org.centralpath.solver;

import java.util.Map;
import java.util.Optional;
import org.centralpath.Model;
import org.centralpath.Phase;
import org.centralpath.Residuals;
import org.centralpath.Solution;
import org.centralpath.Statistics;
import org.centralpath.Status;
import org.centralpath.core.Scaling;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.result.CenteredPoint;
import org.centralpath.core.result.SolutionRecord;
import org.centralpath.core.result.WarmStartData;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.Spelling;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.internal.proof.Proof;
import org.centralpath.internal.units.Noise;
import org.centralpath.presolve.Presolved;
import org.centralpath.simplex.ConstraintMatrix;
import org.centralpath.solver.method.Method;
import org.centralpath.solver.plan.Plan;
import org.centralpath.solver.plan.Settled;
import org.centralpath.solver.plan.Start;
import org.centralpath.solver.warm.KeptBasis;

/** One solve, from the model to the checked solution. */
final class Pipeline {
    /** A cost below this, in natural units, is too near what the simplex method takes for exactly zero. */
    private static final double VANISHED = 1e-100;

    private final Model model;
    private final Method method;
    private final SolveResources resources;
    private final Reservations reservations;

    Pipeline(Model model, Method method, SolveResources resources, Reservations reservations) {
        this.reservations = reservations;
        this.model = model;
        this.method = method;
        this.resources = resources;
    }

    Solution solve(Start start) {
        resources.log.line(
                "Model %s: %s",
                model.name(),
                Spelling.size(
                        model.rowCount(), model.columnCount(), model.matrix().nonzeroCount()));
        if (start instanceof Start.FromEarlier warm && (resources.settings.crossover() || method.isSimplex())) {
            resources.phases.enter(Phase.SIMPLEX);
            Optional<SolutionRecord.Content> updated = warm.kept().update(model, resources);
            if (updated.isPresent()) {
                resources.log.line("The basis is still optimal");
                return solution(start, updated.get(), Optional.empty(), Optional.empty(), Optional.of(warm.kept()));
            }
        }
        return solveInFull(start);
    }

    private Solution solveInFull(Start given) {
        Lp lp = Lp.of(model);
        Noise noise = resources.settings.read(lp);
        if (noise.count() > 0) {
            resources.log.line(
                    "Treating as zero the rounding noise in %s; --keep-noise keeps it",
                    Spelling.count(noise.count(), "number"));
        }
        KeptBasis earlier = given instanceof Start.FromEarlier warm ? warm.kept() : null;
        KeptBasis.Restart restart = earlier == null ? null : earlier.restart(model, noise.without(), resources.limits);
        Scaling natural = restart == null ? new Scaling(noise.without()) : restart.natural();
        Start start = restart == null ? given.scaled(natural) : new Start.FromBasis(restart.start());
        ConstraintMatrix matrix = restart == null ? new ConstraintMatrix(natural.problem()) : restart.matrix();
        var plan = new Plan(natural, matrix, method, Lp.sign(model), resources);
        Plan.Answer answer = Lp.crossedHandle(model).isPresent()
                ? Plan.Answer.withoutBasis(Candidate.origin(Status.INFEASIBLE, lp))
                : plan.solve(start);
        SolutionRecord.Content content = content(lp, natural, answer);
        Optional<WarmStartData.LastBasis> last = Optional.ofNullable(earlier);
        if (answer.lastBasis().isPresent()) {
            var kept = new KeptBasis(model, answer.lastBasis().get(), plan.weights(), natural, resources.settings);
            boolean isPlain = content.warnings().isEmpty() && resources.statistics.fallbacks.isEmpty();
            if (content.condition().isPresent() && isPlain && !noise.hasSuspects()) {
                kept.keepOptimum(content);
            }
            // Most cold solves are followed by no warm one, and should not hold on to the memory.
            if (start instanceof Start.FromBasis && answer.settled().isPresent()) {
                kept.keepFactors(natural, answer.settled().get().basis());
            }
            last = Optional.of(kept);
        }
        return solution(
                given, content, plan.presolveSummary(), plan.center().map(center -> center.restored(natural)), last);
    }

    private SolutionRecord.Content content(Lp lp, Scaling natural, Plan.Answer answer) {
        Candidate found = answer.candidate();
        Candidate point = found;
        if (found.status() == Status.UNBOUNDED) {
            // An improving ray shows only that there is no optimum; the model may have no feasible point either.
            resources.log.line("Found an improving ray: looking for a feasible point");
            point = Plan.solveAuxiliary(natural.problem().feasibilityProblem(), method, resources);
            found = point.status() == Status.OPTIMAL ? found : point;
        }
        if (found.status().isProved()
                && (!isFinite(lp, natural.restore(point)) || (!found.isRay() && costsUnderflow(natural)))) {
            resources.log.line("The answer is beyond the range of doubles");
            found = Candidate.origin(Status.NUMERICAL_TROUBLE, lp);
            point = found;
        }
        Optional<Residuals> known =
                point.basis() == null ? Optional.empty() : answer.settled().flatMap(Settled::residuals);
        Residuals residuals = known.isPresent()
                ? known.get()
                : new Proof(natural.problem(), resources.settings.tolerance()).residuals(point);
        Candidate restored = natural.restore(point);
        return new Presentation(model, lp, resources.settings.tolerance())
                .content(
                        found.isRay() ? natural.restore(found) : restored,
                        restored,
                        residuals,
                        answer.settled().map(Settled::conditioning));
    }

    /** The objective's natural unit may be too small for a double, and then its costs stay tiny. */
    private static boolean costsUnderflow(Scaling natural) {
        return Vectors.maxNorm(natural.original().cost()) > 0
                && Vectors.maxNorm(natural.problem().cost()) < VANISHED;
    }

    private static boolean isFinite(Lp lp, Candidate answer) {
        return Double.isFinite(Vectors.maxNorm(answer.x()) + Vectors.maxNorm(answer.y()) + lp.objective(answer.x()));
    }

    private Solution solution(
            Start start,
            SolutionRecord.Content numbers,
            Optional<Presolved.Summary> presolve,
            Optional<CenteredPoint> center,
            Optional<WarmStartData.LastBasis> basis) {
        SolutionRecord.Content content = numbers.withMoreWarnings(reservations.about(start, numbers.status()));
        for (String warning : content.warnings()) {
            resources.log.line("Warning: %s", warning);
        }
        StatisticsCollector statistics = resources.statistics;
        statistics.presolved = presolve.map(Presolved.Summary::left)
                .orElse(new Statistics.Size(
                        model.rowCount(), model.columnCount(), model.matrix().nonzeroCount()));
        statistics.reductions = presolve.map(Presolved.Summary::reductions).orElse(Map.of());
        resources.phases.recordPhaseTime();
        resources.log.line(
                "Done in %.3fs: %s, %s, %s",
                resources.limits.elapsedSeconds(),
                Spelling.count(statistics.iterations, "interior-point iteration"),
                Spelling.count(statistics.crossoverPivots, "crossover pivot"),
                Spelling.count(statistics.simplexIterations, "simplex iteration"));
        var forLater = new WarmStartData(resources.settings, resources.kktSolvers.analyses(), center, basis);
        return new SolutionRecord(model, content, statistics, forLater);
    }
}

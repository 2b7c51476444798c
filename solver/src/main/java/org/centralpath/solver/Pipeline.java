package org.centralpath.solver;

import java.util.Map;
import java.util.Optional;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.Residuals;
import org.centralpath.Solution;
import org.centralpath.Statistics;
import org.centralpath.Status;
import org.centralpath.core.Scaling;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.result.SolutionRecord;
import org.centralpath.core.result.WarmStartData;
import org.centralpath.core.solve.Settings;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.internal.proof.Proof;
import org.centralpath.internal.units.Noise;
import org.centralpath.presolve.Presolved;
import org.centralpath.solver.method.Method;
import org.centralpath.solver.plan.Answer;
import org.centralpath.solver.plan.Plan;
import org.centralpath.solver.plan.RefinedBasis;
import org.centralpath.solver.plan.Start;

/** One solve, from the model to the checked solution. */
final class Pipeline {
    /** A cost below this, in natural units, is too near what the simplex method takes for exactly zero. */
    private static final double VANISHED = 1e-100;

    private final Model model;
    private final Method method;
    private final SolveResources resources;
    private final SolveWarnings warnings;

    Pipeline(Model model, Method method, SolveResources resources, SolveWarnings warnings) {
        this.warnings = warnings;
        this.model = model;
        this.method = method;
        this.resources = resources;
    }

    Solution solve(Start given) {
        resources.log.line(
                "Model %s: %s",
                model.name(),
                Spelling.size(
                        model.rowCount(), model.columnCount(), model.matrix().nonzeroCount()));
        Lp lp = Lp.of(model);
        Noise noise = resources.settings.read(lp);
        if (noise.count() > 0) {
            resources.log.line(
                    "Treating as zero the rounding noise in %s; --keep-noise keeps it",
                    Spelling.count(noise.count(), "number"));
        }

        Answer answer = Lp.crossedHandle(model).isPresent()
                ? Answer.of(Candidate.origin(Status.INFEASIBLE, lp), noise)
                : new Plan(lp, noise, method, Lp.sign(model), resources).solve(given);
        // Later work on the solution must see the model that this solve ended with.
        Settings settings =
                noise.count() == 0 || answer.lacksNoise() ? resources.settings : resources.settings.keepingNoise();
        Optional<BasisStatus[]> last = answer.lastBasis()
                .or(() -> given instanceof Start.FromBasis warm ? Optional.of(warm.statuses()) : Optional.empty());
        SolutionRecord.Content content = content(lp, answer).withMoreWarnings(answer.warnings());
        var forLater = new WarmStartData(settings, resources.kktSolvers.analyses(), answer.center(), last);
        return solution(given, content, answer.presolve(), forLater);
    }

    private SolutionRecord.Content content(Lp lp, Answer answer) {
        Candidate found = answer.candidate();
        Candidate point = found;
        if (found.status() == Status.UNBOUNDED) {
            // An improving ray shows only that there is no optimum; the model may have no feasible point either.
            resources.log.line("Found an improving ray: looking for a feasible point");
            point = Plan.solveAuxiliary(lp.feasibilityProblem(), method, resources);
            found = point.status() == Status.OPTIMAL ? found : point;
        }
        if (found.status().isProved()
                && (!isFinite(lp, point) || (!found.isRay() && costsUnderflow(answer.natural())))) {
            resources.log.line("The answer is beyond the range of doubles");
            found = Candidate.origin(Status.NUMERICAL_TROUBLE, lp);
            point = found;
        }
        Candidate pair = point;
        Residuals residuals = answer.refined()
                .filter(refined -> pair.basis() != null && !answer.lacksNoise())
                .map(RefinedBasis::residuals)
                .orElseGet(
                        () -> new Proof(lp, answer.natural().units(), resources.settings.tolerance()).residuals(pair));
        return new SolutionBuilder(model, lp, resources.settings.tolerance())
                .content(found, point, residuals, answer.refined().map(RefinedBasis::conditioning));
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
            Start start, SolutionRecord.Content numbers, Optional<Presolved.Summary> presolve, WarmStartData forLater) {
        SolutionRecord.Content content = numbers.withMoreWarnings(warnings.about(start, numbers.status()));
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

        return new SolutionRecord(model, content, statistics, forLater);
    }
}

package org.centralpath.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.centralpath.BasisStatus;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.check.SolutionCheck;
import org.centralpath.core.Scaling;
import org.centralpath.core.result.SolutionRecord;
import org.centralpath.core.result.WarmStartData;
import org.centralpath.core.solve.Settings;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.Objectives;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.simplex.ExtendedBasis;
import org.centralpath.solver.plan.Start;

/**
 * Solves a model with several objectives, each on the optimal face of those before it.
 *
 * <p>By complementary slackness, that face consists of the feasible points at which every variable with a nonzero
 * multiplier stays at its bound. So each objective only fixes some more variables and activities; no row is added, and
 * no objective gives up a tolerance. The multipliers are computed in extended precision, in which those that are
 * rounding error are exactly zero.
 */
final class Priorities {
    private final Model model;
    private final SolveResources resources;
    private final BiFunction<Model, Start, Solution> solver;

    /** The solver sees only the first objective of a model, and ends at a basis. */
    Priorities(Model model, SolveResources resources, BiFunction<Model, Start, Solution> solver) {
        this.model = model;
        this.resources = resources;
        this.solver = solver;
    }

    Solution solve(Start start) {
        Solution first = solver.apply(model, start);
        if (first.status() != Status.OPTIMAL) {
            return first;
        }
        var stages = new ArrayList<>(List.of(first));
        for (int rank = 1; rank < model.objectiveCount(); rank++) {
            resources.log.line(
                    "Objective %d of %d, on the optimal face of those before it", rank + 1, model.objectiveCount());
            Solution last = stages.get(rank - 1);
            Model face = Objectives.set(optimalFace(last), model.sense(rank), model.objective(rank))
                    .build();
            Solution next = solver.apply(face, WarmStart.basisOf(last).on(face));
            if (next.status() == Status.UNBOUNDED) {
                return asSolutionOfModel(next)
                        .withWarning(name(rank) + " is unbounded among the optima of those before it");
            }
            if (next.status() != Status.OPTIMAL) {
                // An optimal face is never empty.
                return unfinished(stages, next.status().isProved() ? Status.NUMERICAL_TROUBLE : next.status());
            }
            stages.add(next);
        }
        return finish(stages);
    }

    private ModelBuilder optimalFace(Solution optimum) {
        Model solved = optimum.model();
        Settings settings = WarmStartData.of(optimum).orElseThrow().settings();
        Lp lp = new Scaling(settings.read(solved).without()).problem();
        BasisStatus[] statuses = BasisStatuses.of(optimum.basis());
        var basis = new ExtendedBasis(lp, () -> {});
        basis.load(statuses);
        basis.removeShifts();
        ModelBuilder face = solved.toBuilder();
        for (int j = 0; j < statuses.length; j++) {
            double multiplier = basis.reducedCost(j);
            if (multiplier != 0 && statuses[j] == BasisStatuses.heldBy(multiplier)) {
                Handle handle = Lp.handle(solved, j);
                double bound = multiplier > 0 ? solved.lower(handle) : solved.upper(handle);
                face.bounds(handle, bound, bound);
            }
        }
        return face;
    }

    /** Takes the last vertex back to the model, and proves it optimal for every objective in turn. */
    private Solution finish(List<Solution> stages) {
        resources.log.line("The duals of the first objective, at the last vertex");
        Solution whole = solver.apply(model, startAt(stages.get(stages.size() - 1), stages.get(0)));
        if (whole.status() != Status.OPTIMAL) {
            return unfinished(stages, whole.status().isProved() ? Status.NUMERICAL_TROUBLE : whole.status());
        }
        var result = (SolutionRecord) whole;
        for (int rank = 1; rank < stages.size(); rank++) {
            Solution stage = stages.get(rank);
            if (!SolutionCheck.of(stage.model(), resources.settings.tolerance())
                    .provesOptimal(whole.values(), stage.duals())) {
                return unfinished(stages.subList(0, rank), Status.NUMERICAL_TROUBLE);
            }
            for (String warning : stage.warnings()) {
                result = whole.warnings().contains(warning) ? result : result.withWarning(name(rank) + ": " + warning);
            }
        }
        return result;
    }

    /**
     * Pivots on the first optimal face keep its duals, so the last basis is optimal unless a fixed variable entered.
     */
    private Start startAt(Solution last, Solution first) {
        Lp lp = Lp.of(model);
        Lp face = Lp.of(last.model());
        BasisStatus[] statuses = BasisStatuses.of(last.basis());
        for (int j = 0; j < statuses.length; j++) {
            boolean fixed = face.lower()[j] == face.upper()[j];
            if (fixed
                    && statuses[j] == BasisStatus.BASIC
                    && first.basisStatus(Lp.handle(model, j)) != BasisStatus.BASIC) {
                return new Start.FromPair(Candidate.pair(model, last.values(), first.duals()));
            }
            if (fixed && statuses[j] != BasisStatus.BASIC) {
                statuses[j] = BasisStatuses.nearest(face.lower()[j], lp.lower()[j], lp.upper()[j]);
            }
        }
        return new Start.FromBasis(statuses);
    }

    /** The optimum of the objectives that were finished, with the duals of the first. */
    private Solution unfinished(List<Solution> stages, Status status) {
        Solution first = stages.get(0);
        Solution last = stages.get(stages.size() - 1);
        var content = new SolutionRecord.Content(
                status,
                first.objective(),
                Vectors.concat(last.values(), last.activities()),
                Vectors.concat(first.reducedCosts(), first.duals()),
                new double[0],
                () -> SolutionCheck.of(model).residuals(last.values(), first.duals()),
                null,
                OptionalDouble.empty(),
                first.warnings());
        return new SolutionRecord(model, content, resources.statistics, null)
                .withWarning("the values are optimal for " + stages.size() + " of the " + model.objectiveCount()
                        + " objectives");
    }

    private SolutionRecord asSolutionOfModel(Solution ray) {
        return new SolutionRecord(model, ((SolutionRecord) ray).content(), resources.statistics, null);
    }

    private static String name(int rank) {
        return "objective " + (rank + 1);
    }
}

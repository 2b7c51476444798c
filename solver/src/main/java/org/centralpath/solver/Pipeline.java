package org.centralpath.solver;

import java.util.Map;
import java.util.function.Function;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.PresolveRule;
import org.centralpath.Residuals;
import org.centralpath.Solution;
import org.centralpath.Statistics;
import org.centralpath.Status;
import org.centralpath.internal.Answer;
import org.centralpath.internal.Lp;
import org.centralpath.internal.Places;
import org.centralpath.internal.Proof;
import org.centralpath.internal.Run;
import org.centralpath.internal.SolutionRecord;
import org.centralpath.internal.Tally;
import org.centralpath.internal.arrays.Vectors;

/** One solve, from the model to the checked solution. */
final class Pipeline {
    private final Model model;
    private final Lp lp;
    private final Run run;

    Pipeline(Model model, Run run) {
        this.model = model;
        this.run = run;
        lp = Lp.of(model);
    }

    /** Solves the problem, by the given first attempt unless its bounds cross. */
    Solution solve(Function<Attempts, Answer> first) {
        run.log(
                "Model %s: %,d rows, %,d columns, %,d nonzeros",
                model.name(), lp.rows(), lp.columns(), lp.matrix().nonzeros());
        run.tally().presolved = lp.size();
        var proof = new Proof(lp, run.options().tolerance());
        boolean crossed = Lp.crossedHandle(model).isPresent();
        Answer answer = crossed ? Answer.origin(Status.INFEASIBLE, lp) : first.apply(new Attempts(lp, proof, run));
        Answer point = answer;
        if (answer.status() == Status.UNBOUNDED) {
            point = feasiblePoint();
            answer = point.status() == Status.OPTIMAL ? answer : point;
        }
        SolutionRecord.Content content = content(answer, point, proof.residuals(point));
        run.book();
        Tally tally = run.tally();
        run.log(
                "Done in %.3fs: %d interior-point iterations, %,d crossover pivots, %,d simplex iterations",
                run.nanos() / 1e9, tally.iterations, tally.crossoverPivots, tally.simplexIterations);
        return new SolutionRecord(model, content, tally, run.handover());
    }

    /** The numbers in the model's own sense, without the rounding noise in what a basis says is exact. */
    private SolutionRecord.Content content(Answer answer, Answer point, Residuals residuals) {
        double sign = Lp.sign(model);
        double[] values = Vectors.times(1, lp.values(point.x()));
        double[] multipliers = Vectors.times(sign, lp.multipliers(1, point.y()));
        BasisStatus[] places = answer.status() == Status.OPTIMAL ? answer.basis() : null;
        for (int j = 0; places != null && j < places.length; j++) {
            if (places[j] == BasisStatus.BASIC) {
                multipliers[j] = 0;
            } else {
                values[j] = Places.value(places[j], lp.lower()[j], lp.upper()[j]) + 0.0;
            }
        }
        return new SolutionRecord.Content(
                answer.status(),
                sign * lp.objective(point.x()) + 0.0,
                values,
                multipliers,
                answer.status() == Status.INFEASIBLE ? answer.y() : answer.x(),
                residuals,
                places == null ? null : Places.toBasis(places, lp.columns()));
    }

    /** An improving ray shows only that there is no optimum; the model may have no feasible point either. */
    private Answer feasiblePoint() {
        run.log("Found an improving ray: looking for a feasible point");
        Lp feasibility = lp.feasibilityProblem();
        Statistics.Size presolved = run.tally().presolved;
        Map<PresolveRule, Statistics.Reduction> reductions = run.tally().reductions;
        Answer point =
                new Attempts(feasibility, new Proof(feasibility, run.options().tolerance()), run).fromScratch();
        run.tally().presolved = presolved;
        run.tally().reductions = reductions;
        return point;
    }
}

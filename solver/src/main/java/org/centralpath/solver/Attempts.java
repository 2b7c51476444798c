package org.centralpath.solver;

import org.centralpath.crossover.Complementary;

import org.centralpath.crossover.Tableau;

import java.util.Locale;

import org.centralpath.internal.Answer;
import org.centralpath.BasisStatus;
import org.centralpath.ipm.InteriorPoint;
import org.centralpath.internal.Lp;
import org.centralpath.crossover.Megiddo;
import org.centralpath.internal.Method;
import java.util.Optional;
import org.centralpath.internal.Options;
import java.util.function.Predicate;
import org.centralpath.presolve.Presolve;
import org.centralpath.presolve.Presolved;
import org.centralpath.internal.Proof;
import org.centralpath.internal.Run;
import org.centralpath.ipm.Scaling;
import org.centralpath.crossover.Simplex;
import org.centralpath.Statistics;
import org.centralpath.Status;
import java.util.function.UnaryOperator;

/**
 * The ways to a proved answer, from the fastest to the most careful:
 *
 * <pre>
 * presolve -&gt; scale -&gt; interior point -&gt; crossover -&gt; postsolve -&gt; check
 * </pre>
 *
 * <p>A basis that fails the check is finished on the original problem. Any other failure is tried again without presolve.
 */
final class Attempts {
    private final Lp lp;
    private final Proof proof;
    private final Run run;
    private final Options options;

    Attempts(Lp lp, Proof proof, Run run) {
        this.lp = lp;
        this.proof = proof;
        this.run = run;
        options = run.options();
    }

    Answer fromScratch() {
        if (!options.presolveRules().isEmpty()) {
            long started = run.nanos();
            Presolved presolved = Presolve.reduce(lp, run);
            run.tally().presolveNanos += run.nanos() - started;
            run.tally().reductions.forEach((rule, count) -> run.log("  %-26s %,9d rows %,9d columns %,11d nonzeros", rule.name().toLowerCase(Locale.ROOT).replace('_', '-'), count.rows(), count.columns(), count.nonzeros()));
            Statistics.Size size = presolved.lp().size();
            run.log("Presolved: %,d rows, %,d columns, %,d nonzeros", size.rows(), size.columns(), size.nonzeros());
            Answer answer = finish(presolved.verdict().map(presolved::postsolve).orElseGet(() -> solve(presolved.lp(), presolved::postsolve)));
            if (answer.status() != Status.NUMERICAL_TROUBLE || run.tally().reductions.isEmpty()) {
                return answer;
            }
            run.log("No proof on the original model: solving it without presolve");
        }
        return finish(solve(lp, UnaryOperator.identity()));
    }

    Answer fromBasis(BasisStatus[] basis) {
        var scaling = new Scaling(lp);
        Answer answer = Simplex.solve(scaling.scaled(), basis, run, options.tolerance(), provedAfter(scaling::unscale));
        return orFromScratch(finish(scaling.unscale(answer)));
    }

    Answer fromPair(Answer pair) {
        var scaling = new Scaling(lp);
        Answer answer = crossover(scaling.scaled(), scaling.scale(pair), options.tolerance(), provedAfter(scaling::unscale));
        return orFromScratch(finish(scaling.unscale(answer)));
    }

    private Answer orFromScratch(Answer answer) {
        return answer.status() == Status.NUMERICAL_TROUBLE ? fromScratch() : answer;
    }

    private Predicate<Answer> provedAfter(UnaryOperator<Answer> toOriginal) {
        return answer -> proof.proved(toOriginal.apply(answer)).isPresent();
    }

    private Answer solve(Lp reduced, UnaryOperator<Answer> postsolve) {
        var scaling = new Scaling(reduced);
        Lp scaled = scaling.scaled();
        UnaryOperator<Answer> toOriginal = answer -> postsolve.apply(scaling.unscale(answer));
        Predicate<Answer> proved = provedAfter(toOriginal);
        if (options.method() == Method.SIMPLEX || reduced.variables() == 0) {
            return toOriginal.apply(Simplex.solve(scaled, null, run, options.tolerance(), proved));
        }
        // Crossover will remove the last errors of a pair, so only a ray needs its proof now.
        Answer answer = options.crossover()
                ? InteriorPoint.solve(scaled, run, a -> !a.isRay() || proved.test(a), a -> Complementary.of(scaled, a).isClear())
                : InteriorPoint.solve(scaled, run, proved, a -> true);
        if (answer.status() == Status.OPTIMAL && options.crossover()) {
            answer = crossover(scaled, answer, options.tolerance(), proved);
        } else if (answer.status() == Status.NUMERICAL_TROUBLE && options.method() == Method.AUTO) {
            run.log("The interior-point method is in numerical trouble: going on with the simplex method");
            answer = crossover(scaled, answer, options.tolerance(), proved);
        }
        return toOriginal.apply(answer);
    }

    private Answer crossover(Lp problem, Answer pair, double tolerance, Predicate<Answer> proved) {
        long started = run.nanos();
        Answer answer = Megiddo.toBasis(problem, pair, run, tolerance, proved);
        run.tally().crossoverNanos += run.nanos() - started;
        return answer;
    }

    /** The answer with its proof, or else with the status of numerical trouble. */
    private Answer finish(Answer claim) {
        Answer answer = claim;
        Optional<Answer> proved = proof.proved(answer).filter(this::hasRegularBasis);
        for (int round = 0; round < 3 && proved.isEmpty() && answer.basis() != null && !answer.isStopped(); round++) {
            run.log("Finishing the basis on the original model");
            // Scaled, then scaled and tighter, and last in the very units of the check.
            Scaling scaling = round < 2 ? new Scaling(lp) : Scaling.none(lp);
            double tolerance = options.tolerance() * (round == 1 ? 1e-2 : 1);
            answer = scaling.unscale(crossover(scaling.scaled(), scaling.scale(answer), tolerance, provedAfter(scaling::unscale)));
            proved = proof.proved(answer);
        }
        if (proved.isPresent()) {
            return options.crossover() || options.method() == Method.SIMPLEX ? proved.get() : proved.get().withBasis(null);
        }
        Status status = answer.isStopped() ? answer.status() : Status.NUMERICAL_TROUBLE;
        return answer.isRay() ? Answer.origin(status, lp) : answer.withStatus(status).withBasis(null);
    }

    /** Postsolve can make a basis singular: a sparsified row is not the row whose activity was basic. */
    private boolean hasRegularBasis(Answer answer) {
        BasisStatus[] basis = answer.basis();
        return basis == null || run.tally().reductions.isEmpty() || Tableau.isRegular(new Scaling(lp).scaled(), basis);
    }
}

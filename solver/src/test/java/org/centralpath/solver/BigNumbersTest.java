package org.centralpath.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.internal.Lp;
import org.centralpath.testkit.RandomModels;
import org.centralpath.testkit.internal.ExactSolver;
import org.junit.jupiter.api.Test;

/**
 * Small models with big-M numbers, solved cold and through chains of edits, against exact arithmetic. The property
 * {@code centralpath.solves} sets the length of the run, and {@code centralpath.firstSeed} its start.
 */
class BigNumbersTest {
    private static final int EDITS = 7;

    private final List<String> faults = new ArrayList<>();
    private int solves;
    private int marginal;
    private int warned;

    @Test
    void everyAnswerIsRightAndPassesTheCheck() {
        Solver solver = Solver.create();
        for (long seed = Long.getLong("centralpath.firstSeed", 0);
                solves < Integer.getInteger("centralpath.solves", 8000);
                seed++) {
            var random = new SplittableRandom(seed);
            Model model = RandomModels.degenerate(seed, random.nextInt(2, 7), random.nextInt(2, 8));
            Solution last = judge(solver.solve(RandomEdits.withBigNumbers(model, random)), "seed " + seed);
            for (int step = 0; step < EDITS; step++) {
                Model edited = RandomEdits.edit(last.model(), random, step).build();
                Solution next = judge(solver.solve(edited, WarmStart.basisOf(last)), "seed " + seed + ", edit " + step);
                last = next.status() == Status.OPTIMAL || random.nextInt(3) == 0 ? next : last;
            }
        }
        System.out.printf(
                "%d solves: %d faults, %d within the tolerance of two statuses, %d values off with a warning%n",
                solves, faults.size(), marginal, warned);
        assertThat(faults).isEmpty();
    }

    private Solution judge(Solution solution, String name) {
        solves++;
        Model model = solution.model();
        ExactSolver.Result exact = ExactSolver.solve(model);
        if (!Verdicts.passesStrictCheck(solution)) {
            faults.add(name + ": no proof of " + solution);
        } else if (solution.status() != exact.status()) {
            if (exact.status() == Status.INFEASIBLE
                    ? isNearlyFeasible(model)
                    : exact.status() == Status.UNBOUNDED
                            && solution.status() == Status.OPTIMAL
                            && isNearlyBounded(model)) {
                marginal++;
            } else {
                faults.add(name + ": " + solution + " for " + exact.status());
            }
        } else if (exact.status() == Status.OPTIMAL) {
            double optimum = exact.objective().toDouble();
            if (Math.abs(solution.objective() - optimum) > 1e-6 * (1 + Math.abs(optimum))) {
                if (solution.warnings().isEmpty()) {
                    faults.add(name + ": " + solution + " for " + optimum);
                } else {
                    warned++;
                }
            }
        }
        return solution;
    }

    /** Whether the model is feasible, in exact arithmetic, once each bound {@code b} gives way by 1e-7 (1 + |b|). */
    private static boolean isNearlyFeasible(Model model) {
        ModelBuilder relaxed = model.toBuilder();
        Stream.<Handle>concat(model.variables().stream(), model.constraints().stream())
                .forEach(handle -> relaxed.bounds(
                        handle,
                        model.lower(handle) - 1e-7 * (1 + Math.abs(model.lower(handle))),
                        model.upper(handle) + 1e-7 * (1 + Math.abs(model.upper(handle)))));
        return ExactSolver.solve(relaxed.build()).status() != Status.INFEASIBLE;
    }

    /** Whether the model is bounded, in exact arithmetic, once each cost {@code c} gives way by 1e-7 (1 + |c|). */
    private static boolean isNearlyBounded(Model model) {
        ModelBuilder penalized = model.toBuilder();
        for (Variable x : model.variables()) {
            Variable size = penalized.addVariable("size of " + x.name());
            penalized.addConstraint(size.atLeast(x));
            penalized.addConstraint(size.atLeast(x.times(-1)));
            penalized.cost(size, Lp.sign(model) * 1e-7 * (1 + Math.abs(model.cost(x))));
        }
        return ExactSolver.solve(penalized.build()).status() == Status.OPTIMAL;
    }
}

package org.centralpath.solver;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.internal.Answer;
import org.centralpath.internal.Lp;
import org.centralpath.internal.Proof;
import org.centralpath.internal.Run;
import org.centralpath.internal.Spelling;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;

/** Works out an {@link Explanation}. */
final class Explainer {
    /** A smaller violation, relative to its bound, is within the solver's tolerance. */
    private static final double MET = 1e-9;

    private final Model model;
    private final Lp lp;
    private final Run run;

    Explainer(Model model, Run run) {
        this.model = model;
        this.run = run;
        lp = Lp.of(model);
    }

    Explanation explain(Solution solution) {
        if (solution.hasDuals()) {
            return new Explanation(List.of(), false, List.of(), Map.of());
        }
        if (solution.crossedBounds().isEmpty() && !hasTrueRay(solution)) {
            throw new IllegalArgumentException(
                    "the solution's ray does not prove '" + model.name() + "' " + Spelling.of(solution.status()));
        }
        if (solution.crossedBounds().isPresent()) {
            int j = Lp.position(model, solution.crossedBounds().get());
            return new Explanation(List.of(bound(j, false), bound(j, true)), true, leastRelaxation(), Map.of());
        }
        if (solution.status() == Status.UNBOUNDED) {
            return new Explanation(List.of(), false, List.of(), runaways(solution.improvingRay()));
        }
        var filter = new ConflictFilter(lp, run);
        List<Explanation.Bound> conflict = filter.filter(solution.farkasRay()).stream()
                .mapToObj(k -> bound(k / 2, k % 2 == 1))
                .toList();
        return new Explanation(conflict, filter.isIrreducible(), leastRelaxation(), Map.of());
    }

    private boolean hasTrueRay(Solution solution) {
        return new Proof(lp, run.options().tolerance())
                .holds(
                        solution.status() == Status.INFEASIBLE
                                ? Answer.infeasible(lp.columns(), solution.farkasRay())
                                : Answer.unbounded(solution.improvingRay(), lp.rows()));
    }

    private Map<Variable, Double> runaways(double[] ray) {
        int[] moving = Vectors.indicesWhere(ray.length, j -> ray[j] != 0);
        Vectors.sortBy(moving, j -> -Math.abs(ray[j]));
        var runaways = new LinkedHashMap<Variable, Double>();
        Arrays.stream(moving).forEach(j -> runaways.put(model.variables().get(j), ray[j]));
        return runaways;
    }

    private Explanation.Bound bound(int variable, boolean upper) {
        return new Explanation.Bound(Lp.handle(model, variable), upper, (upper ? lp.upper() : lp.lower())[variable]);
    }

    /** Each variable gets two copies of its column, one negated, that move it beyond its bounds at a cost of one. */
    private List<Explanation.Relaxation> leastRelaxation() {
        int n = lp.columns();
        int all = lp.variables();
        int[] sources = IntStream.concat(
                        IntStream.range(0, n), IntStream.range(0, 2 * all).map(k -> k % all))
                .toArray();
        Csc matrix = lp.matrix().withActivityColumns().select(sources);
        for (int k = matrix.start()[n + all]; k < matrix.nonzeros(); k++) {
            matrix.value()[k] = -matrix.value()[k];
        }
        double[] cost = new double[sources.length];
        Arrays.fill(cost, n, cost.length, 1);
        double[] lower = new double[sources.length + lp.rows()];
        double[] upper = Vectors.filled(lower.length, POSITIVE_INFINITY);
        for (int j = 0; j < all; j++) {
            // Between crossed bounds, every point is as far from both together.
            lower[j < n ? j : j + 2 * all] = Math.min(lp.lower()[j], lp.upper()[j]);
            upper[j < n ? j : j + 2 * all] = Math.max(lp.lower()[j], lp.upper()[j]);
        }
        var elastic = new Lp(matrix, cost, 0, lower, upper);
        Answer answer = solve(elastic);
        if (answer.status() != Status.OPTIMAL) {
            return List.of();
        }
        double[] x = answer.x();
        double[] values = lp.values(IntStream.range(0, n)
                .mapToDouble(j -> x[j] + x[n + j] - x[n + all + j])
                .toArray());
        List<Explanation.Relaxation> clear = violations(values, MET);
        List<Explanation.Relaxation> every = violations(values, 0);
        return clear.size() == every.size() || suffice(clear) ? clear : every;
    }

    private Answer solve(Lp problem) {
        return new Attempts(problem, new Proof(problem, run.options().tolerance()), run).fromScratch();
    }

    /** The slightest violations are mostly rounding errors, but a model can be infeasible by no more. */
    private boolean suffice(List<Explanation.Relaxation> relaxations) {
        ModelBuilder builder = model.toBuilder();
        relaxations.forEach(relaxation -> relaxation.applyTo(builder));
        Model relaxed = builder.build();
        return !relaxations.isEmpty()
                && Lp.crossedHandle(relaxed).isEmpty()
                && solve(Lp.of(relaxed).feasibilityProblem()).status() == Status.OPTIMAL;
    }

    private List<Explanation.Relaxation> violations(double[] values, double met) {
        var relaxations = new ArrayList<Explanation.Relaxation>();
        for (int j = 0; j < values.length; j++) {
            double margin = met * (1 + Math.abs(values[j]));
            if (values[j] < lp.lower()[j] - margin) {
                relaxations.add(new Explanation.Relaxation(bound(j, false), values[j]));
            }
            if (values[j] > lp.upper()[j] + margin) {
                relaxations.add(new Explanation.Relaxation(bound(j, true), values[j]));
            }
        }
        return relaxations;
    }
}

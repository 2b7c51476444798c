package org.centralpath.solver;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.check.SolutionCheck;
import org.centralpath.internal.Answer;
import org.centralpath.internal.Lp;
import org.centralpath.internal.Proof;
import org.centralpath.internal.Run;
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
        if (solution.status() != Status.INFEASIBLE) {
            return new Explanation(List.of(), false, List.of(), runaways(solution));
        }
        if (!SolutionCheck.of(model).proves(solution)) {
            throw new IllegalArgumentException("the solution's ray does not prove '" + model.name() + "' infeasible");
        }
        if (solution.crossedBounds().isPresent()) {
            int j = Lp.position(model, solution.crossedBounds().get());
            return new Explanation(List.of(bound(j, false), bound(j, true)), true, leastRelaxation(), Map.of());
        }
        var filter = new ConflictFilter(lp, run);
        List<Explanation.Bound> conflict = filter.filter(solution.farkasRay()).stream()
                .mapToObj(k -> bound(k / 2, k % 2 == 1))
                .toList();
        return new Explanation(conflict, filter.isIrreducible(), leastRelaxation(), Map.of());
    }

    private Map<Variable, Double> runaways(Solution solution) {
        double[] ray = solution.status() == Status.UNBOUNDED ? solution.improvingRay() : new double[0];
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
        Answer answer = new Attempts(elastic, new Proof(elastic, run.options().tolerance()), run).fromScratch();
        if (answer.status() != Status.OPTIMAL) {
            return List.of();
        }
        double[] x = answer.x();
        return violations(lp.values(IntStream.range(0, n)
                .mapToDouble(j -> x[j] + x[n + j] - x[n + all + j])
                .toArray()));
    }

    private List<Explanation.Relaxation> violations(double[] values) {
        var relaxations = new ArrayList<Explanation.Relaxation>();
        for (int j = 0; j < values.length; j++) {
            double margin = MET * (1 + Math.abs(values[j]));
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

package org.centralpath.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.centralpath.Certificate;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.check.SolutionCheck;
import org.centralpath.core.Scaling;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.DecimalModel;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.ModelArrays;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.internal.proof.RayRepair;
import org.centralpath.solver.explain.ConflictFilter;
import org.centralpath.solver.explain.LeastRelaxation;
import org.centralpath.solver.method.Method;
import org.centralpath.solver.plan.Plan;
import org.jspecify.annotations.Nullable;

/** Works out an {@link Explanation}. */
final class Explainer {
    private final Model model;
    private final Solution solution;
    private final Lp lp;
    private final Method method;
    private final SolveResources resources;
    private final ToDoubleFunction<Explanation.Bound> weights;

    Explainer(Solution solution, Method method, SolveResources resources, ToDoubleFunction<Explanation.Bound> weights) {
        this.solution = solution;
        this.weights = weights;
        this.method = method;
        this.resources = resources;
        model = solution.model();
        // A status may rest on numbers that look like noise.
        Lp withoutNoise = resources.settings.read(model).without();
        boolean hasRay = !solution.hasDuals() && solution.crossedBounds().isEmpty();
        lp = hasRay && provedRay(withoutNoise).isEmpty() ? Lp.of(model) : withoutNoise;
    }

    Explanation explain() {
        if (solution.hasDuals()) {
            return withoutConflict(Map.of());
        }
        if (solution.certificate().isPresent() && !SolutionCheck.of(model).proves(solution)) {
            return byCertificate(solution.certificate().get());
        }
        if (solution.crossedBounds().isPresent()) {
            int j = Lp.position(model, solution.crossedBounds().get());
            return withRelaxation(List.of(bound(j, false), bound(j, true)), true, Optional.empty());
        }
        if (solution.status() == Status.UNBOUNDED) {
            boolean isOfLaterObjective =
                    model.objectiveCount() > 1 && SolutionCheck.of(model).proves(solution);
            if (!isOfLaterObjective && provedRay(lp).isEmpty()) {
                throw unproved();
            }
            return withoutConflict(runaways(solution.improvingRay()));
        }
        var filter = new ConflictFilter(lp, resources.limits, resources.statistics, resources.log);
        List<Explanation.Bound> conflict = filter
                .filter(provedRay(lp).orElseThrow(this::unproved).y())
                .stream()
                .mapToObj(k -> bound(k / 2, k % 2 == 1))
                .toList();
        return withRelaxation(conflict, filter.isIrreducible(), filter.stoppedBy());
    }

    private static Explanation withoutConflict(Map<Variable, Double> runaways) {
        return new Explanation(List.of(), false, List.of(), false, runaways, Optional.empty());
    }

    /** Doubles cannot see this ray's proof, so they can neither shrink its conflict nor find a relaxation. */
    private Explanation byCertificate(Certificate exact) {
        if (!SolutionCheck.of(model).provesExactly(solution)) {
            throw unproved();
        }
        if (solution.status() == Status.UNBOUNDED) {
            return withoutConflict(runaways(solution.improvingRay()));
        }
        var decimals = new DecimalModel(model, () -> {});
        int[] crossed = Vectors.indicesWhere(lp.variables(), j -> crosses(decimals.lower[j], decimals.upper[j]));
        var conflict = new ArrayList<Explanation.Bound>();
        if (crossed.length > 0) {
            conflict.addAll(List.of(bound(crossed[0], false), bound(crossed[0], true)));
        }
        for (int j = 0; j < lp.variables() && crossed.length == 0; j++) {
            int sign = exact.farkas(Lp.handle(model, j)).numerator().signum();
            if (sign != 0) {
                conflict.add(bound(j, sign < 0));
            }
        }
        return new Explanation(conflict, crossed.length > 0, List.of(), false, Map.of(), Optional.empty());
    }

    private static boolean crosses(@Nullable BigDecimal lower, @Nullable BigDecimal upper) {
        return lower != null && upper != null && lower.compareTo(upper) > 0;
    }

    private IllegalArgumentException unproved() {
        return new IllegalArgumentException(
                "the solution's ray does not prove '" + model.name() + "' " + Spelling.of(solution.status()));
    }

    /** A ray from a file may miss the test slightly, and is repaired. */
    private Optional<Candidate> provedRay(Lp problem) {
        var natural = new Scaling(problem);
        Candidate claim = solution.status() == Status.INFEASIBLE
                ? Candidate.infeasible(problem.columns(), solution.farkasRay())
                : Candidate.unbounded(solution.improvingRay(), problem.rows());
        return RayRepair.proved(natural.problem(), natural.scale(claim)).map(natural::restore);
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

    private Explanation withRelaxation(
            List<Explanation.Bound> conflict, boolean irreducible, Optional<Status> filterStop) {
        LeastRelaxation.Result least = new LeastRelaxation(elastic -> Plan.solveAuxiliary(elastic, method, resources))
                .find(lp, weightsOf(false), weightsOf(true));
        List<Explanation.Relaxation> relaxations =
                least.status() == Status.OPTIMAL ? violations(least.values()) : List.of();
        return new Explanation(
                conflict,
                irreducible,
                relaxations,
                least.status() == Status.INFEASIBLE,
                Map.of(),
                least.stoppedBy().or(() -> filterStop));
    }

    private double[] weightsOf(boolean upper) {
        double[] all = new double[lp.variables()];
        for (int j = 0; j < all.length; j++) {
            Explanation.Bound bound = bound(j, upper);
            boolean isDefinition = j >= lp.columns() && bound.handle().name().startsWith(ModelArrays.PIECE);
            all[j] = Double.isFinite(bound.value()) && !isDefinition
                    ? weights.applyAsDouble(bound)
                    : Explanation.PROTECTED;
            if (!(all[j] > 0)) {
                throw new IllegalArgumentException("the weight of " + bound + " must be positive, but is " + all[j]);
            }
        }
        return all;
    }

    private List<Explanation.Relaxation> violations(double[] values) {
        var relaxations = new ArrayList<Explanation.Relaxation>();
        for (int j = 0; j < values.length; j++) {
            if (values[j] < lp.lower()[j]) {
                relaxations.add(new Explanation.Relaxation(bound(j, false), values[j]));
            }
            if (values[j] > lp.upper()[j]) {
                relaxations.add(new Explanation.Relaxation(bound(j, true), values[j]));
            }
        }
        return relaxations;
    }
}

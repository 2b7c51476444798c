package org.centralpath.solver;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.internal.Lp;
import org.centralpath.internal.Vectors;

/** Why a model has no optimum. Each list is empty where it does not apply. */
public final class Explanation {
    /** One bound of a variable or of a constraint. */
    public record Bound(String name, boolean isConstraint, boolean isUpper, double value) {
        static Bound of(Model model, Lp lp, int variable, boolean upper) {
            int row = variable - lp.columns();
            String name = row < 0
                    ? model.variable(variable).name()
                    : model.constraint(row).name();
            return new Bound(name, row >= 0, upper, (upper ? lp.upper() : lp.lower())[variable]);
        }

        @Override
        public String toString() {
            return (isConstraint ? "constraint " : "variable ") + name + (isUpper ? " <= " : " >= ") + value;
        }
    }

    /** A bound, and the value that it must give way to. */
    public record Relaxation(Bound bound, double newValue) {}

    private final Solution solution;
    private final List<Bound> conflict;
    private final boolean irreducible;
    private final List<Relaxation> relaxations;

    Explanation(Solution solution, List<Bound> conflict, boolean irreducible, List<Relaxation> relaxations) {
        this.solution = solution;
        this.conflict = List.copyOf(conflict);
        this.irreducible = irreducible;
        this.relaxations = List.copyOf(relaxations);
    }

    /** The solve that this explains. */
    public Solution solution() {
        return solution;
    }

    /** For an infeasible model, bounds that cannot all hold, even with every other bound dropped. */
    public List<Bound> conflict() {
        return conflict;
    }

    /** Whether dropping any one member was shown to end the conflict; a limit or rounding can prevent that. */
    public boolean isIrreducible() {
        return irreducible;
    }

    /** For an infeasible model, the changes of bounds of the least total size that make it feasible. */
    public List<Relaxation> relaxations() {
        return relaxations;
    }

    /** For an unbounded model, the variables that run away, each with its rate along the ray, the fastest first. */
    public Map<Variable, Double> runaways() {
        var runaways = new LinkedHashMap<Variable, Double>();
        if (solution.status() == Status.UNBOUNDED) {
            double[] ray = solution.improvingRay();
            int[] moving = Vectors.indicesWhere(ray.length, j -> ray[j] != 0);
            Vectors.sortBy(moving, j -> -Math.abs(ray[j]));
            Arrays.stream(moving).forEach(j -> runaways.put(solution.model().variable(j), ray[j]));
        }
        return Collections.unmodifiableMap(runaways);
    }
}

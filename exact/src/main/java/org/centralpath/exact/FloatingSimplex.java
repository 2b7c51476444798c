package org.centralpath.exact;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.Status;
import org.centralpath.core.Scaling;
import org.centralpath.exact.algebra.Ratio;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.simplex.IterationBudget;
import org.centralpath.simplex.Simplex;
import org.centralpath.simplex.SimplexBasis;
import org.centralpath.simplex.StoppingRule;
import org.centralpath.simplex.refinement.MagnifiedSimplex;

/** The pivots that doubles can make for an exact search, on the model in natural units. */
final class FloatingSimplex {
    private static final double TOLERANCE = 1e-9;

    /** The binary logarithm of each variable's natural unit. */
    final int[] unit;

    private final int objectiveUnit;
    private final Lp lp;
    private final SimplexBasis basis;
    private final Supplier<IterationBudget> budgets;
    private final MagnifiedSimplex magnified;

    /**
     * Where a run ended.
     *
     * @param culprit for a ray, the basic variable that cannot be made feasible or the nonbasic one that can run away
     */
    record Result(Status status, BasisStatus[] statuses, int culprit) {}

    FloatingSimplex(Model model, Function<Lp, IterationBudget> budgetFor, Runnable checkpoint) {
        var natural = new Scaling(Lp.of(model));
        lp = natural.problem();
        budgets = () -> budgetFor.apply(natural.problem());
        basis = new SimplexBasis(lp, checkpoint);
        magnified = new MagnifiedSimplex(basis, budgets);
        unit = new int[lp.variables()];
        Arrays.setAll(unit, j -> Math.getExponent(natural.unit(j)));
        objectiveUnit = Math.getExponent(natural.objectiveUnit());
    }

    /** Solves the problem as it is in doubles, from statuses that may be far from its answer. */
    Result approach(BasisStatus[] statuses) {
        basis.load(statuses);
        return result(new Simplex(basis, TOLERANCE).solve(Simplex.Start.WARM, StoppingRule.of(budgets.get())));
    }

    /** One round of iterative refinement from an exact vertex. */
    Result improve(Vertex vertex) {
        return result(magnified.improve(new ExactOrigin(vertex)));
    }

    private final class ExactOrigin implements MagnifiedSimplex.Origin {
        private final Vertex vertex;
        private final Ratio[] reduced;

        ExactOrigin(Vertex vertex) {
            this.vertex = vertex;
            reduced = vertex.reducedCosts();
        }

        @Override
        public OptionalInt primalViolation() {
            return Arrays.stream(vertex.violated)
                    .map(j -> vertex.violation(j).exponent() - unit[j])
                    .max();
        }

        @Override
        public OptionalInt dualViolation() {
            return Arrays.stream(vertex.improving(reduced))
                    .map(j -> reduced[j].exponent() + unit[j] - objectiveUnit)
                    .max();
        }

        @Override
        public double reducedCost(int j, int exponent) {
            return reduced[j].scaledToDouble(exponent + unit[j] - objectiveUnit);
        }

        @Override
        public double distance(int j, int side, int exponent) {
            Ratio bound = vertex.lp.boundToward(j, side);
            return bound == null
                    ? side * POSITIVE_INFINITY
                    : bound.minus(vertex.values[j]).scaledToDouble(exponent - unit[j]);
        }

        @Override
        public void loadInto(SimplexBasis other) {
            other.load(vertex.statuses);
        }
    }

    private Result result(Candidate end) {
        boolean infeasible = end.status() == Status.INFEASIBLE;
        double[] ray = infeasible ? lp.multipliers(0, end.y()) : lp.values(end.x());
        int culprit = -1;
        for (int j = 0; j < ray.length && end.isRay(); j++) {
            if (basis.isBasic(j) == infeasible && (culprit < 0 || Math.abs(ray[j]) > Math.abs(ray[culprit]))) {
                culprit = j;
            }
        }
        return new Result(end.status(), basis.statuses(), culprit);
    }
}

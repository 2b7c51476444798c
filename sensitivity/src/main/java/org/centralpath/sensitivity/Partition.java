package org.centralpath.sensitivity;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.Status;
import org.centralpath.core.Tolerances;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.ipm.CentralPath;
import org.centralpath.kernels.lu.Elimination;

/**
 * The optimal partition, with a strictly complementary solution as its proof: in that solution, whatever can leave its
 * bound in some optimum has left it, and every other variable or inequality has a nonzero dual. Immutable.
 */
public final class Partition {
    /** A smaller step along a ray, relative to the largest, is rounding error. */
    private static final double LEAST_STEP = 1e-12;

    private final Model model;
    private final Sensitivity sensitivity;
    private final Lp lp;
    private final boolean[] inside;
    private final double[] values;
    private final double[] duals;
    private final int rank;

    /** Maximises the total slack of the variables not yet seen inside their bounds, until that is zero. */
    Partition(Sensitivity sensitivity, Vertex vertex, OptimalFace face) {
        this.sensitivity = sensitivity;
        model = vertex.model;
        lp = vertex.lp;
        inside = new boolean[lp.variables()];
        double[] start = vertex.basis.values();
        double[] sum = start.clone();
        int points = 1;
        markInside(start, start);
        double[] weights = slackWeights(vertex);
        Candidate answer =
                face.minimize(weights).orElseThrow(() -> new IllConditionedException("the partition", vertex.model));
        for (double[] point = point(face, answer); markInside(point, start); point = point(face, answer)) {
            Vectors.addMultiple(1, point, sum);
            points++;
            weights = slackWeights(vertex);
            answer = face.minimize(weights)
                    .orElseThrow(() -> new IllConditionedException("the partition", vertex.model));
        }
        double[] mean = Vectors.times(1.0 / points, Arrays.copyOf(sum, lp.columns()));
        Candidate pair = vertex.scaling.restore(
                new Candidate(Status.OPTIMAL, mean, strictDuals(vertex, answer.y(), weights), null));
        values = pair.x();
        duals = Vectors.times(vertex.sign, pair.y());
        var elimination = new Elimination(
                lp.matrix().withActivityColumns().select(Vectors.indicesWhere(inside.length, j -> inside[j])),
                Tolerances.NONZERO_PIVOT,
                Long.MAX_VALUE);
        rank = Vectors.indicesWhere(lp.rows(), i -> elimination.pivotColumn(i) >= 0).length;
    }

    private double[] point(OptimalFace face, Candidate answer) {
        double[] point = face.values();
        if (answer.status() == Status.UNBOUNDED) {
            double[] step = lp.values(answer.x());
            double largest = Vectors.maxNorm(step);
            Arrays.setAll(point, j -> point[j] + (Math.abs(step[j]) > LEAST_STEP * largest ? step[j] / largest : 0));
        }
        return point;
    }

    /** A variable that has moved to its other bound is inside in the mean of the two points. */
    private boolean markInside(double[] point, double[] start) {
        boolean found = false;
        for (int j = 0; j < point.length; j++) {
            double slack = Math.max(
                    Math.min(point[j] - lp.lower()[j], lp.upper()[j] - point[j]), Math.abs(point[j] - start[j]));
            if (!inside[j] && slack > 0 && lp.lower()[j] < lp.upper()[j]) {
                inside[j] = true;
                found = true;
            }
        }
        return found;
    }

    private double[] slackWeights(Vertex vertex) {
        double[] x = vertex.basis.values();
        double[] weights = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            if (!inside[j] && lp.lower()[j] < lp.upper()[j] && !vertex.hasReducedCost(j)) {
                weights[j] = x[j] - lp.lower()[j] <= lp.upper()[j] - x[j] ? -1 : 1;
            }
        }
        return weights;
    }

    /**
     * The duals of the last problem prove that the undecided variables cannot move: they give each a multiplier of at
     * least one. A share of them that changes no sign is added to the vertex's duals.
     */
    private double[] strictDuals(Vertex vertex, double[] proof, double[] weights) {
        double[] change = proof.clone();
        Arrays.setAll(change, i -> proof[i] - weights[lp.columns() + i]);
        double[] effect = lp.multipliers(0, change);
        double share = 1;
        for (int j = 0; j < effect.length; j++) {
            double d = vertex.basis.reducedCost(j);
            if (vertex.hasReducedCost(j) && d * effect[j] < 0 && lp.lower()[j] < lp.upper()[j]) {
                share = Math.min(share, -d / effect[j] / 2);
            }
        }
        double[] y = vertex.basis.duals();
        Vectors.addMultiple(share, change, y);
        return y;
    }

    /** Whether the variable or the constraint is at the same bound in every optimum. */
    public boolean isAlwaysAtBound(Handle handle) {
        return !inside[Lp.position(model, handle)];
    }

    /** Whether the variable's reduced cost, or the constraint's dual, is zero in every optimum. */
    public boolean isDualAlwaysZero(Handle handle) {
        if (model.lower(handle) < model.upper(handle)) {
            return !isAlwaysAtBound(handle);
        }
        // Between equal bounds the dual is not tied to a slack, but ranges between the two slopes of the optimal value.
        return sensitivity.curve(Map.of(Parameter.lower(handle), 1.0, Parameter.upper(handle), 1.0)).pieces().stream()
                .anyMatch(piece -> piece.slope() == 0 && piece.from() < 0 && piece.to() > 0);
    }

    /** Whether all optima have the same values. */
    public boolean isPrimalUnique() {
        return rank == Vectors.indicesWhere(inside.length, j -> inside[j]).length;
    }

    /** Whether all optima have the same duals. */
    public boolean isDualUnique() {
        return rank == lp.rows();
    }

    /**
     * The values of the optimum that maximises the product of the slacks that can be positive: the limit of the central
     * path. It is empty if the optimal face is unbounded, and so has no centre.
     */
    public Optional<double[]> analyticCenter() {
        Lp original = Lp.of(model);
        double[] point = original.values(values);
        var face = new Lp(
                original.matrix(),
                new double[lp.columns()],
                0,
                original.lower().clone(),
                original.upper().clone());
        for (int j : Vectors.indicesWhere(point.length, j -> !inside[j])) {
            face.lower()[j] = BasisStatuses.nearestValue(point[j], face.lower()[j], face.upper()[j]);
            face.upper()[j] = face.lower()[j];
        }
        return sensitivity.ask(
                resources -> CentralPath.valuesAt(face, 1, resources.settings.tolerance(), resources.kktSolvers));
    }

    /** The values of the strictly complementary solution, by column. */
    public double[] values() {
        return values.clone();
    }

    /** Its duals, by row. */
    public double[] duals() {
        return duals.clone();
    }

    @Override
    public String toString() {
        return "partition of '" + model.name() + "': the values are " + (isPrimalUnique() ? "" : "not ")
                + "unique, and the duals are " + (isDualUnique() ? "" : "not ") + "unique";
    }
}

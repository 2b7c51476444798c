package org.centralpath.sensitivity;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.ModelEditor;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.internal.Answer;
import org.centralpath.internal.Lp;
import org.centralpath.internal.Places;
import org.centralpath.internal.Run;
import org.centralpath.internal.Vectors;
import org.centralpath.kernels.lu.Elimination;
import org.centralpath.solver.Solver;

/**
 * The optimal partition, with a strictly complementary solution as its proof: in that solution, whatever can leave its
 * bound in some optimum has left it, and every other variable or inequality has a nonzero dual.
 */
public final class Partition {
    /** A variable this far from its bounds, in the scaled model, has left them. */
    private static final double INSIDE = 1e-7;

    private final Model model;
    private final Sensitivity sensitivity;
    private final Lp lp;
    private final boolean[] inside;
    private final double[] values;
    private final double[] duals;
    private final int rank;

    /** Maximises the total slack of the variables not yet seen inside their bounds, until that is zero. */
    Partition(Sensitivity sensitivity, Vertex vertex, Run run) {
        this.sensitivity = sensitivity;
        model = vertex.model;
        lp = vertex.lp;
        inside = new boolean[lp.variables()];
        var face = new OptimalFace(vertex, run);
        double[] start = vertex.tableau.x;
        double[] sum = start.clone();
        int points = 1;
        markInside(start, start);
        double[] weights = slackWeights(vertex);
        Answer answer = face.minimise(weights);
        for (double[] point = point(face, answer); markInside(point, start); point = point(face, answer)) {
            Vectors.addMultiple(1, point, sum);
            points++;
            weights = slackWeights(vertex);
            answer = face.minimise(weights);
        }
        double[] mean = Vectors.times(1.0 / points, Arrays.copyOf(sum, lp.columns()));
        Answer pair = vertex.scaling.unscale(
                new Answer(Status.OPTIMAL, mean, strictDuals(vertex, answer.y(), weights), null));
        values = pair.x();
        duals = Vectors.times(vertex.sign, pair.y());
        var elimination = new Elimination(
                lp.matrix().withActivityColumns().select(Vectors.indicesWhere(inside.length, j -> inside[j])),
                Walk.ZERO,
                Long.MAX_VALUE);
        rank = Vectors.indicesWhere(lp.rows(), i -> elimination.pivotColumn(i) >= 0).length;
    }

    private double[] point(OptimalFace face, Answer answer) {
        double[] point = face.tableau.x.clone();
        if (answer.status() == Status.UNBOUNDED) {
            Vectors.addMultiple(1, lp.values(answer.x()), point);
        }
        return point;
    }

    /** A variable that has moved to its other bound is inside in the mean of the two points. */
    private boolean markInside(double[] point, double[] start) {
        boolean found = false;
        for (int j = 0; j < point.length; j++) {
            double slack = Math.max(
                    Math.min(point[j] - lp.lower()[j], lp.upper()[j] - point[j]), Math.abs(point[j] - start[j]));
            if (!inside[j] && slack > INSIDE && lp.lower()[j] < lp.upper()[j]) {
                inside[j] = true;
                found = true;
            }
        }
        return found;
    }

    private double[] slackWeights(Vertex vertex) {
        double[] x = vertex.tableau.x;
        double[] weights = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            if (!inside[j] && lp.lower()[j] < lp.upper()[j] && Math.abs(vertex.tableau.d[j]) <= Walk.ZERO) {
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
            double d = vertex.tableau.d[j];
            if (Math.abs(d) > Walk.ZERO && d * effect[j] < 0 && lp.lower()[j] < lp.upper()[j]) {
                share = Math.min(share, -d / effect[j] / 2);
            }
        }
        double[] y;
        synchronized (vertex) {
            y = vertex.tableau.duals();
        }
        Vectors.addMultiple(share, change, y);
        return y;
    }

    /** Whether the variable is at the same bound in every optimum. */
    public boolean isAlwaysAtBound(Variable variable) {
        return !inside[model.indexOf(variable)];
    }

    /** Whether the constraint is at the same bound in every optimum. */
    public boolean isAlwaysAtBound(Constraint constraint) {
        return !inside[model.columnCount() + model.indexOf(constraint)];
    }

    /** Whether the variable's reduced cost is zero in every optimum. */
    public boolean isDualAlwaysZero(Variable variable) {
        return isDualAlwaysZero(
                model.indexOf(variable), () -> Map.of(Parameter.lower(variable), 1.0, Parameter.upper(variable), 1.0));
    }

    /** Whether the constraint's dual is zero in every optimum. */
    public boolean isDualAlwaysZero(Constraint constraint) {
        return isDualAlwaysZero(
                model.columnCount() + model.indexOf(constraint), () -> Map.of(Parameter.rhs(constraint), 1.0));
    }

    /** A fixed variable's dual is not tied to its slack, but ranges between the two slopes of the optimal value. */
    private boolean isDualAlwaysZero(int j, Supplier<Map<Parameter, Double>> bothBounds) {
        if (lp.lower()[j] < lp.upper()[j]) {
            return inside[j];
        }
        return sensitivity.curve(bothBounds.get()).pieces().stream()
                .anyMatch(piece -> piece.slope() == 0 && piece.from() < 0 && piece.to() > 0);
    }

    public boolean isPrimalUnique() {
        return rank == Vectors.indicesWhere(inside.length, j -> inside[j]).length;
    }

    public boolean isDualUnique() {
        return rank == lp.rows();
    }

    /**
     * The values of the optimum that maximises the product of the slacks that can be positive: the limit of the central
     * path. It is empty if the optimal face is unbounded, and so has no centre.
     */
    public Optional<double[]> analyticCentre() {
        Lp original = Lp.of(model);
        double[] point = original.values(values);
        ModelEditor face = model.edit();
        for (int j = 0; j < point.length; j++) {
            double lower = original.lower()[j];
            double upper = original.upper()[j];
            double bound = Places.value(Places.nearest(point[j], lower, upper), lower, upper);
            if (j < lp.columns()) {
                face.cost(model.variable(j), 0)
                        .bounds(model.variable(j), inside[j] ? lower : bound, inside[j] ? upper : bound);
            } else if (!inside[j]) {
                face.bounds(model.constraint(j - lp.columns()), bound, bound);
            }
        }
        return Solver.builder().threads(1).build().centralPoint(face.build(), 1);
    }

    /** The values of the strictly complementary solution, by column. */
    public double[] values() {
        return values.clone();
    }

    /** Its duals, by row. */
    public double[] duals() {
        return duals.clone();
    }
}

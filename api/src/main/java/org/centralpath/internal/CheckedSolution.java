package org.centralpath.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.centralpath.Basis;
import org.centralpath.BasisStatus;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.Residuals;
import org.centralpath.Solution;
import org.centralpath.Statistics;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.jspecify.annotations.Nullable;

/** A {@link Solution}: the pipeline's last answer, turned back to the model's own sense. */
public final class CheckedSolution implements Solution {
    private final Model model;
    private final Status status;
    private final double objective;
    private final double[] values;
    private final double[] multipliers;
    private final double[] ray;
    private final Residuals residuals;
    private final @Nullable Basis basis;
    private final Optional<String> crossedBounds;
    private final Statistics statistics;

    /**
     * Takes over the answer's arrays.
     *
     * @param point the answer itself, or the feasible point that goes with an improving ray
     */
    public CheckedSolution(
            Model model, Lp lp, Answer answer, Answer point, Residuals residuals, Statistics statistics) {
        this.model = model;
        this.residuals = residuals;
        this.statistics = statistics;
        int n = lp.columns();
        status = answer.status();
        objective = Lp.sign(model) * lp.objective(point.x()) + 0.0;
        values = Vectors.times(1, lp.values(point.x()));
        multipliers = Vectors.times(Lp.sign(model), lp.multipliers(1, point.y()));
        ray = status == Status.INFEASIBLE ? answer.y() : answer.x();
        crossedBounds = lp.crossedVariable().stream()
                .mapToObj(j -> j < n
                        ? model.variable(j).name()
                        : model.constraint(j - n).name())
                .findFirst();
        BasisStatus[] places = status == Status.OPTIMAL ? answer.basis() : null;
        basis = places == null ? null : snapTo(Arrays.asList(places), lp);
    }

    /** Removes the rounding noise from what a basis says is exact. */
    private Basis snapTo(List<BasisStatus> places, Lp lp) {
        for (int j = 0; j < places.size(); j++) {
            if (places.get(j) == BasisStatus.BASIC) {
                multipliers[j] = 0;
            } else {
                values[j] = Places.value(places.get(j), lp.lower()[j], lp.upper()[j]) + 0.0;
            }
        }
        return Basis.of(places.subList(0, lp.columns()), places.subList(lp.columns(), places.size()));
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Status status() {
        return status;
    }

    @Override
    public double objective() {
        requirePair("objective value");
        return objective;
    }

    @Override
    public double value(Variable variable) {
        return primal()[model.indexOf(variable)];
    }

    @Override
    public double[] values() {
        return columnPart(primal());
    }

    @Override
    public double activity(Constraint constraint) {
        return primal()[model.columnCount() + model.indexOf(constraint)];
    }

    @Override
    public double[] activities() {
        return rowPart(primal());
    }

    @Override
    public double dual(Constraint constraint) {
        return dual()[model.columnCount() + model.indexOf(constraint)];
    }

    @Override
    public double[] duals() {
        return rowPart(dual());
    }

    @Override
    public double reducedCost(Variable variable) {
        return dual()[model.indexOf(variable)];
    }

    @Override
    public double[] reducedCosts() {
        return columnPart(dual());
    }

    @Override
    public Residuals residuals() {
        requirePair("residuals");
        return residuals;
    }

    @Override
    public boolean hasBasis() {
        return basis != null;
    }

    @Override
    public Basis basis() {
        if (basis == null) {
            throw status == Status.OPTIMAL ? missing("basis", "crossover was off") : missing("basis");
        }
        return basis;
    }

    @Override
    public BasisStatus basisStatus(Variable variable) {
        return basis().columns().get(model.indexOf(variable));
    }

    @Override
    public BasisStatus basisStatus(Constraint constraint) {
        return basis().rows().get(model.indexOf(constraint));
    }

    @Override
    public double[] farkasRay() {
        if (crossedBounds.isPresent()) {
            throw missing("Farkas ray", "the bounds of '" + crossedBounds.get() + "' cross, which needs none");
        }
        return rayOf(Status.INFEASIBLE, "Farkas ray");
    }

    @Override
    public Optional<String> crossedBounds() {
        return crossedBounds;
    }

    @Override
    public double[] improvingRay() {
        return rayOf(Status.UNBOUNDED, "improving ray");
    }

    @Override
    public Statistics statistics() {
        return statistics;
    }

    @Override
    public String toString() {
        return model.name() + ": " + statusName() + (hasPair() ? ", objective " + objective : "");
    }

    private double[] primal() {
        if (status == Status.INFEASIBLE) {
            throw missing("values");
        }
        return values;
    }

    private double[] dual() {
        requirePair("duals");
        return multipliers;
    }

    private double[] rayOf(Status needed, String what) {
        if (status != needed) {
            throw missing(what);
        }
        return ray.clone();
    }

    private double[] columnPart(double[] all) {
        return Arrays.copyOf(all, model.columnCount());
    }

    private double[] rowPart(double[] all) {
        return Arrays.copyOfRange(all, model.columnCount(), all.length);
    }

    private boolean hasPair() {
        return status != Status.INFEASIBLE && status != Status.UNBOUNDED;
    }

    private void requirePair(String what) {
        if (!hasPair()) {
            throw missing(what);
        }
    }

    private IllegalStateException missing(String what) {
        return missing(what, "its status is " + statusName());
    }

    private IllegalStateException missing(String what, String cause) {
        return new IllegalStateException("the solution of '" + model.name() + "' has no " + what + ": " + cause);
    }

    private String statusName() {
        return status.name().toLowerCase(Locale.ROOT);
    }
}

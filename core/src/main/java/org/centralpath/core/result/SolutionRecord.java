package org.centralpath.core.result;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.centralpath.Basis;
import org.centralpath.Certificate;
import org.centralpath.Constraint;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.Residuals;
import org.centralpath.Solution;
import org.centralpath.Statistics;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.ExactNumbers;
import org.centralpath.internal.Lp;
import org.jspecify.annotations.Nullable;

/** The library's {@link Solution}, from a solve or from a file. */
@SuppressWarnings("serial") // SerialSolution is written in its place.
public final class SolutionRecord implements Solution {
    private static final long serialVersionUID = 1;

    /**
     * The numbers, in the model's own sense; those that the status lacks are never read.
     *
     * @param values of the columns and then the rows
     * @param multipliers likewise: the reduced costs and then the duals
     */
    public record Content(
            Status status,
            double objective,
            double[] values,
            double[] multipliers,
            double[] ray,
            Supplier<Residuals> residuals,
            @Nullable Basis basis,
            OptionalDouble condition,
            List<String> warnings) {
        public Content withMoreWarnings(List<String> more) {
            return more.isEmpty()
                    ? this
                    : new Content(
                            status,
                            objective,
                            values,
                            multipliers,
                            ray,
                            residuals,
                            basis,
                            condition,
                            Stream.concat(warnings.stream(), more.stream()).toList());
        }
    }

    final @Nullable WarmStartData warmStartData;
    private final Model model;
    private final Content content;
    private final Statistics statistics;
    private final @Nullable ExactNumbers exact;

    /** Takes over the arrays. */
    public SolutionRecord(Model model, Content content, Statistics statistics, @Nullable WarmStartData warmStartData) {
        this(model, content, statistics, warmStartData, null);
    }

    /** Likewise, with a certificate. */
    public SolutionRecord(
            Model model,
            Content content,
            Statistics statistics,
            @Nullable WarmStartData warmStartData,
            @Nullable ExactNumbers exact) {
        this.exact = exact;
        this.model = model;
        this.content = content;
        this.statistics = statistics;
        this.warmStartData = warmStartData;
    }

    public Content content() {
        return content;
    }

    public SolutionRecord withWarning(String warning) {
        return new SolutionRecord(model, content.withMoreWarnings(List.of(warning)), statistics, warmStartData, exact);
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Status status() {
        return content.status;
    }

    @Override
    public boolean hasBasis() {
        return content.basis != null;
    }

    @Override
    public double objective() {
        require(hasDuals(), "objective value");
        return content.objective;
    }

    @Override
    public double value(Variable variable) {
        return primal()[Lp.position(model, variable)];
    }

    @Override
    public double[] values() {
        return columnPart(primal());
    }

    @Override
    public double activity(Constraint constraint) {
        return primal()[Lp.position(model, constraint)];
    }

    @Override
    public double[] activities() {
        return rowPart(primal());
    }

    @Override
    public double dual(Constraint constraint) {
        return multipliers()[Lp.position(model, constraint)];
    }

    @Override
    public double[] duals() {
        return rowPart(multipliers());
    }

    @Override
    public double reducedCost(Variable variable) {
        return multipliers()[Lp.position(model, variable)];
    }

    @Override
    public double[] reducedCosts() {
        return columnPart(multipliers());
    }

    @Override
    public Residuals residuals() {
        require(hasDuals(), "residuals");
        return content.residuals.get();
    }

    @Override
    public Basis basis() {
        require(status() == Status.OPTIMAL, "basis");
        if (content.basis == null) {
            throw missing("basis", "crossover was off");
        }
        return content.basis;
    }

    @Override
    public double[] farkasRay() {
        require(status() == Status.INFEASIBLE, "Farkas ray");
        Optional<Handle> crossed = crossedBounds();
        if (crossed.isPresent()) {
            throw missing("Farkas ray", "the bounds of '" + crossed.get() + "' cross, which needs none");
        }
        return content.ray.clone();
    }

    @Override
    public Optional<Handle> crossedBounds() {
        return Lp.crossedHandle(model);
    }

    @Override
    public double[] improvingRay() {
        require(status() == Status.UNBOUNDED, "improving ray");
        return content.ray.clone();
    }

    @Override
    public OptionalDouble conditionEstimate() {
        return content.condition;
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(content.warnings);
    }

    @Override
    public Optional<Certificate> certificate() {
        return Optional.ofNullable(exact);
    }

    @Override
    public Statistics statistics() {
        return statistics;
    }

    @Override
    public String toString() {
        return model.name() + ": " + Spelling.of(status()) + (hasDuals() ? ", objective " + objective() : "");
    }

    private Object writeReplace() {
        return new SerialSolution(this);
    }

    private void readObject(ObjectInputStream unused) throws InvalidObjectException {
        throw new InvalidObjectException("a solution is serialised only in its compact form");
    }

    private double[] primal() {
        require(hasValues(), "values");
        return content.values;
    }

    private double[] multipliers() {
        require(hasDuals(), "duals");
        return content.multipliers;
    }

    private double[] columnPart(double[] all) {
        return Arrays.copyOf(all, model.columnCount());
    }

    private double[] rowPart(double[] all) {
        return Arrays.copyOfRange(all, model.columnCount(), all.length);
    }

    private void require(boolean exists, String what) {
        if (!exists) {
            throw missing(what, "its status is " + Spelling.of(status()));
        }
    }

    private IllegalStateException missing(String what, String cause) {
        return new IllegalStateException("the solution of '" + model.name() + "' has no " + what + ": " + cause);
    }
}

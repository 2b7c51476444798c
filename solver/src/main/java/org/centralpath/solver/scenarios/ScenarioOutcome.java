package org.centralpath.solver.scenarios;

import java.util.List;
import java.util.Optional;
import org.centralpath.Status;
import org.centralpath.core.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * How one scenario ended: with a status, or with a failure. It holds only the {@linkplain Scenarios#reporting chosen}
 * numbers, and these are NaN unless the status is optimal. Immutable.
 */
public final class ScenarioOutcome {
    private final String scenario;
    private final @Nullable Status status;
    private final @Nullable Throwable failure;
    private final Numbers numbers;
    private final List<String> warnings;

    /** What is reported of an optimum. */
    record Numbers(double objective, double[] values, double[] duals) {}

    ScenarioOutcome(String scenario, Status status, Numbers numbers, List<String> warnings) {
        this.scenario = scenario;
        this.status = status;
        this.numbers = numbers;
        this.warnings = List.copyOf(warnings);
        failure = null;
    }

    ScenarioOutcome(String scenario, Throwable failure, Numbers numbers) {
        this.scenario = scenario;
        this.failure = failure;
        this.numbers = numbers;
        status = null;
        warnings = List.of();
    }

    /** The name of the scenario. */
    public String scenario() {
        return scenario;
    }

    /** How its solve ended; empty if there is a {@link #failure}. */
    public Optional<Status> status() {
        return Optional.ofNullable(status);
    }

    /**
     * Why there is no status: an {@link IllegalArgumentException} for a bad change, or whatever the solve threw, such
     * as an {@link OutOfMemoryError}.
     */
    public Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    /** The optimal value of the first objective, with its constant. */
    public double objective() {
        return numbers.objective;
    }

    /** The values of the chosen variables, in the order chosen. The array is a copy. */
    public double[] values() {
        return numbers.values.clone();
    }

    /** The duals of the chosen constraints, in the order chosen. The array is a copy. */
    public double[] duals() {
        return numbers.duals.clone();
    }

    /** The solution's {@linkplain org.centralpath.Solution#warnings warnings}, and then each fall-back that ran. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return scenario + ": "
                + (status == null ? "failed, " + failure : Spelling.of(status))
                + (status == Status.OPTIMAL ? ", objective " + objective() : "");
    }
}

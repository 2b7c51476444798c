package org.centralpath.solver.scenarios;

import java.util.List;
import java.util.Objects;
import org.centralpath.Model;
import org.jspecify.annotations.Nullable;

/** A named set of changes to a base model. Their order does not matter. Immutable. */
public final class Scenario {
    private final String name;
    private final List<Change> changes;
    private final @Nullable String defect;

    private Scenario(String name, List<Change> changes, @Nullable String defect) {
        this.name = Objects.requireNonNull(name, "name");
        this.changes = List.copyOf(changes);
        this.defect = defect;
    }

    /** The base model with these changes, which may be none. */
    public static Scenario of(String name, List<Change> changes) {
        return new Scenario(name, changes, null);
    }

    /** One whose changes could not be read. It keeps its place among the outcomes, and fails with this cause. */
    public static Scenario unreadable(String name, String cause) {
        return new Scenario(name, List.of(), Objects.requireNonNull(cause, "cause"));
    }

    /** The name, which its outcome repeats. */
    public String name() {
        return name;
    }

    /**
     * The changed model, for a closer look at one scenario.
     *
     * @throws IllegalArgumentException if a kind or a name is unknown, a value is not allowed, two changes set the same
     *     number, or the scenario is unreadable
     */
    public Model applyTo(Model base) {
        if (defect != null) {
            throw new IllegalArgumentException(defect);
        }
        return ChangedModel.of(base, changes);
    }

    @Override
    public String toString() {
        return name + ": " + (defect == null ? changes : defect);
    }
}

package org.centralpath.internal;

import java.util.List;
import java.util.Optional;
import org.centralpath.Certificate;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.Rational;
import org.centralpath.Solution;
import org.jspecify.annotations.Nullable;

/** The library's {@link Certificate}. Each array is by variable, as in {@link Lp}, and has null for what is absent. */
public record ExactNumbers(
        Model model,
        @Nullable Rational optimum,
        @Nullable Rational[] values,
        @Nullable Rational[] duals,
        @Nullable Rational[] farkas,
        @Nullable Rational[] ray)
        implements Certificate {
    /** One with no numbers yet, for its maker to fill. */
    public static ExactNumbers blank(Model model, @Nullable Rational optimum) {
        int all = model.columnCount() + model.rowCount();
        return new ExactNumbers(
                model, optimum, new Rational[all], new Rational[all], new Rational[all], new Rational[all]);
    }

    public static Optional<ExactNumbers> of(Solution solution) {
        return solution.certificate().map(ExactNumbers.class::cast);
    }

    /** The arrays, in the order of the components. */
    public List<@Nullable Rational[]> arrays() {
        return List.of(values, duals, farkas, ray);
    }

    @Override
    public Rational objective() {
        return require(optimum, "objective value");
    }

    @Override
    public Rational value(Handle handle) {
        return require(values[Lp.position(model, handle)], "value of '" + handle + "'");
    }

    @Override
    public Rational dual(Handle handle) {
        return require(duals[Lp.position(model, handle)], "dual of '" + handle + "'");
    }

    @Override
    public Rational farkas(Handle handle) {
        return require(farkas[Lp.position(model, handle)], "Farkas multiplier of '" + handle + "'");
    }

    @Override
    public Rational ray(Handle handle) {
        return require(ray[Lp.position(model, handle)], "improving ray at '" + handle + "'");
    }

    private Rational require(@Nullable Rational number, String what) {
        if (number == null) {
            throw new IllegalStateException("the " + this + " has no " + what);
        }
        return number;
    }

    @Override
    public String toString() {
        return "certificate of '" + model.name() + "'";
    }
}

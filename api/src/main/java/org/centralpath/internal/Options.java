package org.centralpath.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.centralpath.Listener;
import org.centralpath.PresolveRule;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.InteriorMethod;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.Ordering;
import org.centralpath.spi.Preconditioner;

/**
 * The settings of a solver, checked; {@code SolverBuilder} documents each.
 *
 * @param otherMethod if present, it runs in place of the built-in method
 * @param presolveRules empty when presolve is off
 * @param correctors empty to choose their number by cost
 */
public record Options(
        Method method,
        Optional<InteriorMethod> otherMethod,
        Algebra algebra,
        Set<PresolveRule> presolveRules,
        boolean strictComplementarity,
        boolean crossover,
        double tolerance,
        OptionalInt correctors,
        Control control) {
    public static final double DEFAULT_TOLERANCE = 1e-8;

    /** The backend, and the pieces of it that the user chose. */
    public record Algebra(
            KktBackend backend,
            Optional<Ordering> ordering,
            Optional<DenseKernel> denseKernel,
            Optional<Preconditioner> preconditioner) {}

    /** What bears on when a solve ends and who hears of it, but not on its path. */
    public record Control(
            int threads,
            Optional<Executor> executor,
            Duration timeLimit,
            long iterationLimit,
            BooleanSupplier cancelled,
            Optional<Listener> listener,
            Optional<Consumer<String>> log) {}

    public static double checkedTolerance(double tolerance) {
        if (!(tolerance >= 1e-14 && tolerance <= 1e-2)) {
            throw new IllegalArgumentException("the tolerance must be from 1e-14 to 1e-2, but is " + tolerance);
        }
        return tolerance;
    }
}

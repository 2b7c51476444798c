package org.centralpath.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.centralpath.PresolveRule;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.Ordering;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a solver, checked; {@code Solver.Builder} documents each.
 *
 * @param presolveRules empty when presolve is off
 * @param correctors empty to choose their number by cost
 * @param log null when nobody listens
 */
public record Options(
        Method method,
        KktBackend backend,
        Optional<Ordering> ordering,
        Optional<DenseKernel> denseKernel,
        Set<PresolveRule> presolveRules,
        boolean strictComplementarity,
        boolean crossover,
        double tolerance,
        OptionalInt correctors,
        int threads,
        Duration timeLimit,
        long iterationLimit,
        @Nullable Consumer<String> log) {
    public static final double DEFAULT_TOLERANCE = 1e-8;

    public Options withCrossover() {
        return new Options(method, backend, ordering, denseKernel, presolveRules, strictComplementarity, true, tolerance, correctors, threads, timeLimit, iterationLimit, log);
    }

    public static double checkedTolerance(double tolerance) {
        if (!(tolerance >= 1e-14 && tolerance <= 1e-2)) {
            throw new IllegalArgumentException("the tolerance must be from 1e-14 to 1e-2, but is " + tolerance);
        }
        return tolerance;
    }
}

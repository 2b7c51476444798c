package org.centralpath.core.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import org.centralpath.Listener;
import org.centralpath.Model;
import org.centralpath.PresolveRule;
import org.centralpath.core.algebra.AlgebraChoice;
import org.centralpath.core.control.Log;
import org.centralpath.internal.Lp;
import org.centralpath.internal.units.Noise;

/**
 * The settings of a solver, checked; {@code SolverBuilder} documents each.
 *
 * @param presolveRules empty when presolve is off
 * @param correctors empty to choose their number by cost
 */
public record Settings(
        AlgebraChoice algebra,
        Set<PresolveRule> presolveRules,
        boolean strictComplementarity,
        boolean crossover,
        boolean fallbacks,
        boolean keepNoise,
        double tolerance,
        OptionalInt correctors,
        Control control) {

    /** The model as a minimisation, without its noise entries unless they are to be kept. */
    public Noise read(Model model) {
        return read(Lp.of(model));
    }

    public Noise read(Lp lp) {
        return keepNoise ? Noise.none(lp) : Noise.in(lp);
    }

    /** The same settings, but with every number taken as it was written. */
    public Settings keepingNoise() {
        return new Settings(
                algebra,
                presolveRules,
                strictComplementarity,
                crossover,
                fallbacks,
                true,
                tolerance,
                correctors,
                control);
    }

    /** What bears on when a solve ends and who hears of it, but not on its path. */
    public record Control(
            int threads,
            Optional<Executor> executor,
            Duration timeLimit,
            long iterationLimit,
            BooleanSupplier cancelled,
            Optional<Listener> listener,
            Log log) {}
}

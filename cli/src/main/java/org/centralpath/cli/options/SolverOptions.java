package org.centralpath.cli.options;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.centralpath.PresolveRule;
import org.centralpath.cli.results.CommandFiles;
import org.centralpath.core.Choices;
import org.centralpath.core.text.Spelling;
import org.centralpath.solver.Solver;
import org.centralpath.solver.SolverBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that solves. What is not given keeps the library's default. */
public final class SolverOptions {
    enum Switch {
        ON,
        OFF
    }

    @Option(
            names = "--backend",
            completionCandidates = Completions.Backends.class,
            paramLabel = "BACKEND",
            description = "The linear algebra (default: auto).")
    private @Nullable String backend;

    @Option(
            names = "--method",
            completionCandidates = Completions.Methods.class,
            paramLabel = "METHOD",
            description = "The algorithm (default: auto).")
    private String method = "auto";

    @Option(names = "--method-option", paramLabel = "NAME=VALUE", description = "A setting of the method.")
    private Map<String, String> methodOptions = new LinkedHashMap<>();

    @Mixin
    private PieceOptions pieces = new PieceOptions();

    @Option(
            names = "--presolve",
            completionCandidates = Completions.Switches.class,
            paramLabel = "on|off",
            description = "Reduce the model first (default: on, but for a tiny model).")
    private @Nullable Switch presolve;

    @Option(
            names = "--enable-rule",
            completionCandidates = Completions.Rules.class,
            paramLabel = "RULE",
            split = ",",
            description = "Switch presolve rules on.")
    private List<String> enabled = new ArrayList<>();

    @Option(
            names = "--disable-rule",
            completionCandidates = Completions.Rules.class,
            paramLabel = "RULE",
            split = ",",
            description = "Switch presolve rules off.")
    private List<String> disabled = new ArrayList<>();

    @Option(names = "--strict-complementarity", description = "Keep presolve from choosing among optima.")
    private boolean strict;

    @Option(
            names = "--crossover",
            completionCandidates = Completions.Switches.class,
            paramLabel = "on|off",
            description = "Go on to a basis (default: on).")
    private Switch crossover = Switch.ON;

    @Option(
            names = "--fallbacks",
            completionCandidates = Completions.Switches.class,
            paramLabel = "on|off",
            description = "Recover when the method or the backend fails (default: on; in compare, off).")
    private @Nullable Switch fallbacks;

    @Option(names = "--keep-noise", description = "Keep numbers that look like rounding errors of zero.")
    private boolean keepNoise;

    @Option(names = "--correctors", paramLabel = "N", description = "Centrality correctors (default: by cost).")
    private @Nullable Integer correctors;

    @Option(names = "--verbose", description = "Show the linear algebra of each iteration, in the log and the JSON.")
    private boolean verbose;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "Stop each solve after this time: seconds, or with a unit, as in 500ms, 90s, 5min, 2h or 1d.")
    private @Nullable Duration timeLimit;

    @Option(names = "--iteration-limit", paramLabel = "N", description = "Stop each solve after this many iterations.")
    private @Nullable Long iterations;

    @Option(names = "--tolerance", paramLabel = "T", description = "Relative residuals and gap (default: 1e-8).")
    private @Nullable Double tolerance;

    public SolverBuilder builder() throws IOException {
        installPlugins();
        SolverBuilder builder = Solver.builder()
                .method(method)
                .strictComplementarity(strict)
                .crossover(crossover == Switch.ON)
                .verbose(verbose)
                .keepNoise(keepNoise);
        enabled.forEach(name -> builder.presolveRule(rule(name), true));
        disabled.forEach(name -> builder.presolveRule(rule(name), false));
        methodOptions.forEach(builder::methodOption);
        ifGiven(presolve, choice -> builder.presolve(choice == Switch.ON));
        ifGiven(fallbacks, choice -> builder.fallbacks(choice == Switch.ON));
        ifGiven(backend, builder::backend);
        pieces.applyTo(builder);
        ifGiven(correctors, builder::correctors);
        ifGiven(timeLimit, builder::timeLimit);
        ifGiven(iterations, builder::iterationLimit);
        ifGiven(tolerance, builder::tolerance);
        return builder;
    }

    public void installPlugins() throws IOException {
        pieces.plugins.install();
    }

    public void addPluginsTo(CommandFiles files) throws IOException {
        pieces.plugins.addTo(files);
    }

    public boolean isVerbose() {
        return verbose;
    }

    public boolean asksForFallbacks() {
        return fallbacks == Switch.ON;
    }

    public boolean namesBackend() {
        return backend != null;
    }

    private static <T> void ifGiven(@Nullable T value, Consumer<T> setter) {
        if (value != null) {
            setter.accept(value);
        }
    }

    private static PresolveRule rule(String name) {
        return Choices.constant("presolve rule", name, PresolveRule.values(), Spelling::dashed);
    }
}

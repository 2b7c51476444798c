package org.centralpath.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.centralpath.NewtonStep;
import org.centralpath.Status;
import org.centralpath.core.algebra.AlgebraChoice;
import org.centralpath.core.control.Audit;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.solve.Settings;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.BuiltInService;
import org.centralpath.solver.method.Method;
import org.centralpath.solver.method.NamedChoices;
import org.centralpath.solver.plan.Start;
import org.centralpath.spi.Service;

/**
 * The warnings that keep a solve from crediting a choice with work that it did not do: it had no effect, or it is a
 * plug-in whose errors the solver has made up for.
 */
final class SolveWarnings {
    /** A factorisation leaves a relative residual far below this in most iterations. */
    private static final double INACCURATE = 1e-5;

    /** An iterative backend may stop at a hundredth of the iterate's residuals. */
    private static final double INACCURATE_IF_ITERATIVE = 1e-1;

    private final NamedChoices named;
    private final Method method;
    private final Settings settings;
    private final StatisticsCollector statistics;

    SolveWarnings(NamedChoices named, Method method, SolveResources resources) {
        this.named = named;
        this.method = method;
        settings = resources.settings;
        statistics = resources.statistics;
    }

    /** A solve that a limit has ended may just not have come to a choice. */
    List<String> about(Start start, Status status) {
        var warnings = new ArrayList<>(statistics.audit.faults());
        if (warnings.isEmpty() && !statistics.steps().isEmpty()) {
            inaccuracy().ifPresent(warnings::add);
        }
        if (status.isProved() || status == Status.NUMERICAL_TROUBLE) {
            addIdleChoices(start, warnings);
        }
        return warnings;
    }

    /**
     * The textbook methods hardly regularise, and their later systems defeat any backend; so there all must be poor.
     */
    private Optional<String> inaccuracy() {
        AlgebraChoice algebra = settings.algebra();
        List<String> suspects = Stream.of(
                        pluginAtWork(Audit.Part.BACKEND, Optional.of(algebra.backend())),
                        pluginAtWork(Audit.Part.DENSE_KERNEL, algebra.denseKernel()),
                        pluginAtWork(Audit.Part.PRECONDITIONER, algebra.preconditioner()))
                .flatMap(Optional::stream)
                .toList();
        List<NewtonStep> steps = statistics.steps();
        double[] poor = steps.stream()
                .filter(step ->
                        step.residualBefore() > (step.innerIterations() > 0 ? INACCURATE_IF_ITERATIVE : INACCURATE))
                .mapToDouble(NewtonStep::residualBefore)
                .sorted()
                .toArray();
        if (suspects.isEmpty()
                || 2 * poor.length <= steps.size()
                || (!method.hasCorrectors() && poor.length < steps.size())) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "the solves with %s are inaccurate: before refinement, %d of %s"
                        + " had a relative KKT residual of typically %.0e",
                String.join(" and ", suspects),
                poor.length,
                Spelling.count(steps.size(), "iteration"),
                poor[poor.length / 2]));
    }

    private Optional<String> pluginAtWork(Audit.Part part, Optional<? extends Service> piece) {
        return piece.filter(service -> BuiltInService.isPlugin(service) && statistics.audit.wasUsed(part))
                .map(part::naming);
    }

    private void addIdleChoices(Start start, List<String> warnings) {
        boolean fromVertex = start instanceof Start.FromBasis;
        boolean isWarm = !(start instanceof Start.Cold || start instanceof Start.Missing);
        var pieces = new ArrayList<>(settings.algebra().idlePieces(statistics.audit));
        if (statistics.audit.wasUsed(Audit.Part.BACKEND)) {
            add(
                    pieces,
                    "the backend '"
                            + statistics.backend.orElse(
                                    settings.algebra().backend().name()) + "' did not use it",
                    warnings);
            if (settings.correctors().isPresent() && !method.hasCorrectors()) {
                add(List.of("the number of correctors"), method.name() + " has no centrality correctors", warnings);
            }
        } else {
            statistics.audit.nameIfIdle(Audit.Part.BACKEND, named.backend()).ifPresent(pieces::add);
            settings.correctors().ifPresent(count -> pieces.add("the number of correctors"));
            named.method()
                    .filter(chosen -> isWarm)
                    .map(Audit.Part.METHOD::naming)
                    .ifPresent(pieces::add);
            add(pieces, whyNoIterations(start, fromVertex), warnings);
        }
        if (named.presolve() && isWarm && !statistics.fallbacks.contains("cold-start")) {
            add(List.of("presolve"), "a warm solve has none", warnings);
        }
        if (!settings.crossover() && method.isSimplex()) {
            add(List.of("switching off crossover"), "the simplex method ends at a basis", warnings);
        }
    }

    private String whyNoIterations(Start start, boolean fromVertex) {
        if (fromVertex) {
            return "a solve from a basis uses the simplex method";
        }
        if (start instanceof Start.FromPair) {
            return "crossover needs no interior-point iteration";
        }
        return statistics.simplexIterations > 0 || method.isSimplex()
                ? "the simplex method solved the model"
                : "the model was settled before any interior-point iteration";
    }

    private static void add(List<String> idle, String cause, List<String> warnings) {
        idle.forEach(choice -> warnings.add(choice + " had no effect: " + cause));
    }
}

package org.centralpath.solver.method;

import java.util.Optional;
import java.util.stream.Stream;
import org.centralpath.Listener;
import org.centralpath.core.CostModel;
import org.centralpath.core.solve.Settings;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.internal.Lp;
import org.centralpath.ipm.InteriorPoint;

/**
 * The method {@code auto}: the one place that chooses between the simplex and the interior-point method. The winner is
 * hard to tell beforehand, so the two {@link Race}, unless the user's settings ask for interior-point iterations.
 */
record MethodSelector(NamedChoices choices) implements Method {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public Method given(NamedChoices newChoices) {
        return new MethodSelector(newChoices);
    }

    @Override
    public boolean allowsOtherMethods() {
        return true;
    }

    @Override
    public boolean triesSimplexFirst(Lp lp, Settings settings) {
        return !choices.presolve()
                && !CostModel.presolveRepays(lp)
                && whyInteriorPoint(settings).isEmpty();
    }

    @Override
    public InteriorPoint.Result solve(Task task, SolveResources resources) {
        Optional<String> cause = task.start()
                .map(iterate -> "the start is an interior iterate")
                .or(() -> whyInteriorPoint(resources.settings));
        if (cause.isEmpty()) {
            return new Race(task, resources).run();
        }
        resources.log.line("The interior-point method runs alone, since %s", cause.get());
        return PrimalDualMethod.MEHROTRA.solve(task, resources);
    }

    private Optional<String> whyInteriorPoint(Settings settings) {
        Settings.Control control = settings.control();
        return Stream.of(
                        cause(!settings.crossover(), "crossover is off"),
                        cause(settings.strictComplementarity(), "strict complementarity is asked for"),
                        cause(choices.linearAlgebra(), "its linear algebra was chosen or is recorded"),
                        cause(!settings.fallbacks(), "fall-backs are off"),
                        cause(control.iterationLimit() < Long.MAX_VALUE, "pivots would use up the iteration limit"),
                        cause(
                                control.listener()
                                        .filter(Listener::needsIterations)
                                        .isPresent(),
                                "the listener needs its iterations"))
                .filter(Optional::isPresent)
                .findFirst()
                .orElse(Optional.empty());
    }

    private static Optional<String> cause(boolean holds, String text) {
        return holds ? Optional.of(text) : Optional.empty();
    }
}

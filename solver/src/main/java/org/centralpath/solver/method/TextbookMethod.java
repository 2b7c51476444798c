package org.centralpath.solver.method;

import java.util.Optional;
import org.centralpath.Phase;
import org.centralpath.PresolveRule;
import org.centralpath.core.algebra.Faults;
import org.centralpath.core.control.Audit;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.ipm.InteriorPoint;
import org.centralpath.ipm.textbook.TextbookRun;
import org.centralpath.spi.InteriorMethod;
import org.centralpath.spi.Options;

/** An {@link InteriorMethod}: one of the classical methods, or a user's own. */
record TextbookMethod(InteriorMethod method) implements Method {
    @Override
    public String name() {
        return method.name();
    }

    @Override
    public Optional<String> whyUnavailable() {
        return method.whyUnavailable();
    }

    @Override
    public Method withOptions(Options options) {
        return new TextbookMethod(
                Faults.present(method.withOptions(options), Audit.Part.METHOD, method, "withOptions"));
    }

    @Override
    public boolean hasCorrectors() {
        return false;
    }

    @Override
    public Optional<String> preferredBackend() {
        return method.preferredBackend();
    }

    @Override
    public boolean wants(PresolveRule rule) {
        return rule != PresolveRule.FOLDING && method.wants(rule);
    }

    @Override
    public InteriorPoint.Result solve(Task task, SolveResources resources) {
        resources.phases.enter(Phase.ANALYSIS);
        var run = new TextbookRun(
                method,
                task.transformation().problem(),
                resources.settings.tolerance(),
                resources.limits,
                task.reporter(resources));
        resources.phases.enter(Phase.INTERIOR_POINT);
        return InteriorPoint.Result.of(
                run.solve(resources.kktSolvers.through(task.transformation()::source), task.isProved()));
    }
}

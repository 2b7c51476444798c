package org.centralpath.solver.method;

import org.centralpath.Phase;
import org.centralpath.PresolveRule;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.ipm.InteriorPoint;
import org.centralpath.simplex.Simplex;

/** The dual and primal {@link Simplex} methods, from the slack basis. */
record SimplexMethod(String name) implements Method {
    @Override
    public InteriorPoint.Result solve(Task task, SolveResources resources) {
        resources.phases.enter(Phase.SIMPLEX);
        if (SimplexRun.takesDual(task.transformation().problem())) {
            resources.log.line("Simplex: working on the dual problem");
        }
        var run = new SimplexRun(task, resources.settings.tolerance(), resources::pivotReporter, resources.workers);
        run.runUntil(Long.MAX_VALUE);
        return InteriorPoint.Result.of(run.answer());
    }

    @Override
    public boolean wants(PresolveRule rule) {
        return rule != PresolveRule.FOLDING;
    }

    @Override
    public boolean isSimplex() {
        return true;
    }
}

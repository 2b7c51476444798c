package org.centralpath.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.centralpath.Iteration;
import org.centralpath.Listener;
import org.centralpath.Model;

/** What a solve shows while it runs: its iterates. */
final class Trace implements Listener {
    /** One iterate; the values are kept only for a model that can be drawn. */
    record Step(double primalResidual, double dualResidual, double gap, double[] values) {}

    final List<Step> steps = new ArrayList<>();

    /** The size of the picture of the backend's latest factor, and its marked cells; empty if there is none. */
    Map<String, Object> factor = Map.of();

    private boolean drawable;

    /** Forgets the last solve. */
    void begin(Model model) {
        steps.clear();
        factor = Map.of();
        drawable = model.columnCount() == 2;
    }

    @Override
    public boolean onIteration(Iteration iteration) {
        double gap = Math.abs(iteration.primalObjective() - iteration.dualObjective())
                / (1 + Math.abs(iteration.primalObjective()));
        steps.add(new Step(
                iteration.primalResidual(),
                iteration.dualResidual(),
                gap,
                drawable ? iteration.values() : new double[0]));
        factor = iteration
                .factorPicture(Sparsity.CELLS)
                .map(picture -> Map.<String, Object>of("size", picture.rowCount(), "marked", Sparsity.of(picture)))
                .orElse(Map.of());
        return true;
    }

    /** A report must show the plan that a solve without it gives. */
    @Override
    public boolean needsIterations() {
        return false;
    }
}

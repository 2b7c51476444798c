package org.centralpath.kernels.backend;

import org.centralpath.internal.BuiltInService;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;

/**
 * The whole augmented system, which regularisation makes quasi-definite, so that {@code L D L'} exists in any order.
 */
public final class LdlBackend implements KktBackend, BuiltInService {
    static final String NAME = "ldl";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public KktSolver analyze(KktProblem problem) {
        var kkt = new KktGraph(problem);
        return new ReducedSystem(kkt, StoredOrdering.recall(NAME, kkt, () -> plan(kkt)), FactorSettings.DEFAULT);
    }

    static SymbolicAnalysis plan(KktGraph kkt) {
        return new OrderingSearch(kkt, Formulation.augmented(kkt)).best();
    }
}

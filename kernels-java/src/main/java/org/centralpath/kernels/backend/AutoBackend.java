package org.centralpath.kernels.backend;

import java.util.Optional;
import org.centralpath.internal.BuiltInService;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;
import org.centralpath.spi.Options;

/**
 * Picks the normal equations of the model or of its dual, or the augmented system, by symbolic cost. The {@link
 * SwitchingSolver} may use conjugate gradients instead, or change the choice later.
 */
public final class AutoBackend implements KktBackend, BuiltInService {
    /** Normal equations with more products than this for each entry of the matrix are not even formed, if large. */
    private static final double MAX_PRODUCTS_PER_ENTRY = 50;

    /** Forming a normal matrix of so many products, only to compare it, would take a noticeable time. */
    private static final double MANY_PRODUCTS = 5e6;

    /** Another formulation is ordered too if the normal equations have this many times its entries. */
    private static final double MAX_ENTRY_RATIO = 2.5;

    /** With this many rows for each vertex of the dual's normal equations, only those are ordered. */
    private static final double TALL_RATIO = 3;

    private final FactorSettings settings;

    public AutoBackend() {
        this(FactorSettings.DEFAULT);
    }

    private AutoBackend(FactorSettings settings) {
        this.settings = settings;
    }

    @Override
    public KktBackend withOptions(Options options) {
        return new AutoBackend(FactorSettings.of(options));
    }

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public KktSolver analyze(KktProblem problem) {
        var kkt = new KktGraph(problem);
        return new SwitchingSolver(kkt, StoredOrdering.recall(name(), kkt, () -> plan(kkt)), settings);
    }

    /** How many times as fast as one worker so many can factorise this problem, by the schedule's counted work. */
    public static double scheduledSpeedUp(KktProblem problem, int workers) {
        var kkt = new KktGraph(problem);
        return new ReducedSystem(kkt, plan(kkt), FactorSettings.DEFAULT)
                .factor()
                .speedUp(workers);
    }

    /** An ordering costs as much as several iterations, so most formulations are ruled out by their size alone. */
    static SymbolicAnalysis plan(KktGraph kkt) {
        Formulation primal = Formulation.normal(kkt, true);
        Formulation dual = Formulation.dual(kkt);
        boolean isTall = primal.kept().length > TALL_RATIO * dual.kept().length && dual.maxEdges() < primal.maxEdges();
        Formulation first = isTall ? dual : primal;
        if (first.products() > Math.max(MANY_PRODUCTS, MAX_PRODUCTS_PER_ENTRY * kkt.entries())) {
            return LdlBackend.plan(kkt);
        }
        var search = new OrderingSearch(kkt, first);
        boolean dualIsRival =
                !isTall && dual.kept().length < primal.kept().length && dual.products() < primal.products();
        SymbolicAnalysis best = search.best(
                search.edges() > MAX_ENTRY_RATIO * kkt.edges.nonzeros()
                                || (dualIsRival && search.edges() > MAX_ENTRY_RATIO * dual.maxEdges())
                        ? Optional.of(new OrderingSearch(kkt, dualIsRival ? dual : Formulation.augmented(kkt)))
                        : Optional.empty());
        return best.form() == SystemForm.NORMAL_EQUATIONS ? CholeskyBackend.orWithoutBorder(kkt, best) : best;
    }
}

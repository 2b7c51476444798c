package org.centralpath.kernels.backend;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.BuiltInService;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;
import org.centralpath.spi.Options;

/**
 * The normal equations {@code (A P^-1 A' + Q) dy = h + A P^-1 r} by supernodal Cholesky. Dense columns stay in the
 * system as a border, which is the Sherman-Morrison-Woodbury formula in the form of a factor.
 */
public final class CholeskyBackend implements KktBackend, BuiltInService {
    static final String NAME = "cholesky";

    /** A border costs accuracy, so it must save this factor of the work. */
    private static final double MIN_BORDER_SAVING = 3;

    /** But if it saves this much work, about a millisecond in each iteration, it is kept too. */
    private static final double NOTICEABLE_WORK = 5e7;

    /** Ordering a normal matrix of so many products, only to compare it, would take a noticeable time. */
    private static final double MANY_PRODUCTS = 1e6;

    private final FactorSettings settings;

    public CholeskyBackend() {
        this(FactorSettings.DEFAULT);
    }

    private CholeskyBackend(FactorSettings settings) {
        this.settings = settings;
    }

    @Override
    public KktBackend withOptions(Options options) {
        return new CholeskyBackend(FactorSettings.of(options));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public KktSolver analyze(KktProblem problem) {
        var kkt = new KktGraph(problem);
        return new ReducedSystem(kkt, recall(kkt), settings);
    }

    /** The same factorisation on another dense kernel and under another name, with its dense window in the log. */
    public static KktSolver analyze(KktProblem problem, FactorSettings settings, DenseKernel kernel, String name) {
        var kkt = new KktGraph(problem);
        var system = new ReducedSystem(kkt, recall(kkt), settings, Optional.of(kernel), name);
        problem.log(String.format(
                Locale.ROOT,
                "Dense window: %s, %.0f%% of %.2e flops",
                Spelling.count(system.window().rows(), "row"),
                100 * system.window().flopShare(),
                system.cost().flops()));
        return system;
    }

    static SymbolicAnalysis recall(KktGraph kkt) {
        return StoredOrdering.recall(NAME, kkt, () -> plan(kkt));
    }

    static SymbolicAnalysis plan(KktGraph kkt) {
        return orWithoutBorder(kkt, new OrderingSearch(kkt, Formulation.normal(kkt, true)).best());
    }

    /** The plan, or the plain normal equations if its border saves too little. */
    static SymbolicAnalysis orWithoutBorder(KktGraph kkt, SymbolicAnalysis bordered) {
        int longest = Arrays.stream(bordered.tree().order())
                .filter(v -> v >= kkt.rows)
                .map(kkt.edges::length)
                .max()
                .orElse(0);
        if (longest == 0 || MIN_BORDER_SAVING * bordered.work() < SymbolicAnalysis.workOfClique(longest)) {
            return bordered;
        }
        Formulation plain = Formulation.normal(kkt, false);
        if (plain.products() > MANY_PRODUCTS) {
            return bordered;
        }
        SymbolicAnalysis whole = new OrderingSearch(kkt, plain).best();
        double saved = whole.work() - bordered.work();
        return MIN_BORDER_SAVING * bordered.work() < whole.work()
                        || saved > Math.max(NOTICEABLE_WORK, bordered.work() / 4)
                ? bordered
                : whole;
    }
}

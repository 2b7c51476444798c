package org.centralpath.kernels.backend;

import java.util.Locale;
import java.util.Optional;
import org.centralpath.InsufficientHeapException;
import org.centralpath.KktCost;
import org.centralpath.SparseMatrix;
import org.centralpath.kernels.iterative.PcgBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;

/**
 * The backend {@code auto} at work. It uses the planned factor, or conjugate gradients if that is huge, until they cost
 * more than the factor would. If asked to stabilise, it changes from conjugate gradients to the factor, and once more:
 * to the augmented system from the model's normal equations, or to those from another factor.
 */
final class SwitchingSolver implements KktSolver {
    /** What a step of conjugate gradients costs for each entry that it reads, in flops of the dense kernel. */
    private static final double STEP_FLOPS_PER_ENTRY = 100;

    /** Conjugate gradients are tried if one factorisation costs this many steps, more than most iterations need. */
    private static final double ITERATIVE_STEPS = 10_000;

    /** But not in place of a factorisation that takes a second or so: a factor is the more reliable. */
    private static final double LEAST_ITERATIVE_FLOPS = 1e11;

    /** The other formulation is tried for accuracy only if it needs at most this many times the work. */
    private static final double MAX_FALLBACK_WORK_RATIO = 10;

    /** Work, in flops, that takes about a second: up to this, the ratio above does not apply. */
    private static final double NEGLIGIBLE_WORK = 1e9;

    private final KktProblem problem;
    private final SymbolicAnalysis plan;
    private final FactorSettings settings;
    private final int entries;
    private KktSolver solver;
    private boolean iterative;
    private boolean switched;
    /** The diagonals of the latest factorisation, while conjugate gradients run. */
    private double[] lastP = {};

    private double[] lastQ = {};
    /** The steps of conjugate gradients before the latest factorisation. */
    private long earlierSteps;

    SwitchingSolver(KktGraph kkt, SymbolicAnalysis plan, FactorSettings settings) {
        this(kkt, plan, settings, isHuge(plan.tree().flops(), kkt.entries()));
    }

    SwitchingSolver(KktGraph kkt, SymbolicAnalysis plan, FactorSettings settings, boolean iterative) {
        problem = kkt.problem;
        entries = kkt.entries();
        this.plan = plan;
        this.settings = settings;
        this.iterative = iterative;
        if (iterative) {
            problem.log(String.format(
                    Locale.ROOT,
                    "A factorisation would take %.1e flops, so conjugate gradients are used",
                    plan.tree().flops()));
        } else if (plan.form() == SystemForm.DUAL_NORMAL_EQUATIONS) {
            problem.log("The inequalities are eliminated first, which leaves the normal equations of the dual model");
        }
        solver = iterative
                ? PcgBackend.solver(problem, (long) (plan.work() / STEP_FLOPS_PER_ENTRY))
                : new ReducedSystem(kkt, plan, settings);
    }

    private static boolean isHuge(double flops, int entries) {
        return flops > Math.max(LEAST_ITERATIVE_FLOPS, ITERATIVE_STEPS * STEP_FLOPS_PER_ENTRY * entries);
    }

    @Override
    public boolean stabilize() {
        if (switched) {
            return false;
        }
        if (iterative) {
            return changeTo(new KktGraph(problem), plan);
        }
        switched = true;
        try {
            var kkt = new KktGraph(problem);
            SymbolicAnalysis other =
                    plan.form() == SystemForm.NORMAL_EQUATIONS ? LdlBackend.plan(kkt) : CholeskyBackend.plan(kkt);
            return other.work() <= Math.max(MAX_FALLBACK_WORK_RATIO * plan.work(), NEGLIGIBLE_WORK)
                    && changeTo(kkt, other);
        } catch (InsufficientHeapException noRoomForAnalysis) {
            return false;
        }
    }

    private boolean changeTo(KktGraph kkt, SymbolicAnalysis other) {
        try {
            solver = new ReducedSystem(kkt, other, settings);
            iterative = false;
            return true;
        } catch (InsufficientHeapException noRoom) {
            problem.log("The backend stays as it is, since the heap has no room for the other's factor");
            switched = true;
            return false;
        }
    }

    /** Changes to the factor if the steps since the latest factorisation have cost more than it would. */
    private boolean givesUpIterating() {
        if (!iterative) {
            return false;
        }
        KktCost cost = solver.cost();
        double work = STEP_FLOPS_PER_ENTRY * (cost.innerIterations() - earlierSteps) * (entries + cost.nonzeros());
        boolean changes = work > plan.work() && stabilize();
        if (changes) {
            problem.log("Conjugate gradients cost more than a factorisation, which takes over");
        }
        return changes;
    }

    @Override
    public void tolerate(double rowResidual) {
        solver.tolerate(rowResidual);
    }

    @Override
    public void factorize(double[] p, double[] q) {
        if (iterative && !givesUpIterating()) {
            earlierSteps = solver.cost().innerIterations();
            lastP = p.clone();
            lastQ = q.clone();
        }
        solver.factorize(p, q);
    }

    @Override
    public void solve(double[] r, double[] h, double[] dx, double[] dy) {
        if (givesUpIterating()) {
            solver.factorize(lastP, lastQ);
        }
        solver.solve(r, h, dx, dy);
    }

    @Override
    public KktCost cost() {
        return solver.cost();
    }

    @Override
    public Optional<String> delegateName() {
        return iterative ? Optional.of("pcg") : solver.delegateName();
    }

    @Override
    public Optional<SparseMatrix> factorPicture(int cells) {
        return solver.factorPicture(cells);
    }
}

package org.centralpath.solver.warm;

import java.lang.ref.SoftReference;
import java.util.Optional;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.core.Scaling;
import org.centralpath.core.control.Limits;
import org.centralpath.core.control.Stopped;
import org.centralpath.core.result.SolutionRecord;
import org.centralpath.core.result.WarmStartData;
import org.centralpath.core.solve.Settings;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.internal.units.EquilibratedMatrix;
import org.centralpath.internal.units.Equilibration;
import org.centralpath.simplex.BasisStart;
import org.centralpath.simplex.ConstraintMatrix;
import org.centralpath.simplex.ExtendedBasis;
import org.jspecify.annotations.Nullable;

/**
 * The last basis of a solve, with what the next can take over: the scale factors, the pricing weights, and the scaled
 * problem with the basis's factors. Threads may share it.
 *
 * <p>The last two are large, so the garbage collector may take them when memory is short. They are then made afresh.
 */
public final class KeptBasis implements WarmStartData.LastBasis {
    /** A scaled problem, and a basis of it with its factors and its solution in extended precision. */
    record Factored(Scaling natural, ExtendedBasis basis, boolean isOptimal) {}

    /**
     * What only a solve in this JVM leaves.
     *
     * @param weights the steepest-edge weights by variable, or none
     */
    private record Numerics(Settings settings, Equilibration equilibration, double[] weights) {}

    /** A changed problem, scaled, and the start for it. */
    public record Restart(Scaling natural, ConstraintMatrix matrix, BasisStart start) {}

    private final Model model;
    private final BasisStatus[] statuses;
    private final @Nullable Numerics numerics;
    private @Nullable KeptOptimum optimum;
    private volatile SoftReference<@Nullable Factored> factored = new SoftReference<>(null);

    private KeptBasis(Model model, BasisStatus[] statuses, @Nullable Numerics numerics) {
        this.model = model;
        this.statuses = statuses;
        this.numerics = numerics;
    }

    /** What a solve leaves, in these units. */
    public KeptBasis(Model model, BasisStatus[] statuses, double[] weights, Scaling natural, Settings settings) {
        this(model, statuses, new Numerics(settings, natural.units().matrix().factors(), weights));
    }

    /** The basis that a solve has left, or else the solution's own, or else a guess. Empty for an interior optimum. */
    public static Optional<KeptBasis> of(Solution solution) {
        if (WarmStartData.of(solution).flatMap(WarmStartData::basis).orElse(null) instanceof KeptBasis kept) {
            return Optional.of(kept);
        }
        if (solution.status() == Status.OPTIMAL && !solution.hasBasis()) {
            return Optional.empty();
        }
        BasisStatus[] statuses = solution.hasBasis() ? BasisStatuses.of(solution.basis()) : BasisGuess.of(solution);
        return Optional.of(new KeptBasis(solution.model(), statuses, null));
    }

    /** A copy of the statuses, which need not make a basis if they were guessed. */
    public BasisStatus[] statuses() {
        return statuses.clone();
    }

    /** Before it is shared: records that the basis is optimal and settled, in a model with no suspicion of noise. */
    public void keepOptimum(SolutionRecord.Content content) {
        optimum = new KeptOptimum(model, statuses, content);
    }

    /** Before it is shared: spares the next solve the making of the optimal basis and its solution. */
    public void keepFactors(Scaling natural, ExtendedBasis basis) {
        if (basis.isOptimal()) {
            factored = new SoftReference<>(new Factored(natural, basis, true));
        }
    }

    /** The answer for a model that differs in a few costs and bounds, if this basis is still optimal. */
    public Optional<SolutionRecord.Content> update(Model changed, SolveResources resources) {
        KeptOptimum kept = optimum;
        Numerics known = numerics;
        if (kept == null || known == null || !provesAlike(known.settings, resources.settings)) {
            return Optional.empty();
        }
        return kept.update(changed, () -> factored(known, resources.limits), resources.settings);
    }

    private static boolean provesAlike(Settings earlier, Settings later) {
        return earlier.keepNoise() == later.keepNoise() && earlier.tolerance() <= later.tolerance();
    }

    /** The start for any model, which is {@code lp} once its noise is gone. */
    public Restart restart(Model changed, Lp lp, Limits limits) {
        int[] source = Matching.sources(changed, model);
        BasisStatus[] matched = new BasisStatus[source.length];
        for (int j = 0; j < source.length; j++) {
            matched[j] =
                    source[j] >= 0 ? statuses[source[j]] : j < lp.columns() ? BasisStatus.LOWER : BasisStatus.BASIC;
        }
        Optional<Restart> carried = numerics == null ? Optional.empty() : carry(numerics, lp, source, matched, limits);
        return carried.orElseGet(() -> {
            var natural = new Scaling(lp);
            return new Restart(natural, new ConstraintMatrix(natural.problem()), BasisStart.of(matched));
        });
    }

    /** Empty if the matrix has changed so much that it needs other scale factors. */
    private Optional<Restart> carry(Numerics known, Lp lp, int[] source, BasisStatus[] matched, Limits limits) {
        Factored old = keepsRows(source, lp.columns()) ? factored(known, limits).orElse(null) : null;
        Scaling natural;
        ConstraintMatrix matrix;
        if (old != null && old.natural.units().matrix().isOf(lp.matrix())) {
            natural = new Scaling(lp, old.natural.units().matrix());
            matrix = old.basis.constraintMatrix();
        } else {
            Optional<Equilibration> factors = known.equilibration.carriedTo(lp.matrix(), source);
            if (factors.isEmpty()) {
                return Optional.empty();
            }
            natural = new Scaling(lp, new EquilibratedMatrix(lp.matrix(), factors.get()));
            matrix = new ConstraintMatrix(natural.problem());
        }
        double[] weights = Vectors.filled(source.length, 1.0);
        int[] place = Vectors.filled(statuses.length, -1);
        for (int j = 0; j < source.length; j++) {
            if (source[j] >= 0) {
                place[source[j]] = j;
                weights[j] = known.weights.length == 0 ? 1 : known.weights[source[j]];
            }
        }
        Optional<BasisStart.Earlier> factors =
                old == null ? Optional.empty() : Optional.of(new BasisStart.Earlier(old.basis, place));
        return Optional.of(new Restart(natural, matrix, new BasisStart(matched, weights, factors)));
    }

    /** Whether the old rows are the first ones, in their order. */
    private boolean keepsRows(int[] source, int columns) {
        for (int i = 0; i < model.rowCount(); i++) {
            if (columns + i >= source.length || source[columns + i] != model.columnCount() + i) {
                return false;
            }
        }
        return true;
    }

    /** Empty if a limit ends the factorisation, or the basis is singular. */
    private Optional<Factored> factored(Numerics known, Limits limits) {
        Factored kept = factored.get();
        if (kept != null) {
            return Optional.of(kept);
        }
        Lp lp = known.settings.read(model).without();
        var natural = new Scaling(lp, new EquilibratedMatrix(lp.matrix(), known.equilibration));
        var basis = new ExtendedBasis(natural.problem(), limits::checkpoint);
        try {
            basis.load(statuses);
        } catch (Stopped stopped) {
            return Optional.empty();
        }
        basis.removeShifts();
        if (!basis.isMadeOf(statuses) || !basis.takeConvergence()) {
            return Optional.empty();
        }
        var made = new Factored(natural, basis, optimum != null && basis.isOptimal());
        factored = new SoftReference<>(made);
        return Optional.of(made);
    }
}

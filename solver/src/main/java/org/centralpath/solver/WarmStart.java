package org.centralpath.solver;

import java.util.Arrays;
import java.util.function.Function;
import org.centralpath.Basis;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.core.result.CenteredPoint;
import org.centralpath.core.result.WarmStartData;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Candidate;
import org.centralpath.solver.plan.Start;
import org.centralpath.solver.warm.LastBasis;
import org.centralpath.solver.warm.Matching;

/**
 * What earlier work offers a solve. A poor start costs a little time, and never changes the status or the optimal
 * value; where there are several optima, it may lead to another. A warm solve does not presolve. Immutable.
 */
public final class WarmStart {
    private final Function<Model, Start> start;

    private WarmStart(Function<Model, Start> start) {
        this.start = start;
    }

    /**
     * The simplex method from a basis of the very model, matched by position. It must have the model's size, and put
     * nothing at a bound that the model lacks. If it is singular, it is repaired.
     */
    public static WarmStart of(Basis basis) {
        BasisStatus[] statuses = BasisStatuses.of(basis);
        return new WarmStart(model -> {
            BasisStatuses.requireFits(basis, model);
            return new Start.FromBasis(statuses);
        });
    }

    /**
     * The simplex method from the basis at which an earlier solve ended: best after a small change. Variables and
     * constraints are matched by name, so the models may differ in any way. The result depends only on the two
     * models and that basis.
     *
     * <p>An infeasible, unbounded or stopped solve has such a basis too; where no simplex method has run, it is guessed
     * from the ray or the point. After an optimum that has no basis, the solve is cold and says so.
     */
    public static WarmStart basisOf(Solution earlier) {
        return LastBasis.of(earlier)
                .map(last -> new WarmStart(model -> new Start.FromBasis(last.matchedTo(model))))
                .orElseGet(() -> cold("the earlier solve found its optimum with crossover off, and has no basis"));
    }

    /**
     * The interior-point method from a well-centred iterate of the earlier solve, matched by name: best after many
     * changes. The ordering is reused if that solve factorised the same pattern. If it made no iterations, or the
     * solution comes from a file, the solve is cold and says so.
     */
    public static WarmStart interiorOf(Solution earlier) {
        WarmStartData data = WarmStartData.of(earlier).orElse(null);
        if (data == null || data.center().isEmpty()) {
            return cold("the earlier solution has no interior iterate");
        }
        CenteredPoint center = data.center().get();
        return new WarmStart(model -> {
            int[] source = Matching.sources(model, earlier.model());
            Candidate old = center.point();
            double[] x = new double[model.columnCount()];
            double[] y = new double[model.rowCount()];
            Arrays.setAll(x, j -> source[j] < 0 ? 0 : old.x()[source[j]]);
            Arrays.setAll(y, i -> source[x.length + i] < 0 ? 0 : old.y()[source[x.length + i] - old.x().length]);
            return new Start.FromIterate(
                    new CenteredPoint(new Candidate(Status.OPTIMAL, x, y, null), center.mu()), data.analyses());
        });
    }

    private static WarmStart cold(String cause) {
        return new WarmStart(model -> new Start.Missing(cause));
    }

    Start on(Model model) {
        return start.apply(model);
    }
}

package org.centralpath.solver.explain;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import org.centralpath.Status;
import org.centralpath.core.Scaling;
import org.centralpath.core.Tolerances;
import org.centralpath.core.control.Limits;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.control.Stopped;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.internal.proof.RayRepair;
import org.centralpath.simplex.Bases;
import org.centralpath.simplex.ConstraintMatrix;
import org.centralpath.simplex.IterationBudget;
import org.centralpath.simplex.incremental.IncrementalSimplex;

/**
 * Chinneck's deletion filter. Each bound that a Farkas ray uses is dropped in turn; if the rest still conflict it stays
 * out, with all others that the new ray does not use. Each test starts from the basis of the one before. Bound
 * {@code 2 j} is the lower one of variable {@code j}, and {@code 2 j + 1} the upper.
 */
public final class ConflictFilter {
    /** A smaller multiplier, relative to the largest, is probably rounding error. The proof decides. */
    private static final double NOISE = 1e-11;

    private final Scaling scaling;
    private final Lp whole;
    private final Limits limits;
    private final Supplier<IterationBudget> budgets;
    private BitSet members = new BitSet();
    private boolean irreducible = true;
    private Optional<Status> stoppedBy = Optional.empty();

    public ConflictFilter(Lp lp, Limits limits, StatisticsCollector statistics, Log log) {
        this.limits = limits;
        scaling = new Scaling(lp.feasibilityProblem());
        whole = scaling.problem();
        budgets = () -> new IterationBudget(whole, limits, statistics, log);
    }

    public boolean isIrreducible() {
        return irreducible;
    }

    /** The limit or the cancellation that ended the filter before it had tested every bound. */
    public Optional<Status> stoppedBy() {
        return stoppedBy;
    }

    /** The bounds of a conflict. A ray has proved it infeasible, whether or not it is irreducible. */
    public BitSet filter(double[] farkasRay) {
        for (int j = 0; j < whole.variables(); j++) {
            members.set(2 * j, Double.isFinite(whole.lower()[j]));
            members.set(2 * j + 1, Double.isFinite(whole.upper()[j]));
        }
        try {
            shrinkTo(scaling.scale(Candidate.infeasible(whole.columns(), farkasRay)));
            var simplex = new IncrementalSimplex(
                    whole,
                    new ConstraintMatrix(whole),
                    Tolerances.NEGLIGIBLE_DISTANCE,
                    WorkerPool.alone(limits::checkpoint));
            simplex.load(Bases.slack(whole));
            for (int bound = members.nextSetBit(0); bound >= 0; bound = members.nextSetBit(bound + 1)) {
                var fewer = (BitSet) members.clone();
                fewer.clear(bound);
                Lp test = withOnly(fewer);
                for (int j = 0; j < test.variables(); j++) {
                    simplex.setBounds(j, test.lower()[j], test.upper()[j]);
                }
                Candidate found = simplex.certify(budgets);
                if (found.status() == Status.INFEASIBLE) {
                    members = fewer;
                    shrinkTo(found);
                } else if (found.isStopped()) {
                    stop(found.status());
                    break;
                } else if (found.status() != Status.OPTIMAL) {
                    irreducible = false;
                    limits.checkpoint();
                }
            }
        } catch (Stopped stopped) {
            stop(limits.stopStatus());
        }
        return members;
    }

    private void stop(Status status) {
        irreducible = false;
        stoppedBy = Optional.of(status);
    }

    private void shrinkTo(Candidate ray) {
        double[] z = whole.multipliers(0, ray.y());
        for (double cut : new double[] {NOISE * Vectors.maxNorm(z), 0}) {
            var used = new BitSet();
            for (int j = 0; j < z.length; j++) {
                used.set(z[j] > 0 ? 2 * j : 2 * j + 1, Math.abs(z[j]) > cut);
            }
            used.and(members);
            if (RayRepair.proved(withOnly(used), ray).isPresent()) {
                members = used;
                return;
            }
        }
    }

    private Lp withOnly(BitSet bounds) {
        double[] lower = new double[whole.variables()];
        double[] upper = new double[whole.variables()];
        Arrays.setAll(lower, j -> bounds.get(2 * j) ? whole.lower()[j] : NEGATIVE_INFINITY);
        Arrays.setAll(upper, j -> bounds.get(2 * j + 1) ? whole.upper()[j] : POSITIVE_INFINITY);
        return new Lp(whole.matrix(), whole.cost(), 0, lower, upper);
    }
}

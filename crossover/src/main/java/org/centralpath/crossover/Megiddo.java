package org.centralpath.crossover;

import org.centralpath.internal.Answer;
import java.util.Arrays;
import org.centralpath.BasisStatus;
import java.util.function.IntPredicate;
import org.centralpath.internal.Lp;
import org.jspecify.annotations.Nullable;
import java.util.function.Predicate;
import org.centralpath.internal.Run;
import org.centralpath.Status;
import org.centralpath.internal.Vectors;

/**
 * Megiddo's basis identification: from any optimal primal-dual pair to an optimal basis, in at most one pivot for each
 * variable. The pair is first made exactly complementary, and a first basis is drawn from the variables between their
 * bounds. {@link DualPush} and {@link PrimalPush} then make the pair basic, and {@link Simplex} mends what rounding and
 * the pair's own error leave.
 */
public final class Megiddo {
    /** A push ignores smaller entries of the tableau; the error is cheaper to mend than an ill-conditioned basis. */
    static final double SMALLEST_PIVOT = Double.parseDouble(System.getProperty("sp", "1e-6"));

    /** How far a push may overstep a limit for the sake of a larger pivot. */
    static final double SLACK = Double.parseDouble(System.getProperty("sl", "1e-9"));

    /** A candidate with no larger pivot is left out of the first basis. */
    private static final double FIRST_BASIS_PIVOT = Double.parseDouble(System.getProperty("fb", "1e-4"));

    /** Candidates for each row; more would fill the elimination without adding much to its rank. */
    private static final double CANDIDATES_PER_ROW = Double.parseDouble(System.getProperty("cr", "1.5"));

    private final Tableau t;
    private final Run run;
    private final RatioTest ratios;
    /** The distance from the nearest bound over the reduced cost: large for a variable that should be basic. */
    private final double[] freedom;

    private Megiddo(Lp lp, Run run) {
        this.run = run;
        t = new Tableau(lp);
        ratios = new RatioTest(t);
        freedom = new double[lp.variables()];
    }

    /** An optimal basis near the pair. A basis that comes with the pair, even a wrong one, is the first basis. */
    public static Answer toBasis(Lp lp, Answer pair, Run run, double tolerance, Predicate<Answer> accept) {
        var megiddo = new Megiddo(lp, run);
        megiddo.makeComplementary(pair);
        megiddo.chooseFirstBasis(pair.basis());
        if (!megiddo.pushAll()) {
            return pair.withStatus(run.limitReached().orElse(Status.TIME_LIMIT)).withBasis(null);
        }
        return new Simplex(megiddo.t, run, tolerance, accept).optimise();
    }

    private void makeComplementary(Answer pair) {
        double[] values = t.lp.values(pair.x());
        double[] multipliers = t.lp.multipliers(1, pair.y());
        for (int j = 0; j < values.length; j++) {
            double value = t.lp.clamp(j, values[j]);
            double z = multipliers[j];
            double bound = z > 0 ? t.lower[j] : t.upper[j];
            boolean held = Math.abs(value - bound) <= Math.abs(z);
            t.x[j] = held ? bound : value;
            t.d[j] = held ? z : 0;
            double distance = Math.min(value - t.lower[j], t.upper[j] - value);
            freedom[j] = held ? -Math.abs(z) : distance;
        }
    }

    private void chooseFirstBasis(BasisStatus @Nullable [] given) {
        int[] candidates = Vectors.indicesWhere(
                freedom.length, j -> given == null ? freedom[j] > 0 : given[j] == BasisStatus.BASIC);
        Vectors.sortBy(candidates, j -> -freedom[j]);
        int count = (int) Math.min(candidates.length, CANDIDATES_PER_ROW * t.basic.length);
        t.choose(Arrays.copyOf(candidates, count), given == null ? FIRST_BASIS_PIVOT : 1e-9);
    }

    private boolean pushAll() {
        int[] duals = Vectors.indicesWhere(freedom.length, j -> t.rowOf[j] >= 0 && t.d[j] != 0);
        Vectors.sortBy(duals, j -> freedom[j]);
        if (!pushEach(duals, j -> t.rowOf[j] >= 0 && DualPush.push(t, ratios, j))) {
            return false;
        }
        int[] primals = Vectors.indicesWhere(freedom.length, j -> t.rowOf[j] < 0 && t.x[j] != PrimalPush.target(t, j));
        Vectors.sortBy(primals, j -> -freedom[j]);
        run.log("Crossover: %,d dual and %,d primal pushes", duals.length, primals.length);
        return pushEach(primals, j -> t.rowOf[j] < 0 && PrimalPush.push(t, ratios, j));
    }

    private boolean pushEach(int[] variables, IntPredicate push) {
        for (int j : variables) {
            if (run.isOverdue()) {
                return false;
            }
            run.tally().crossoverPivots += push.test(j) ? 1 : 0;
            if (t.isWorn()) {
                t.refactorise();
            }
        }
        return true;
    }
}

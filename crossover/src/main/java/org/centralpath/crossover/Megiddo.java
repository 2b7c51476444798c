package org.centralpath.crossover;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.centralpath.BasisStatus;
import org.centralpath.internal.Answer;
import org.centralpath.internal.Lp;
import org.centralpath.internal.Run;
import org.centralpath.internal.Stopped;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.kernels.lu.Elimination;
import org.jspecify.annotations.Nullable;

/**
 * Megiddo's basis identification: from any optimal primal-dual pair to an optimal basis, in at most one pivot for each
 * variable. The pair is first made exactly complementary, and a first basis is drawn from the variables between their
 * bounds. {@link DualPush} and {@link PrimalPush} then make the pair basic, and {@link Simplex} mends what rounding and
 * the pair's own error leave.
 */
public final class Megiddo {
    /** A push ignores smaller entries of the tableau; the error is cheaper to mend than an ill-conditioned basis. */
    static final double SMALLEST_PIVOT = 1e-6;

    /** How far a push may overstep a limit for the sake of a larger pivot. */
    static final double SLACK = 1e-9;

    /** A candidate with no larger pivot is left out of the first basis. */
    private static final double FIRST_BASIS_PIVOT = 1e-4;

    /** Candidates for each row; more would fill the elimination without adding much to its rank. */
    private static final double CANDIDATES_PER_ROW = 1.5;

    /** Weights are a preference only, and must not outweigh the size of the pivots. */
    private static final double LEAST_WEIGHT = 1e-2;

    private final Tableau t;
    private final Run run;
    private final RatioTest ratios;
    /** The distance from the nearest bound, or else minus the size of the reduced cost. */
    private final double[] freedom;

    private Megiddo(Lp lp, Run run) {
        this.run = run;
        t = new Tableau(lp, run.workers()::checkpoint);
        ratios = new RatioTest(t);
        freedom = new double[lp.variables()];
    }

    /** An optimal basis near the pair. A basis that comes with the pair, even a wrong one, is the first basis. */
    public static Answer toBasis(Lp lp, Answer pair, Run run, double tolerance, Predicate<Answer> accept) {
        try {
            var megiddo = new Megiddo(lp, run);
            megiddo.makeComplementary(pair);
            megiddo.chooseFirstBasis(pair.basis());
            megiddo.pushAll();
            // A repair of the basis during the pushes can leave work for a second round.
            megiddo.pushAll();
            Answer answer = new Simplex(megiddo.t, run, tolerance, accept).optimize();
            return answer.isStopped() ? pair.withStatus(answer.status()).withBasis(null) : answer;
        } catch (Stopped stopped) {
            return pair.withStatus(run.overdueStatus()).withBasis(null);
        }
    }

    private void makeComplementary(Answer pair) {
        var exact = Complementary.of(t.lp, pair);
        for (int j = 0; j < freedom.length; j++) {
            t.x[j] = exact.values()[j];
            t.d[j] = exact.multipliers()[j];
            freedom[j] = t.d[j] != 0 ? -Math.abs(t.d[j]) : Math.min(t.x[j] - t.lower[j], t.upper[j] - t.x[j]);
        }
    }

    private void chooseFirstBasis(BasisStatus @Nullable [] given) {
        int[] candidates = Vectors.indicesWhere(
                freedom.length, j -> given == null ? freedom[j] > 0 : given[j] == BasisStatus.BASIC);
        Vectors.sortBy(candidates, j -> -freedom[j]);
        int count = (int) Math.min(candidates.length, CANDIDATES_PER_ROW * t.basic.length);
        candidates = Arrays.copyOf(candidates, count);
        boolean crowded = given == null && count > 0;
        t.choose(crowded ? independent(candidates) : candidates, given == null ? FIRST_BASIS_PIVOT : 1e-9);
    }

    /**
     * Eliminates the transpose, so that each pivot is large among the candidates in its row. The others then have small
     * entries in the tableau, and since a candidate weighs less near a bound, few of their pushes are blocked.
     */
    private int[] independent(int[] candidates) {
        Csc columns = t.matrix.select(candidates);
        double median = freedom[candidates[candidates.length / 2]];
        for (int c = 0; c < candidates.length; c++) {
            double weight = Math.max(LEAST_WEIGHT, Math.min(1, freedom[candidates[c]] / median));
            for (int k = columns.start()[c]; k < columns.start()[c + 1]; k++) {
                columns.value()[k] *= weight > 0 ? weight : 1;
            }
        }
        var elimination =
                new Elimination(columns.transpose(), FIRST_BASIS_PIVOT * LEAST_WEIGHT, Long.MAX_VALUE, t.checkpoint);
        return IntStream.range(0, candidates.length)
                .filter(c -> elimination.pivotColumn(c) >= 0)
                .map(c -> candidates[c])
                .toArray();
    }

    private void pushAll() {
        int[] duals = Vectors.indicesWhere(freedom.length, j -> t.rowOf[j] >= 0 && t.d[j] != 0);
        Vectors.sortBy(duals, j -> freedom[j]);
        pushEach(duals, j -> t.rowOf[j] >= 0 && DualPush.push(t, ratios, j));
        int[] primals = Vectors.indicesWhere(freedom.length, j -> t.rowOf[j] < 0 && t.x[j] != PrimalPush.target(t, j));
        Vectors.sortBy(primals, j -> -freedom[j]);
        if (duals.length + primals.length > 0) {
            run.log("Crossover: %,d dual and %,d primal pushes", duals.length, primals.length);
        }
        pushEach(primals, j -> t.rowOf[j] < 0 && PrimalPush.push(t, ratios, j));
    }

    private void pushEach(int[] variables, IntPredicate push) {
        for (int j : variables) {
            t.checkpoint.run();
            run.tally().crossoverPivots += push.test(j) ? 1 : 0;
            if (t.isWorn()) {
                t.refactorize();
            }
        }
    }
}

package org.centralpath.simplex;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.centralpath.BasisStatus;
import org.centralpath.Status;
import org.centralpath.core.control.Limits;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Triplets;
import org.centralpath.internal.proof.Proof;

/** Small problems, bases of them, and checks of an answer. */
public final class Problems {
    public static final double TOLERANCE = 1e-9;

    private Problems() {}

    /** The bounds are a lower and an upper one for each column, and then for each row. */
    public static Lp of(double[][] rows, double[] cost, double... bounds) {
        var entries = new Triplets();
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < cost.length; j++) {
                entries.add(i, j, rows[i][j]);
            }
        }
        double[] lower = new double[bounds.length / 2];
        double[] upper = new double[lower.length];
        Arrays.setAll(lower, j -> bounds[2 * j]);
        Arrays.setAll(upper, j -> bounds[2 * j + 1]);
        return new Lp(entries.toCsc(rows.length, cost.length), cost, 0, lower, upper);
    }

    /** Feasible, with positive costs and some boxed columns. Its slack basis is dual feasible, and it has no ties. */
    static Lp dualFeasible(long seed, int rows, int columns) {
        var random = new SplittableRandom(seed);
        Lp lp = sparse(random, rows, columns);
        double[] point = lp.values(random.doubles(columns, 0, 2).toArray());
        for (int j = 0; j < point.length; j++) {
            lp.lower()[j] = j < columns ? 0 : point[j] - random.nextDouble(0.1);
            lp.upper()[j] = point[j] + (j % 3 == 0 ? POSITIVE_INFINITY : random.nextDouble(0.1));
        }
        Arrays.setAll(lp.cost(), j -> random.nextDouble(1, 5));
        return lp;
    }

    /** Bounded, with costs of both signs. Its slack basis is feasible, and it has no ties. */
    static Lp primalFeasible(long seed, int rows, int columns) {
        var random = new SplittableRandom(seed);
        Lp lp = sparse(random, rows, columns);
        Arrays.setAll(lp.lower(), j -> j < columns ? 0 : -random.nextDouble(1, 3));
        Arrays.setAll(lp.upper(), j -> random.nextDouble(0.2, 4));
        Arrays.setAll(lp.cost(), j -> random.nextDouble(-5, 3));
        return lp;
    }

    /** A matrix with zero costs and bounds. */
    static Lp sparse(SplittableRandom random, int rows, int columns) {
        var entries = new Triplets();
        for (int k = 0; k < 4 * columns; k++) {
            entries.add(random.nextInt(rows), k / 4, random.nextDouble(0.5, 3) * (random.nextBoolean() ? 1 : -1));
        }
        int size = rows + columns;
        return new Lp(entries.toCsc(rows, columns), new double[columns], 0, new double[size], new double[size]);
    }

    /** The basis with its values and reduced costs. */
    public static SimplexBasis basis(Lp lp, BasisStatus... statuses) {
        var basis = new SimplexBasis(lp, () -> {});
        basis.load(statuses);
        basis.computeValues();
        basis.computeReducedCosts();
        return basis;
    }

    public static ExtendedBasis extendedBasis(Lp lp, BasisStatus... statuses) {
        var basis = new ExtendedBasis(lp, () -> {});
        basis.load(statuses);
        basis.removeShifts();
        return basis;
    }

    static SimplexBasis slackBasis(Lp lp) {
        return basis(lp, Bases.slack(lp));
    }

    /** A budget that ends a run that cycles, and calls the observer before each iteration. */
    static IterationBudget budget(Lp lp, StatisticsCollector statistics, Runnable observer) {
        var limits = new Limits(Duration.ofDays(1), () -> false, () -> {
            observer.run();
            return false;
        });
        return new IterationBudget(lp, limits, statistics, Log.NONE).atMost(10L * lp.variables());
    }

    public static IterationBudget budget(Lp lp) {
        return budget(lp, new StatisticsCollector(), () -> {});
    }

    public static Predicate<Candidate> proof(Lp lp) {
        return new Proof(lp, Proof.DEFAULT_TOLERANCE)::holds;
    }

    static Candidate solve(Lp lp, BasisStatus[] start, IterationBudget budget) {
        return new Simplex(basis(lp, start), TOLERANCE).solve(Simplex.Start.WARM, StoppingRule.of(budget, proof(lp)));
    }

    /** The proved answer, from the slack basis. */
    public static Candidate solve(Lp lp) {
        Candidate answer = solve(lp, Bases.slack(lp), budget(lp));
        assertThat(answer).matches(proof(lp), "is proved");
        return answer;
    }

    /** Holds that the values and reduced costs, as they were updated, belong to the basis and are optimal. */
    static void assertOptimal(SimplexBasis basis) {
        new DenseBasis(basis).assertValuesAndReducedCosts();
        assertThat(basis.toCandidate(Status.OPTIMAL)).matches(proof(basis.lp()), "is proved");
    }
}

package org.centralpath.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.PresolveRule;
import org.centralpath.Solution;
import org.centralpath.Statistics;
import org.centralpath.Status;
import org.centralpath.crossover.Simplex;
import org.centralpath.crossover.Tableau;
import org.centralpath.internal.Answer;
import org.centralpath.internal.Lp;
import org.centralpath.internal.Matrices;
import org.centralpath.internal.Proof;
import org.centralpath.internal.Run;
import org.centralpath.internal.arrays.Triplets;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.ipm.InteriorPoint;
import org.centralpath.presolve.Presolve;
import org.centralpath.presolve.Presolved;
import org.centralpath.testkit.internal.Degeneracy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Postsolve is tested bare: in a whole solve, a wrong undo would be mended by the simplex method or by a second
 * attempt, and only cost time.
 */
class PresolveTest {
    private static final int SEEDS = 400;

    /** A matrix with short rows and columns, and with multiples and sums of others. */
    private static Model patterned(int seed, boolean tall) {
        var random = new SplittableRandom(seed);
        int m = tall ? 130 : random.nextInt(3, 8);
        int n = random.nextInt(3, 9);
        double[][] a = new double[m][n];
        int density = tall ? 100 : random.nextInt(25, 70);
        for (int k = 0; k < m * n; k++) {
            a[k % m][k / m] =
                    random.nextInt(100) < density ? random.nextInt(1, 3) * (random.nextInt(3) == 0 ? -1 : 1) : 0;
        }
        int pattern = random.nextInt(4);
        var entries = new Triplets();
        for (int k = 0; k < m * n; k++) {
            int i = k % m;
            int j = k / m;
            int column = pattern == 0 && j == n - 1 ? 0 : j;
            double entry = i == m - 1 && pattern == 1
                    ? -2 * a[0][column]
                    : i == m - 1 && pattern == 2 ? a[0][column] + a[1][column] : a[i][column];
            entries.add(i, j, column == j ? entry : -2 * entry);
        }
        return Degeneracy.around(Matrices.of(entries.toCsc(m, n)), random);
    }

    private static Run run(Set<PresolveRule> rules, boolean strict) {
        SolverBuilder builder = Solver.builder().strictComplementarity(strict);
        Stream.of(PresolveRule.values()).forEach(rule -> builder.presolveRule(rule, rules.contains(rule)));
        return new Run(builder.build().options(), 1);
    }

    private static Answer solveBare(Lp lp, boolean vertex, Predicate<Answer> accept) {
        try (Run run = run(Set.of(), false)) {
            return vertex
                    ? Simplex.solve(lp, Tableau.activityBasis(lp), Long.MAX_VALUE, run, 1e-9, accept)
                    : InteriorPoint.solve(lp, null, run, accept, answer -> true);
        }
    }

    private static boolean hasFree(Answer answer) {
        return answer.basis() != null && List.of(answer.basis()).contains(BasisStatus.FREE);
    }

    /** Returns each sense and status of a model on which a rule fired. */
    private static Set<String> roundTrips(Set<PresolveRule> rules, boolean strict, int seeds) {
        var seen = new TreeSet<String>();
        boolean tall = rules.equals(Set.of(PresolveRule.SPLIT_DENSE_COLUMNS));
        for (int seed = 0; seed < seeds; seed++) {
            Model model = patterned(seed, tall);
            Lp lp = Lp.of(model);
            try (Run run = run(rules, strict)) {
                Presolved presolved = Presolve.reduce(lp, run);
                if (run.tally().reductions.isEmpty()) {
                    continue;
                }
                var proof = new Proof(lp, 1e-8);
                Predicate<Answer> accept =
                        answer -> proof.proved(presolved.postsolve(answer)).isPresent();
                for (boolean vertex : new boolean[] {true, false}) {
                    Answer reduced = presolved.verdict().orElseGet(() -> solveBare(presolved.lp(), vertex, accept));
                    Answer answer = presolved.postsolve(reduced);
                    // These leave a basis that needs a last crossover, as does a merged column that is nonbasic and
                    // free.
                    boolean exact = Collections.disjoint(
                                    run.tally().reductions.keySet(),
                                    Set.of(PresolveRule.SPARSIFY, PresolveRule.SPLIT_DENSE_COLUMNS))
                            && !(run.tally().reductions.containsKey(PresolveRule.PARALLEL_COLUMNS) && hasFree(reduced));
                    assertThat(proof.proved(exact ? answer : answer.withBasis(null)))
                            .as(
                                    "seed %d, vertex %b, %s after %s",
                                    seed,
                                    vertex,
                                    answer.status(),
                                    run.tally().reductions.keySet())
                            .isPresent();
                    assertThat(!exact || answer.basis() == null || Tableau.isRegular(lp, answer.basis()))
                            .isTrue();
                    seen.add(model.sense() + " " + answer.status());
                }
            }
        }
        return seen;
    }

    @ParameterizedTest
    @EnumSource(PresolveRule.class)
    void eachRuleAloneIsUndoneForEverySenseAndStatus(PresolveRule rule) {
        boolean tall = rule == PresolveRule.SPLIT_DENSE_COLUMNS;
        Set<String> seen = roundTrips(
                Set.of(rule), false, tall ? SEEDS : rule == PresolveRule.DEPENDENT_EQUATIONS ? 10 * SEEDS : 2 * SEEDS);
        assertThat(seen).hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void allRulesTogetherAreUndone(boolean strict) {
        assertThat(roundTrips(EnumSet.allOf(PresolveRule.class), strict, 5 * SEEDS))
                .hasSize(6);
    }

    @Test
    void splitColumnsStillEndInABasis() {
        Solver solver = Solver.builder()
                .presolveRule(PresolveRule.SPLIT_DENSE_COLUMNS, true)
                .build();
        for (int seed = 0; seed < 20; seed++) {
            Solution solution = Verdicts.assertProved(solver.solve(patterned(seed, true)));
            assertThat(solution.hasBasis()).isEqualTo(solution.status() == Status.OPTIMAL);
        }
    }

    @Test
    void theStrictSettingKeepsTheSolutionStrictlyComplementary() {
        Solver solver =
                Solver.builder().strictComplementarity(true).crossover(false).build();
        for (int seed = 0; seed < SEEDS; seed++) {
            Solution solution = solver.solve(patterned(seed, false));
            if (solution.status() == Status.OPTIMAL) {
                Lp lp = Lp.of(solution.model());
                double[] values = lp.values(solution.values());
                double[] multipliers = lp.multipliers(1, Vectors.times(Lp.sign(solution.model()), solution.duals()));
                for (int j = 0; j < values.length; j++) {
                    double slack = Math.min(values[j] - lp.lower()[j], lp.upper()[j] - values[j]);
                    assertThat(lp.lower()[j] == lp.upper()[j] || slack + Math.abs(multipliers[j]) > 1e-5)
                            .as(
                                    "seed %d, variable %d after %s",
                                    seed, j, solution.statistics().reductions().keySet())
                            .isTrue();
                }
            }
        }
    }

    @Test
    void theReductionsAddUpToWhatWasRemoved() {
        Model model = patterned(3, false);
        Statistics statistics = Solver.create().solve(model).statistics();
        int rows = statistics.reductions().values().stream()
                .mapToInt(Statistics.Reduction::rows)
                .sum();
        assertThat(rows)
                .isPositive()
                .isEqualTo(model.rowCount() - statistics.presolved().rows());
    }
}

package org.centralpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.centralpath.Iteration;
import org.centralpath.LinearExpression;
import org.centralpath.Listener;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Phase;
import org.centralpath.PivotProgress;
import org.centralpath.Sense;
import org.centralpath.Solution;
import org.centralpath.Statistics;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.arrays.Triplets;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.testkit.RandomModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChoiceOfMethodTest {
    /** It has long columns, and few of its rows bind. */
    private static final Model LONG_LINES = covering(300, 1500, 30, 20);

    private final List<String> log = new ArrayList<>();

    /** Positive costs and entries. Of the rows, one in so many has a demand. */
    private static Model covering(int rows, int columns, int perColumn, int rowsPerDemand) {
        var random = new SplittableRandom(1);
        var entries = new Triplets();
        for (int k = 0; k < perColumn * columns; k++) {
            entries.add(k < rows ? k : random.nextInt(rows), k % columns, random.nextDouble(1, 3));
        }
        double[] demand = new double[rows];
        Arrays.setAll(demand, i -> i % rowsPerDemand == 0 ? random.nextDouble(1, 2) : 0);
        return Model.bulkBuilder("covering", Matrices.of(entries.toCsc(rows, columns)))
                .objective(Sense.MINIMIZE, random.doubles(columns, 1, 2).toArray(), 0)
                .rowBounds(demand, Vectors.filled(rows, Double.POSITIVE_INFINITY))
                .build();
    }

    private Solution solve(Model model, UnaryOperator<SolverBuilder> options) {
        log.clear();
        Solution solution = options.apply(Solver.builder().presolve(false).log(log::add))
                .build()
                .solve(model);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.statistics().fallbacks()).isEmpty();
        return solution;
    }

    private void assertSameOptimumAsMehrotra(Model model, Solution solution) {
        assertThat(solution.objective())
                .isCloseTo(solve(model, b -> b.method("mehrotra")).objective(), withinPercentage(1e-7));
    }

    @Test
    void theSimplexMethodWinsOnLongLinesAndTheLogSaysSo() {
        Solution solution = solve(LONG_LINES, b -> b.backend("auto"));

        assertThat(log).anyMatch(line -> line.startsWith("The simplex method wins"));
        assertThat(solution.statistics().iterations()).isZero();
        assertThat(solution.statistics().backend()).isEmpty();
        assertSameOptimumAsMehrotra(LONG_LINES, solution);
    }

    @Test
    void theSimplexMethodWinsAgainstAnExpensiveFactorWithTheSameBitsOnAnyThreads() {
        Model network = RandomModels.network(1, 5000, 20_000);

        Solution solution = solve(network, b -> b.threads(1));

        assertThat(log)
                .anyMatch(line -> line.startsWith("Backend"))
                .anyMatch(line -> line.startsWith("The simplex method wins"));
        assertThat(solve(network, b -> b.threads(3)).values()).isEqualTo(solution.values());
    }

    @Test
    void aRaceThatTheSimplexMethodLosesChangesNothingButTheCounts() {
        Model dense = covering(600, 1200, 20, 1);

        Solution solution = solve(dense, b -> b);

        assertThat(log).anyMatch(line -> line.startsWith("The interior-point method wins"));
        assertThat(solution.values())
                .isEqualTo(solve(dense, b -> b.method("mehrotra")).values());
    }

    @Test
    void whatTheUserNamesIsWhatRuns() {
        for (UnaryOperator<SolverBuilder> options : List.<UnaryOperator<SolverBuilder>>of(
                b -> b.method("mehrotra"),
                b -> b.backend("ldl"),
                b -> b.ordering("minimum-degree"),
                b -> b.correctors(1),
                b -> b.listener(iteration -> true),
                b -> b.crossover(false),
                b -> b.fallbacks(false),
                b -> b.iterationLimit(1000))) {
            assertThat(solve(LONG_LINES, options).statistics().iterations()).isPositive();
            assertThat(log).noneMatch(line -> line.contains("wins"));
        }
    }

    @Test
    void theLogSaysWhyThereIsNoRace() {
        solve(LONG_LINES, b -> b.listener(iteration -> true));
        assertThat(log).contains("The interior-point method runs alone, since the listener needs its iterations");
        solve(LONG_LINES, b -> b.iterationLimit(1000));
        assertThat(log).contains("The interior-point method runs alone, since pivots would use up the iteration limit");
    }

    @Test
    void aListenerThatOnlyWatchesChangesNothing() {
        var watcher = new Listener() {
            @Override
            public boolean onIteration(Iteration iteration) {
                return true;
            }

            @Override
            public boolean needsIterations() {
                return false;
            }
        };
        for (Model model : List.of(LONG_LINES, covering(20, 30, 3, 2), covering(600, 1200, 20, 1))) {
            Solution watched = solve(model, b -> b.listener(watcher));
            Solution unwatched = solve(model, b -> b);
            assertThat(watched.basis()).isEqualTo(unwatched.basis());
            assertThat(watched.statistics().iterations())
                    .isEqualTo(unwatched.statistics().iterations());
            assertThat(watched.statistics().simplexIterations())
                    .isEqualTo(unwatched.statistics().simplexIterations());
        }
    }

    /** Pivots cannot finish this model in time, so a fault in either stage would show as a fall-back or as pivots. */
    @Test
    void withTheDefaultSettingsTheInteriorPointMethodAndCrossoverDoTheirOwnWork() {

        ModelBuilder tied = covering(600, 1200, 20, 1).toBuilder();
        // These cost nothing, so the interior solution is far from any vertex.
        Variable[] flows = tied.addVariables("flow", 400, 0, 10);
        for (int k = 0; k + 10 <= flows.length; k += 10) {
            tied.addConstraint(LinearExpression.sum(List.of(flows).subList(k, k + 10))
                    .plus(flows[(7 * k + 13) % flows.length])
                    .equalTo(25));
        }
        Solution solution = solve(tied.build(), b -> b);

        Verdicts.assertProved(solution);
        assertThat(log).anyMatch(line -> line.startsWith("The interior-point method wins"));
        assertThat(solution.statistics().iterations()).isBetween(5, 20);
        assertThat(solution.statistics().crossoverPivots()).isPositive();
        assertThat(log).noneMatch(line -> line.matches("(Crossover|Refinement): .* simplex iterations?"));
    }

    @Test
    void aTallModelIsPivotedThroughItsDual() {
        Model tall = covering(3000, 200, 60, 3);

        Solution solution = solve(tall, b -> b.method("simplex").fallbacks(false));

        assertThat(log).contains("Simplex: working on the dual problem");
        assertSameOptimumAsMehrotra(tall, solution);
        assertThat(log).contains("Crossover: working on the dual problem");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "simplex", "mehrotra"})
    void theListenerHearsOfPivotsAndCanCancel(String method) {
        var heard = new ArrayList<PivotProgress>();
        var listener = new Listener() {
            @Override
            public boolean onIteration(Iteration iteration) {
                return true;
            }

            @Override
            public boolean onPivots(PivotProgress progress) {
                heard.add(progress);
                return false;
            }
        };
        Model model = method.equals("auto") ? LONG_LINES : RandomModels.degenerate(3, 40, 90);

        Solution solution = Solver.builder()
                .method(method)
                .presolve(false)
                .listener(listener)
                .build()
                .solve(model);

        assertThat(solution.status()).isEqualTo(Status.CANCELLED);
        assertThat(heard).singleElement().matches(progress -> progress.pivots() == 0 && progress.remaining() > 0);
    }

    @Test
    void aSmallModelThatPivotsSolveQuicklyNeedsNoAnalysis() {
        assertThat(solve(covering(100, 300, 3, 10), b -> b).statistics().iterations())
                .isZero();
        assertThat(log).anyMatch(line -> line.startsWith("The simplex method wins"));

        assertThat(solve(covering(1500, 3000, 5, 1), b -> b).statistics().iterations())
                .isPositive();
        assertThat(log).anyMatch(line -> line.startsWith("The interior-point method wins"));
    }

    @Test
    void aTinyModelIsPresolvedOnlyIfTheUserAsks() {
        Model tiny = covering(20, 30, 3, 2);
        Statistics straight = Solver.create().solve(tiny).statistics();

        assertThat(straight.reductions()).isEmpty();
        assertThat(straight.iterations()).isZero();
        assertThat(solve(tiny, b -> b.presolve(true)).statistics().reductions()).isNotEmpty();
    }

    @Test
    void aListenerHearsTheSamePhasesForAnyNumberOfThreads() {
        var heard = new ArrayList<List<Phase>>();
        for (int threads : new int[] {1, 2, 4}) {
            var phases = new ArrayList<Phase>();
            solve(
                    LONG_LINES,
                    b -> b.threads(threads).listener(new Listener() {
                        @Override
                        public boolean onIteration(Iteration iteration) {
                            return true;
                        }

                        @Override
                        public boolean onPhase(Phase phase) {
                            return phases.add(phase);
                        }

                        @Override
                        public boolean needsIterations() {
                            return false;
                        }
                    }));
            heard.add(phases);
        }
        assertThat(heard).containsOnly(List.of(Phase.SIMPLEX, Phase.ANALYSIS, Phase.CHECK));
    }
}

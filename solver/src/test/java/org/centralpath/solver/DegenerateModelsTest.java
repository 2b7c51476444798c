package org.centralpath.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.centralpath.Basis;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Sense;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Lp;
import org.centralpath.testkit.RandomModels;
import org.centralpath.testkit.internal.ExactSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DegenerateModelsTest {
    private static Model model(long seed) {
        return RandomModels.degenerate(seed, 1 + Math.floorMod(seed, 7), 1 + Math.floorMod(seed / 7, 8));
    }

    @Property(tries = 500, seed = "1")
    void theDefaultsAgreeWithExactArithmetic(@ForAll long seed, @ForAll boolean presolve) {
        Solution solution =
                Verdicts.assertRight(Solver.builder().presolve(presolve).build().solve(model(seed)));
        assertThat(solution.hasBasis()).isEqualTo(solution.status() == Status.OPTIMAL);
    }

    /** Without presolve and fall-backs, so that nothing else can take a model or hide a failure. */
    @ParameterizedTest
    @CsvSource({"simplex, true", "mehrotra, true", "mehrotra, false", "homogeneous, true", "homogeneous, false"})
    void eachMethodAgreesByItsOwnWork(String method, boolean crossover) {
        Solver solver = Solver.builder()
                .method(method)
                .crossover(crossover)
                .presolve(false)
                .fallbacks(false)
                .build();
        int optima = 0;
        int iterated = 0;
        int pivoted = 0;
        int pushed = 0;
        for (long seed = 0; seed < 300; seed++) {
            Solution solution = solver.solve(model(seed));
            // Alone, an interior-point method may fail to find a ray, but never an optimum.
            if (!solution.status().isProved() && !method.equals("simplex")) {
                assertThat(ExactSolver.solve(solution.model()).status()).isNotEqualTo(Status.OPTIMAL);
            } else if (Verdicts.assertRight(solution).status() == Status.OPTIMAL) {
                optima++;
                iterated += solution.statistics().iterations() > 0 ? 1 : 0;
                pivoted += solution.statistics().simplexIterations() > 0 ? 1 : 0;
                pushed += solution.statistics().crossoverPivots() > 0 ? 1 : 0;
                assertThat(solution.hasBasis()).isEqualTo(crossover);
            }
        }
        assertThat(optima).isGreaterThan(150);
        if (method.equals("simplex")) {
            assertThat(iterated + pushed).isZero();
            assertThat(pivoted).isGreaterThan(optima / 2);
        } else {
            assertThat(iterated).isGreaterThan(optima * 9 / 10);
            assertThat(pivoted).isLessThan(optima / 20);
            assertThat(pushed > optima / 10).isEqualTo(crossover);
        }
    }

    @Property(tries = 300, seed = "3")
    void withFallbacksTheInteriorSolutionAgrees(@ForAll long seed, @ForAll boolean presolve) {
        Verdicts.assertRight(
                Solver.builder().presolve(presolve).crossover(false).build().solve(model(seed)));
    }

    @Property(tries = 200, seed = "4")
    void anyOptimalPairBecomesABasis(@ForAll long seed) {
        Solver solver = Solver.builder().presolve(false).crossover(false).build();
        Solution interior = solver.solve(model(seed));
        if (interior.status() == Status.OPTIMAL) {
            Solution vertex =
                    Verdicts.assertRight(solver.crossover(interior.model(), interior.values(), interior.duals()));
            assertThat(vertex.hasBasis()).isTrue();
            assertThat(vertex.statistics().iterations()).isZero();
            assertThat(Solver.create()
                            .solve(vertex.model(), WarmStart.of(vertex.basis()))
                            .statistics()
                            .simplexIterations())
                    .isZero();
        }
    }

    @Property(tries = 200, seed = "5")
    void anyBasisIsAStartEvenASingularOne(@ForAll long seed) {
        Model model = model(seed);
        var order = new ArrayList<>(IntStream.range(0, model.columnCount() + model.rowCount())
                .boxed()
                .toList());
        Collections.shuffle(order, new Random(seed));
        Lp lp = Lp.of(model);
        List<BasisStatus> statuses = IntStream.range(0, order.size())
                .mapToObj(j -> order.get(j) < model.rowCount()
                        ? BasisStatus.BASIC
                        : BasisStatuses.nearest(0, lp.lower()[j], lp.upper()[j]))
                .toList();
        Basis start =
                Basis.of(statuses.subList(0, model.columnCount()), statuses.subList(model.columnCount(), order.size()));
        Verdicts.assertRight(Solver.create().solve(model, WarmStart.of(start)));
    }

    @Property(tries = 300, seed = "6")
    void oneHugeBoundAndOneHugeCostChangeNoStatus(@ForAll long seed, @ForAll boolean presolve) {
        ModelBuilder builder = model(seed).toBuilder();
        Variable far = builder.addVariable("far");
        builder.addConstraint("huge", far.atMost(1e10));
        builder.cost(builder.addVariable("dear"), model(seed).sense() == Sense.MINIMIZE ? 1e9 : -1e9);
        Verdicts.assertRight(
                Solver.builder().presolve(presolve).crossover(false).build().solve(builder.build()));
    }
}

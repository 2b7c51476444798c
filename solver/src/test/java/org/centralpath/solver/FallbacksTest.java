package org.centralpath.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.centralpath.Iteration;
import org.centralpath.KktCost;
import org.centralpath.LinearExpression;
import org.centralpath.Listener;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Phase;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.formats.ModelReader;
import org.centralpath.formats.SolutionFile;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.kernels.backend.CholeskyBackend;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;
import org.centralpath.testkit.RandomModels;
import org.centralpath.testkit.internal.PublicModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fall-back is logged and recorded when it runs, and with fall-backs off the failure that it mends shows. */
class FallbacksTest {
    private static final Model NETWORK = RandomModels.network(1, 30, 90);

    private final List<String> log = new ArrayList<>();

    /** Cholesky that loses {@code dx}; if it is curable, only until it is asked to stabilise. */
    private record Faulty(boolean curable) implements KktBackend {
        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public KktSolver analyze(KktProblem problem) {
            KktSolver sound = new CholeskyBackend().analyze(problem);
            return new KktSolver() {
                private boolean cured;

                @Override
                public void factorize(double[] p, double[] q) {
                    sound.factorize(p, q);
                }

                @Override
                public void solve(double[] r, double[] h, double[] dx, double[] dy) {
                    sound.solve(r, h, dx, dy);
                    Arrays.setAll(dx, j -> cured ? dx[j] : 0);
                }

                @Override
                public boolean stabilize() {
                    boolean changes = curable && !cured;
                    cured = curable;
                    return changes;
                }

                @Override
                public KktCost cost() {
                    return sound.cost();
                }
            };
        }
    }

    /** Solves with fall-backs and without, and returns the names of those that mended the failure. */
    private List<String> mended(SolverBuilder settings, Model model) {
        Solution alone = settings.fallbacks(false).log(log::add).build().solve(model);
        assertThat(alone.status()).isEqualTo(Status.NUMERICAL_TROUBLE);
        assertThat(alone.statistics().fallbacks()).isEmpty();
        assertThat(log).noneMatch(line -> line.startsWith("Fall-back"));
        return recorded(Verdicts.assertProved(settings.fallbacks(true).build().solve(model)));
    }

    private List<String> recorded(Solution solution) {
        List<String> names = solution.statistics().fallbacks();
        assertThat(log.stream().filter(line -> line.startsWith("Fall-back")).map(line -> line.split("[ :]", -1)[1]))
                .containsExactlyElementsOf(names);
        return names.stream().distinct().toList();
    }

    @Test
    void noneRunsWhenNothingFails() {
        assertThat(recorded(Solver.builder().log(log::add).build().solve(NETWORK)))
                .isEmpty();
    }

    @Test
    void inaccurateSolvesGetMoreRegularizationAndThenAStablerBackend() {
        assertThat(mended(Solver.builder().backend(new Faulty(true)), NETWORK))
                .containsExactly("more-regularization", "stabler-backend");
    }

    @Test
    void aStallLeadsToTheHomogeneousFormAndThenToTheSimplexMethod() {
        assertThat(mended(Solver.builder().backend(new Faulty(false)), NETWORK))
                .containsExactly("more-regularization", "homogeneous", "simplex");
    }

    @Test
    void noOtherMethodTakesOverFromOneThatTheUserNamed() {
        Solution solution = Solver.builder()
                .method("mehrotra")
                .backend(new Faulty(false))
                .log(log::add)
                .build()
                .solve(NETWORK);
        assertThat(solution.status()).isEqualTo(Status.NUMERICAL_TROUBLE);
        assertThat(recorded(solution)).containsExactly("more-regularization", "no-presolve");
    }

    @Test
    void aPoorWarmStartGivesWayToAColdOne() {
        Solution earlier =
                Solver.builder().method("mehrotra").presolve(false).build().solve(NETWORK);
        Solver solver =
                Solver.builder().backend(new Faulty(false)).log(log::add).build();
        Solution solution = Verdicts.assertProved(solver.solve(NETWORK, WarmStart.interiorOf(earlier)));
        assertThat(recorded(solution)).containsSubsequence("cold-start", "homogeneous", "simplex");
    }

    /** A plant that starts at zero and can only ramp up by a factor never runs, but any start at all would repay. */
    @Test
    void dualsThatGrowAtEveryStepOfARampNeedNoFallback() {
        ModelBuilder builder = Model.builder("ramp");
        var output = new ArrayList<Variable>();
        for (int t = 0; t < 100; t++) {
            output.add(builder.addVariable("p" + t, 0, 1));
            LinearExpression ramp = t < 2
                    ? LinearExpression.zero()
                    : output.get(t - 1).times(1.7).plus(1.3, output.get(t - 2));
            builder.addConstraint("ramp" + t, output.get(t).atMost(ramp));
        }
        Model model = builder.maximize(LinearExpression.sum(output).times(0.3)).build();
        Solution solution =
                Verdicts.assertProved(Solver.builder().fallbacks(false).build().solve(model));
        assertThat(solution.objective()).isZero();
        assertThat(Vectors.maxNorm(solution.duals())).isGreaterThan(1e30);
    }

    @Test
    void theyAreSavedWithTheSolution() throws IOException {
        Solution solution = Solver.builder().backend(new Faulty(false)).build().solve(NETWORK);
        var json = new StringWriter();
        SolutionFile.write(solution, json);
        Solution saved = SolutionFile.read(
                NETWORK, new ByteArrayInputStream(json.toString().getBytes(UTF_8)), "json");
        assertThat(saved.statistics().fallbacks())
                .contains("simplex")
                .isEqualTo(solution.statistics().fallbacks());
    }

    /** Some rows have terms of 1e9, and must hold to 1e-7: more digits than an interior-point method gives. */
    @ParameterizedTest
    @ValueSource(strings = {"mehrotra", "hopdm"})
    void aPairThatLacksDigitsForTheModelAsWrittenIsTakenToABasis(String method) throws IOException {
        Model model = ModelReader.create().read(PublicModels.folder("awkward").resolve("traded9_lotfi-cost-9.mps.gz"));
        assertThat(mended(Solver.builder().method(method).crossover(false), model))
                .contains("simplex");
    }

    /** Presolve combines its redundant rows in a way that leaves a singular basis behind. */
    @Test
    void aSingularBasisIsFinishedByCrossoverOnTheWholeModel() throws IOException {
        Model model = ModelReader.create().read(PublicModels.file("awkward", "rewritten_adlittle-redundant"));
        assertThat(mended(Solver.builder().method("mehrotra"), model)).containsExactly("refine-basis", "finish-basis");
    }

    @Test
    void aPointThatHasStalledNearTheToleranceHasItsStatusConfirmed() throws IOException {
        Model model = ModelReader.create().read(PublicModels.file("awkward", "fit_hilbert6-kink"));
        var phases = new ArrayList<Phase>();
        var listener = new Listener() {
            @Override
            public boolean onIteration(Iteration iteration) {
                return true;
            }

            @Override
            public boolean onPhase(Phase phase) {
                return phases.add(phase);
            }
        };
        Solution solution = Verdicts.assertProved(Solver.builder()
                .crossover(false)
                .listener(listener)
                .log(log::add)
                .build()
                .solve(model));

        assertThat(recorded(solution)).contains("confirm-status");
        assertThat(phases).contains(Phase.CROSSOVER);
        assertThat(solution.hasBasis()).as("the interior solution stays").isFalse();
    }
}

package org.centralpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centralpath.Listener;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.NewtonStep;
import org.centralpath.Solution;
import org.centralpath.SparseMatrix;
import org.centralpath.Statistics;
import org.centralpath.Status;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.DenseKernel.Block;
import org.centralpath.spi.ForwardingSolver;
import org.centralpath.spi.InteriorMethod;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;
import org.centralpath.spi.Ordering;
import org.centralpath.spi.PluginException;
import org.centralpath.spi.Preconditioner;
import org.centralpath.spi.StandardProblem;
import org.centralpath.spi.SymmetricFactor;
import org.centralpath.spi.Workers;
import org.centralpath.testkit.RandomModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PluginsTest {
    private static final Model NETWORK = RandomModels.network(1, 150, 900);

    private record Backend(String name, Function<KktProblem, KktSolver> analysis) implements KktBackend {
        @Override
        public KktSolver analyze(KktProblem problem) {
            return analysis.apply(problem);
        }
    }

    private record Order(String name, IntFunction<int[]> ofSize) implements Ordering {
        @Override
        public int[] order(int[] starts, int[] neighbors, Workers workers) {
            return ofSize.apply(starts.length - 1);
        }
    }

    private static KktBackend spoiling(Consumer<double[]> spoil) {
        return new Backend(
                "mine",
                problem -> new ForwardingSolver(Pieces.backend("cholesky").analyze(problem)) {
                    @Override
                    public void solve(double[] r, double[] h, double[] dx, double[] dy) {
                        super.solve(r, h, dx, dy);
                        spoil.accept(dx);
                    }
                });
    }

    private static List<String> warnings(SolverBuilder settings) {
        return settings.build().solve(NETWORK).warnings();
    }

    static Stream<String> interiorMethods() {
        return Solver.methods().stream().filter(name -> !name.equals("simplex"));
    }

    @ParameterizedTest
    @MethodSource("interiorMethods")
    void exceptionsOfABackendAndOfAListenerReachTheCaller(String method) {
        var thrown = new ArithmeticException("mine");
        Model model = RandomModels.network(1, 10, 30);
        SolverBuilder settings = Solver.builder().method(method).presolve(false);

        assertThatThrownBy(() -> settings.build().toBuilder()
                        .listener(iteration -> {
                            throw thrown;
                        })
                        .build()
                        .solve(model))
                .isSameAs(thrown);
        assertThatThrownBy(() -> settings.backend(spoiling(dx -> {
                            throw thrown;
                        }))
                        .build()
                        .solve(model))
                .isSameAs(thrown);
    }

    @Test
    void aSoundWrapperGetsTheCreditAndNoWarning() {
        Solution solution = Solver.builder()
                .backend(spoiling(dx -> {}))
                .ordering("minimum-degree")
                .build()
                .solve(NETWORK);

        assertThat(warnings(Solver.builder().method("hopdm").backend(spoiling(dx -> {}))))
                .isEmpty();
        assertThat(solution.statistics().backend()).contains("mine");
        assertThat(solution.warnings()).isEmpty();
    }

    @Test
    void nanIsNamedEvenIfAFallBackRescuesTheSolve() {
        Solution solution = Solver.builder()
                .backend(spoiling(dx -> dx[0] = Double.NaN))
                .build()
                .solve(NETWORK);

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.warnings()).containsExactly("the backend 'mine' returned NaN or infinity from solve");
    }

    @Test
    void nullsAndWrongLengthsAreNamed() {
        Map.of(
                        "the backend 'none' returned null from analyze",
                                Solver.builder().backend(new Backend("none", problem -> null)),
                        "the ordering 'none' returned null from order",
                                Solver.builder().ordering(new Order("none", size -> null)),
                        "the ordering 'short' did not return each",
                                Solver.builder().ordering(new Order("short", size -> new int[1])),
                        "the method 'short' returned 1 number from x",
                                Solver.builder().method(new ShortMethod("short")))
                .forEach((message, settings) -> assertThatThrownBy(() -> warnings(settings))
                        .isInstanceOf(PluginException.class)
                        .hasMessageStartingWith(message));
    }

    private record ShortMethod(String name) implements InteriorMethod, InteriorMethod.Trajectory {
        @Override
        public Trajectory start(StandardProblem problem) {
            return this;
        }

        @Override
        public void step() {}

        @Override
        public double[] x() {
            return new double[1];
        }

        @Override
        public double[] y() {
            return new double[1];
        }

        @Override
        public double mu() {
            return 1;
        }
    }

    private record NanKernel(String name) implements DenseKernel {
        @Override
        public void subtractProduct(int m, int n, int k, Block a, Block b, Block c) {
            c.data()[c.offset()] = Double.NaN;
        }
    }

    private record NanPreconditioner(String name) implements Preconditioner, Preconditioner.Inverse {
        @Override
        public Inverse analyze(KktProblem problem) {
            return this;
        }

        @Override
        public void update(double[] p, double[] q) {}

        @Override
        public void apply(double[] residual, double[] result) {
            Arrays.fill(result, Double.NaN);
        }

        @Override
        public long nonzeros() {
            return 0;
        }
    }

    @Test
    void nanFromAPieceIsPutDownToThePiece() {
        assertThat(warnings(Solver.builder().denseKernel(new NanKernel("k")).fallbacks(false)))
                .containsExactly("the dense kernel 'k' returned NaN or infinity from subtractProduct");
        assertThat(warnings(Solver.builder()
                        .backend("pcg")
                        .preconditioner(new NanPreconditioner("m"))
                        .fallbacks(false)))
                .containsExactly("the preconditioner 'm' returned NaN or infinity from apply");
    }

    @Test
    void aChoiceWithNoEffectGetsAWarning() {
        assertThat(warnings(Solver.builder().preconditioner("basis")))
                .containsExactly("the preconditioner 'basis' had no effect: the backend 'cholesky' did not use it");
        assertThat(warnings(Solver.builder()
                        .backend("bunch-parlett")
                        .ordering("minimum-degree")
                        .denseKernel("plain")))
                .hasSize(2);
        assertThat(warnings(Solver.builder().method("simplex").backend("pcg")))
                .containsExactly("the backend 'pcg' had no effect: the simplex method solved the model");
        assertThat(warnings(Solver.builder().method("lipsol").correctors(2)))
                .singleElement()
                .asString()
                .contains("no centrality correctors");
        assertThat(warnings(
                        Solver.builder().backend("pcg").preconditioner("basis").presolve(true)))
                .isEmpty();

        WarmStart start = WarmStart.basisOf(Solver.create().solve(NETWORK));
        assertThat(Solver.builder()
                        .method("hopdm")
                        .backend("ldl")
                        .presolve(true)
                        .build()
                        .solve(NETWORK, start)
                        .warnings())
                .containsExactly(
                        "the backend 'ldl' had no effect: a solve from a basis uses the simplex method",
                        "the method 'hopdm' had no effect: a solve from a basis uses the simplex method",
                        "presolve had no effect: a warm solve has none");
        assertThat(Solver.create().solve(NETWORK, start).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mehrotra", "homogeneous", "hopdm"})
    void eachIterationShowsItsLinearAlgebra(String method) {
        var heard = new ArrayList<NewtonStep>();
        var log = new ArrayList<String>();
        int[] solves = {0};
        Statistics statistics = Solver.builder()
                .method(method)
                .backend(spoiling(dx -> {
                    solves[0]++;
                    dx[0] *= 1.01;
                }))
                .verbose(true)
                .log(log::add)
                .listener(iteration -> iteration.step().map(heard::add).orElse(true))
                .build()
                .solve(NETWORK)
                .statistics();

        assertThat(heard).hasSize(statistics.iterations()).isEqualTo(statistics.steps());
        assertThat(log)
                .filteredOn(line -> line.contains("KKT residual") && line.contains("steps"))
                .hasSameSizeAs(heard);
        assertThat(heard.stream().mapToInt(NewtonStep::solves).sum()).isBetween(solves[0] - 6, solves[0]);
        assertThat(heard).allSatisfy(step -> {
            assertThat(List.of(step.primalLength(), step.dualLength())).allMatch(length -> length > 0 && length <= 1);
            assertThat(step.solves()).isGreaterThan(step.refinementSteps() + step.correctors());
            assertThat(step.factorizeTime()).isPositive();
        });
        assertThat(heard)
                .anyMatch(step -> step.refinementSteps() > 0 && step.residualAfter() < 1e-3 * step.residualBefore());
    }

    @Test
    void innerIterationsAreSharedOutAmongTheSteps() {
        Statistics statistics =
                Solver.builder().backend("pcg").build().solve(NETWORK).statistics();

        long all = statistics.factor().innerIterations();
        assertThat(statistics.steps().stream()
                        .mapToLong(NewtonStep::innerIterations)
                        .sum())
                .isBetween(all * 3 / 4, all);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cholesky", "sherman-morrison", "bunch-parlett"})
    void thePictureIsOfTheFactorThatTheBackendHas(String backend) {
        var counts = new ArrayList<Double>();
        Listener listener = iteration -> counts.add(
                Arrays.stream(iteration.factorPicture(40).orElseThrow().values())
                        .sum());
        double nonzeros = (double) Solver.builder()
                .backend(backend)
                .listener(listener)
                .build()
                .solve(NETWORK)
                .statistics()
                .factor()
                .nonzeros();

        // Panels are padded with zeros.
        assertThat(counts).last().matches(count -> count >= nonzeros && count < 2 * nonzeros);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mehrotra", "lipsol"})
    void aBackendLearnsWhichRowsAndColumnsItHas(String method) {
        ModelBuilder editor = NETWORK.toBuilder();
        IntStream.range(0, 20).forEach(j -> editor.bounds(NETWORK.variables().get(7 * j), 0, 0));
        var given = new ArrayList<KktProblem>();
        Solver.builder()
                .method(method)
                .wrapBackend(
                        inner -> new Backend("watching", problem -> given.add(problem) ? inner.analyze(problem) : null))
                .build()
                .solve(editor.build());

        KktProblem problem = given.get(0);
        SparseMatrix a = problem.matrix();
        assertThat(a.columnCount()).isLessThan(NETWORK.columnCount());
        for (int j = 0; j < a.columnCount(); j++) {
            int column = NETWORK.indexOf(problem.variable(j).orElseThrow());
            for (int i = 0; i < a.rowCount(); i++) {
                int row = NETWORK.indexOf(problem.constraint(i).orElseThrow());
                assertThat(a.get(i, j) != 0).isEqualTo(NETWORK.matrix().get(row, column) != 0);
            }
        }
    }

    @Test
    void aQuasiDefiniteMatrixOfOnesOwnIsFactorized() {
        SparseMatrix lower = SparseMatrix.ofTriplets(
                3, 3, new int[] {0, 1, 2, 1, 2}, new int[] {0, 0, 0, 1, 2}, new double[] {-2, 1, 3, 4, 5});
        try (var threads = Pieces.threads(2)) {
            SymmetricFactor factor = Pieces.factor(lower, column -> column == 0, Pieces.defaultOrdering(), threads);
            factor.factorize(lower.values());
            double[] x = {9, 9, 18};
            factor.solve(x);

            assertThat(x).containsExactly(new double[] {1, 2, 3}, within(1e-12));
            assertThat(factor.cost().nonzeros()).isEqualTo(5);
        }
        assertThatThrownBy(() ->
                        Pieces.factor(SparseMatrix.ofTriplets(2, 2, new int[] {0}, new int[] {1}, new double[] {1})))
                .hasMessageContaining("lower triangle");
    }
}

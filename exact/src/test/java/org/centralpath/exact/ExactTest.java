package org.centralpath.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.centralpath.Basis;
import org.centralpath.BasisStatus;
import org.centralpath.Certificate;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Rational;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.check.SolutionCheck;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.formats.ModelReader;
import org.centralpath.internal.DecimalModel;
import org.centralpath.internal.Lp;
import org.centralpath.simplex.Bases;
import org.centralpath.solver.Solver;
import org.centralpath.solver.SolverBuilder;
import org.centralpath.solver.WarmStart;
import org.centralpath.testkit.RandomModels;
import org.centralpath.testkit.internal.ExactSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactTest {
    private final List<String> log = new ArrayList<>();
    private final Solver solver = Solver.builder().log(log::add).build();

    private static Model read(String text) throws IOException {
        return ModelReader.create()
                .read(new ByteArrayInputStream(text.replace(";", "\n").getBytes(StandardCharsets.UTF_8)), "m");
    }

    /** Whole numbers near 1e15 that are off by one or two, so that a degenerate model's ties are broken unseen. */
    private static Model blurred(int seed) {
        var random = new SplittableRandom(seed);
        Model base = RandomModels.degenerate(seed, 6, 6);
        ModelBuilder builder = base.toBuilder();
        DoubleUnaryOperator blur = number -> number == 0 ? 0 : 1e14 * number + random.nextInt(-1, 2);
        base.variables().forEach(x -> builder.cost(x, blur.applyAsDouble(base.cost(x))));
        for (Constraint row : base.constraints()) {
            builder.bounds(row, 1e14 * base.lower(row), 1e14 * base.upper(row));
            base.variables().forEach(x -> builder.coefficient(row, x, blur.applyAsDouble(base.coefficient(row, x))));
        }
        return builder.build();
    }

    private static void assertAgrees(Solution exact, Model model) {
        ExactSolver.Result expected = ExactSolver.solve(model);
        assertThat(exact.status()).isEqualTo(expected.status());
        assertThat(SolutionCheck.of(model).provesExactly(exact)).isTrue();
        if (expected.status() == Status.OPTIMAL) {
            assertThat(exact.certificate().orElseThrow().objective())
                    .isEqualTo(Rational.of(
                            expected.objective().top(), expected.objective().bottom()));
        }
    }

    @Test
    void agreesWithTheReferenceFromAnyKindOfSolution() {
        SolverBuilder interior = Solver.builder().method("mehrotra");
        List<Solver> solvers = List.of(
                solver,
                interior.crossover(false).build(),
                interior.presolve(false).iterationLimit(1).build());
        int overruled = 0;
        for (int seed = 0; seed < 300; seed++) {
            for (Model model : List.of(RandomModels.degenerate(seed, 6, 6), blurred(seed))) {
                Solution given = solvers.get(seed % 3).solve(model);
                Solution exact = Exact.solve(given, Duration.ofMinutes(1));
                assertAgrees(exact, model);
                assertThat(exact.warnings().stream().anyMatch(warning -> warning.startsWith("in exact arithmetic")))
                        .isEqualTo(exact.status() != given.status());
                overruled += given.status().isProved() && exact.status() != given.status() ? 1 : 0;
            }
        }
        assertThat(overruled).isGreaterThan(10);
    }

    @Test
    void exactPivotsAloneReachTheAnswer() {
        for (int seed = 0; seed < 200; seed++) {
            Model model = seed % 2 == 0 ? RandomModels.degenerate(seed, 6, 6) : blurred(seed);
            var decimals = new DecimalModel(model, () -> {});
            var start = new Vertex(ExactLp.of(decimals), Bases.slack(Lp.of(model)), true, () -> {});
            var simplex = new RationalSimplex(start, new int[start.values.length]);
            Answer answer = Stream.generate(() -> simplex.step(-1))
                    .limit(500)
                    .flatMap(Optional::stream)
                    .findFirst()
                    .orElseThrow();
            assertThat(answer.status()).isEqualTo(ExactSolver.solve(model).status());
            assertThat(new Certification(model, decimals, answer, WorkerPool.alone(() -> {})).certificate())
                    .isPresent();
        }
    }

    @Test
    void refinementAloneRemovesViolationsThatDoublesCannotHold() throws IOException {
        String tiny = "0".repeat(40);
        Model model = read("max; 1." + tiny + "1 x + y + z + 1." + tiny + "1 w;st; a: x + y <= 1; b: z + w <= 1;"
                + " c: x <= 0." + "9".repeat(70) + "; d: y + z <= 1;end");
        Solution wrong = solver.solve(
                model,
                WarmStart.of(Basis.of(
                        List.of(BasisStatus.BASIC, BasisStatus.LOWER, BasisStatus.BASIC, BasisStatus.LOWER),
                        List.of(BasisStatus.UPPER, BasisStatus.UPPER, BasisStatus.BASIC, BasisStatus.BASIC))));
        Certificate exact = Exact.solve(wrong).certificate().orElseThrow();
        assertThat(exact.value(model.findVariable("y").orElseThrow())).hasToString("1/1" + "0".repeat(70));
        assertThat(exact.value(model.findVariable("w").orElseThrow())).hasToString("1");
        assertThat(log).anyMatch(line -> line.matches("Exact in .*: [1-9] rounds? of refinement, 0 exact pivots"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max; x;st; 3 x <= 0.1;end | OPTIMAL | 1/30
            max; x;st; x >= 0.1; y >= 0.2; x + y <= 0.3;end | OPTIMAL | 1/10
            min; x;st; x >= 0.10000000000000000001; x <= 0.1;end | INFEASIBLE |
            min; x;bounds; 0.10000000000000000001 <= x <= 0.1;end | INFEASIBLE |
            max; x - 0.99999999999999999999 y;st; x - y <= 0;end | UNBOUNDED |
            max; x;st; x - y <= 0; y - 0.99999999999999999999 x <= 1;end | OPTIMAL | 100000000000000000000
            min multi-objectives; a: Weight=0.1; -3 x; b:; 0.3 x;st; x >= 1;end | OPTIMAL | 0
            min; 1e19 a - 1e150 b + 1e19 c - 1e-200 d;bounds; a free; b = -1e19;end | UNBOUNDED |
            min; 0 x + 0.5;end | OPTIMAL | 1/2
            """)
    void theModelIsTheNumbersAsWritten(String text, Status status, String optimum) throws IOException {
        Solution exact = Exact.solve(solver.solve(read(text)));
        assertThat(exact.status()).isEqualTo(status);
        assertThat(exact.certificate()
                        .map(numbers -> exact.hasDuals() ? numbers.objective().toString() : "ray"))
                .contains(optimum == null ? "ray" : optimum);
    }

    @Test
    void aStopAtAnyPointLeavesTheAnswerInDoubles() {
        var left = new AtomicLong(Long.MAX_VALUE);
        Solution given = Solver.builder()
                .threads(1)
                .cancelWhen(() -> left.decrementAndGet() < 0)
                .build()
                .solve(blurred(2));
        left.set(Long.MAX_VALUE);
        assertThat(Exact.solve(given).certificate()).isPresent();
        for (long calls = Long.MAX_VALUE - left.get(), allowed = 0; allowed < calls; allowed += 3) {
            left.set(allowed);
            Solution stopped = Exact.solve(given);
            assertThat(stopped.certificate()).isEmpty();
            assertThat(stopped.status()).isEqualTo(given.status());
            assertThat(stopped.warnings()).contains("the answer is not exact: the work ended early: cancelled");
        }
        left.set(Long.MAX_VALUE);
        assertThat(Exact.solve(given, Duration.ZERO).warnings()).anyMatch(warning -> warning.endsWith("time_limit"));
    }

    @Test
    void whatCannotBeCertifiedSaysWhy() throws IOException {
        assertThat(Exact.solve(solver.solve(read("min; x + 1e-999999999 y;end")))
                        .warnings())
                .anyMatch(warning -> warning.contains("exponent"));
        assertThat(Exact.solve(solver.solve(read("min multi-objectives; a: Priority=1; x; b:; y;end")))
                        .warnings())
                .anyMatch(warning -> warning.contains("one objective"));
    }

    @Test
    void aNumberThatIsSetLosesTheDigitsOfTheFile() throws IOException {
        Model model = read("max; 0.10000000000000001 x + 1e-400 y;st; c: x <= 1.00000000000000000001;end");
        Model derived = model.toBuilder()
                .maximize(model.variables().get(0).times(0.1))
                .upper(model.constraints().get(0), 1)
                .build();
        assertThat(Exact.solve(solver.solve(derived))
                        .certificate()
                        .orElseThrow()
                        .objective())
                .hasToString("1/10");
    }

    @Test
    void aConflictThatOnlyFractionsSeeIsExplained() throws IOException {
        Solution given = solver.solve(read("min; x;st; a: x + y >= 1.00000000000000000001; b: x + y <= 1;end"));
        Solution exact = Exact.solve(Exact.solve(given, Duration.ZERO));
        assertThat(exact.warnings()).noneMatch(warning -> warning.contains("not exact"));
        assertThat(solver.explain(exact).conflict()).hasToString("[constraint a >= 1.0, constraint b <= 1.0]");
    }
}

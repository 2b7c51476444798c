package org.centralpath.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.check.SolutionCheck;
import org.centralpath.core.text.Spelling;
import org.centralpath.formats.ModelReader;
import org.centralpath.formats.SolutionFile;
import org.centralpath.testkit.internal.PublicModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models with big-M numbers, on which a proof that weighs one row by the size of another gives wrong answers. */
class DoubtfulModelsTest {
    private static Model read(String file) throws IOException {
        return ModelReader.create().read(PublicModels.folder("doubtful").resolve(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "homogeneous", "simplex"})
    void aColdSolveGivesTheKnownAnswer(String method) throws IOException {
        for (List<String> known : PublicModels.table("doubtful", "reference.csv")) {
            Solution solution = Solver.builder().method(method).build().solve(read(known.get(0) + ".lp"));
            Verdicts.assertProved(solution);
            assertThat(known.get(1).split("\\|")).as(known.get(0)).contains(Spelling.of(solution.status()));
            if (!known.get(2).isEmpty()) {
                assertThat(solution.objective()).isCloseTo(Double.parseDouble(known.get(2)), withinPercentage(1e-7));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"infeasible-as-optimal", "unbounded-as-optimal"})
    void aFalseClaimIsRefused(String name) throws IOException {
        Model model = read("false-claims/" + name + ".lp");
        Solution claim = SolutionFile.read(
                model, PublicModels.folder("doubtful/false-claims").resolve(name + ".json"));
        assertThat(claim.status()).isEqualTo(Status.OPTIMAL);
        assertThat(SolutionCheck.of(model).proves(claim)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"value, 3", "trouble, 2", "status, 2", "check, 4"})
    void aChainOfResolvesAgreesWithExactArithmetic(String chain, int length) throws IOException {
        Solver solver = Solver.create();
        Solution last = Verdicts.assertRight(solver.solve(read("re-solves/" + chain + "/00.lp")));
        for (int k = 1; k < length; k++) {
            Model next = read("re-solves/" + chain + "/0" + k + ".lp");
            last = Verdicts.assertRight(solver.solve(next, WarmStart.basisOf(last)));
        }
    }

    @Test
    void aViolationThatBoundFlipsWouldHideBehindAHugeEntryIsRemoved() {
        ModelBuilder builder = Model.builder("flips");
        Variable a = builder.addVariable("a", NEGATIVE_INFINITY, 0);
        Variable b = builder.addVariable("b", 1, 2);
        Variable c = builder.addVariable("c", 0, 1);
        Variable d = builder.addVariable("d", 2, 2);
        builder.addConstraint("sum", a.plus(3, b).plus(d).equalTo(5));
        builder.addConstraint("cap", b.atMost(1));
        builder.addConstraint("big", a.times(-1.5e12).minus(b).minus(c).atLeast(-1));
        Solution solution =
                Solver.create().solve(builder.maximize(a.plus(c).minus(d)).build());
        assertThat(Verdicts.assertRight(solution).objective()).isEqualTo(-2);
    }

    @Test
    void aBasisThatIsSingularOnlyToWorkingPrecisionIsStillRefined() {
        ModelBuilder builder = Model.builder("steep");
        Variable[] x = builder.addVariables("x", 5, 0, POSITIVE_INFINITY);
        builder.lower(x[0], NEGATIVE_INFINITY).upper(x[3], 1);
        builder.addConstraint(LinearExpression.weightedSum(x, new double[] {-4, -1, -1e6, -7, 6})
                .atMost(-6));
        builder.addConstraint(
                LinearExpression.weightedSum(x, new double[] {2, 5e8, -2, 0, 5}).atLeast(-4e9));
        builder.addConstraint(LinearExpression.weightedSum(x, new double[] {4, -1, 4, -3, 6e10})
                .atMost(-9));
        builder.addConstraint(
                LinearExpression.weightedSum(x, new double[] {-7, 0, 0, -5, 4}).equalTo(0));
        builder.addConstraint(x[0].atLeast(3));
        builder.minimize(LinearExpression.weightedSum(x, new double[] {0, 7, 7e8, -5, 0}));

        assertThat(Verdicts.assertRight(Solver.create().solve(builder.build()))
                        .statistics()
                        .fallbacks())
                .endsWith("tiny-pivots");
    }
}

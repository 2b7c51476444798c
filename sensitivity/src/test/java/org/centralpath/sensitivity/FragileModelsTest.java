package org.centralpath.sensitivity;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.formats.ModelReader;
import org.centralpath.solver.Solver;
import org.centralpath.testkit.internal.PublicModels;
import org.junit.jupiter.api.Test;

/** Public models with awkward numbers. The expected values come from SoPlex's exact mode. */
class FragileModelsTest {
    private static Solution solve(String name) throws IOException {
        return Solver.create().solve(ModelReader.create().read(PublicModels.file("fragile", name)));
    }

    private static Response cost(String name, String column) throws IOException {
        Solution solution = solve(name);
        return Sensitivity.of(solution)
                .cost(solution.model().findVariable(column).orElseThrow());
    }

    private static Response rhs(String name, String row) throws IOException {
        Solution solution = solve(name);
        return Sensitivity.of(solution).rhs(solution.model().findConstraint(row).orElseThrow());
    }

    @Test
    void largeCostsLeaveASlopeOfZero() throws IOException {
        assertThat(cost("sensitivity-large-costs", "x0").up())
                .isEqualTo(new Response.Side(OptionalDouble.of(0), POSITIVE_INFINITY));
    }

    @Test
    void aPenaltyDoesNotHideASmallChangeOfSlope() throws IOException {
        Response.Side down = rhs("sensitivity-penalty", "r41").down();
        assertThat(down.slope().orElseThrow()).isCloseTo(0.10218, within(5e-6));
        assertThat(down.limit()).isCloseTo(-315, within(0.5));
    }

    @Test
    void noiseDoesNotEndTheOptima() throws IOException {
        assertThat(rhs("tiny-entry-wrong-slopes", "b").down().slope().orElseThrow())
                .isCloseTo(0.5, within(1e-15));
    }

    @Test
    void noiseDoesNotMakeASlope() throws IOException {
        assertThat(cost("metabolic-one-6e-17", "x2").down().slope()).hasValue(0);
    }

    @Test
    void noiseDoesNotEndAReport() throws IOException {
        Solution solution = solve("tiny-entry-crash");
        assertThat(solution.objective()).isZero();
        assertThat(Sensitivity.of(solution).report().responses())
                .hasSameSizeAs(Parameter.allOf(solution.model()))
                .allMatch(Response::isKnown);
    }

    @Test
    void aConflictIsInfeasibleInExactArithmetic() throws IOException {
        Solution solution = solve("explain-feasible-conflict");
        assertThat(ExactAnswers.isFeasible(
                        solution.model(), Solver.create().explain(solution).conflict()))
                .isFalse();
    }

    @Test
    void aRelaxationIsTheLeast() throws IOException {
        double total = Solver.create().explain(solve("explain-not-least"), bound -> 1).relaxations().stream()
                .mapToDouble(
                        change -> Math.abs(change.newValue() - change.bound().value()))
                .sum();
        assertThat(total).isCloseTo(0.00326857, within(5e-9));
    }

    /** Its coefficients are cosines of eight digits, so that some true pivots are as small as 1e-9. */
    @Test
    void slopesBehindTinyPivotsComeFromAuxiliaryProblems() throws IOException {
        var log = new ArrayList<String>();
        Model model = ModelReader.create().read(PublicModels.file("netlib", "scsd1"));
        Sensitivity sensitivity =
                Sensitivity.of(Solver.builder().log(log::add).build().solve(model));
        List<Parameter> some = Parameter.allOf(model).subList(0, 200);
        List<Response> byFaces = sensitivity.withRoute(Route.FACES).report(some).responses();
        List<Response> responses = sensitivity.report(some).responses();

        assertThat(log).anyMatch(line -> line.endsWith("went to auxiliary LPs"));
        assertThat(responses).allMatch(Response::isKnown);
        for (int k = 0; k < some.size(); k++) {
            if (byFaces.get(k).isKnown()) {
                assertThat(responses.get(k).up().slope().orElse(0))
                        .isCloseTo(byFaces.get(k).up().slope().orElse(0), within(1e-7));
                assertThat(responses.get(k).down().slope().orElse(0))
                        .isCloseTo(byFaces.get(k).down().slope().orElse(0), within(1e-7));
            }
        }
    }
}

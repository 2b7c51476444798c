package org.centralpath.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Set;
import org.centralpath.Model;
import org.centralpath.PresolveRule;
import org.centralpath.Sense;
import org.centralpath.Status;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.internal.proof.Proof;
import org.centralpath.testkit.internal.ExactSolver;

/**
 * Assertions on what some rules alone do to a problem in the notation of {@link LpText}. Each also runs with the rows,
 * the columns or both negated, which swaps lower and upper bounds. Postsolve is checked against the exact solver.
 */
public record RuleCheck(Set<PresolveRule> rules, boolean isStrict) {
    private static final int[][] SIGNS = {{1, 1}, {1, -1}, {-1, 1}, {-1, -1}};

    public static RuleCheck of(PresolveRule... rules) {
        return new RuleCheck(Set.of(rules), false);
    }

    /** The same rules, asked to keep strict complementarity. */
    public RuleCheck strict() {
        return new RuleCheck(rules, true);
    }

    public Presolved presolve(Lp lp) {
        return Presolve.reduce(lp, rules, isStrict, () -> false);
    }

    /** The rules give exactly this problem, and postsolve gives an optimal primal, dual and basis of the original. */
    public void reduces(String original, String expected) {
        for (int[] signs : SIGNS) {
            Lp lp = mirror(original, signs);
            Presolved presolved = presolve(lp);
            assertThat(presolved.ray()).as(original).isEmpty();
            assertThat(LpText.describe(presolved.problem()))
                    .as("%s with signs %s", original, Arrays.toString(signs))
                    .isEqualTo(LpText.describe(mirror(expected, signs)));
            assertThat(presolved.summary().reductions().keySet()).as(original).isEqualTo(rules);
            assertRestores(original, lp, presolved);
        }
    }

    /** The rules change nothing. */
    public void leaves(String original) {
        for (int[] signs : SIGNS) {
            Presolved presolved = presolve(mirror(original, signs));
            assertThat(presolved.summary().reductions()).as(original).isEmpty();
            assertThat(presolved.ray()).as(original).isEmpty();
            assertThat(LpText.describe(presolved.problem())).isEqualTo(LpText.describe(mirror(original, signs)));
        }
    }

    /** The rules find a ray that proves this status for the original. */
    public void proves(Status status, String original) {
        for (int[] signs : SIGNS) {
            Lp lp = mirror(original, signs);
            Presolved presolved = presolve(lp);
            assertThat(presolved.ray().map(Candidate::status)).as(original).contains(status);
            assertThat(presolved.summary().reductions().keySet()).as(original).isEqualTo(rules);
            assertThat(new Proof(lp, 1e-9)
                            .holds(presolved.restore(presolved.ray().orElseThrow())))
                    .as(original)
                    .isTrue();
        }
    }

    private static void assertRestores(String name, Lp lp, Presolved presolved) {
        Candidate reduced = ReducedSolver.simplex(presolved.problem(), candidate -> true);
        Candidate vertex = presolved.restore(reduced);
        Model model = toModel(lp);
        var proof = new Proof(lp, 1e-9);
        assertThat(vertex.status()).as(name).isEqualTo(Status.OPTIMAL);
        assertThat(lp.objective(vertex.x()))
                .as(name)
                .isCloseTo(ExactSolver.solve(model).objective().toDouble(), within(1e-9));
        assertThat(proof.holds(presolved.restore(reduced.withBasis(null))))
                .as("%s without a basis", name)
                .isTrue();
        if (presolved.summary().keepsBasesNonsingular()) {
            assertThat(proof.holds(vertex)).as("%s with a basis", name).isTrue();
            assertThat(ExactSolver.isRegular(model, BasisStatuses.toBasis(vertex.basis(), lp.columns())))
                    .as(name)
                    .isTrue();
        }
    }

    private static Model toModel(Lp lp) {
        int n = lp.columns();
        return Model.bulkBuilder("original", Matrices.of(lp.matrix()))
                .objective(Sense.MINIMIZE, lp.cost(), lp.offset())
                .columnBounds(Arrays.copyOf(lp.lower(), n), Arrays.copyOf(lp.upper(), n))
                .rowBounds(
                        Arrays.copyOfRange(lp.lower(), n, lp.variables()),
                        Arrays.copyOfRange(lp.upper(), n, lp.variables()))
                .build();
    }

    /** The problem with its columns multiplied by the first sign and its rows by the second. */
    private static Lp mirror(String text, int[] signs) {
        Lp lp = LpText.parse(text);
        double[] lower = lp.lower().clone();
        double[] upper = lp.upper().clone();
        for (int j = 0; j < lower.length; j++) {
            if (signs[j < lp.columns() ? 0 : 1] < 0) {
                lower[j] = -lp.upper()[j];
                upper[j] = -lp.lower()[j];
            }
        }
        Csc a = lp.matrix();
        var matrix = new Csc(a.rows(), a.start(), a.index(), Vectors.times(signs[0] * signs[1], a.value()));
        return new Lp(matrix, Vectors.times(signs[0], lp.cost()), lp.offset(), lower, upper);
    }
}

package org.centralpath.internal.proof;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.centralpath.internal.proof.DenseProblems.lp;

import java.util.Optional;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.junit.jupiter.api.Test;

class RayRepairTest {
    private static Optional<Candidate> proved(Lp lp, Candidate ray) {
        assertThat(ray).matches(candidate -> !RayProof.of(lp, candidate).holds(), "has violations");
        return RayRepair.proved(lp, ray);
    }

    /** At a tilt of zero, three times the first row contradicts the second. The third has no part in it. */
    private static Lp opposed(double tilt) {
        double[][] rows = {{1, -2}, {3, -6 - tilt}, {1, 1}};
        return lp(
                rows,
                new double[2],
                0,
                POSITIVE_INFINITY,
                0,
                POSITIVE_INFINITY,
                1,
                POSITIVE_INFINITY,
                NEGATIVE_INFINITY,
                2,
                0,
                POSITIVE_INFINITY);
    }

    /** At a tilt of zero, a strip along (2, 1), which the third column can only spoil. */
    private static Lp strip(double tilt) {
        double[][] rows = {{1, -2, 1}, {3, -6 - tilt, 0}};
        return lp(
                rows,
                new double[] {-1, 0, 1},
                0,
                POSITIVE_INFINITY,
                0,
                POSITIVE_INFINITY,
                0,
                1,
                NEGATIVE_INFINITY,
                1,
                0,
                POSITIVE_INFINITY);
    }

    @Test
    void theViolationsOfAFarkasRayAreRemoved() {
        for (double[] y : new double[][] {{3 + 1e-8, -1, 0}, {3, -1, -1e-9}, {3 - 1e-8, -1, 1e-9}}) {
            assertThat(proved(opposed(0), Candidate.infeasible(2, y)))
                    .get()
                    .matches(ray -> RayProof.of(opposed(0), ray).holds());
        }
    }

    @Test
    void theViolationsOfAnImprovingRayAreRemoved() {
        for (double[] d : new double[][] {{2 + 1e-8, 1, 0}, {2, 1, 1e-9}, {2 - 1e-8, 1, -1e-9}}) {
            assertThat(proved(strip(0), Candidate.unbounded(d, 2)))
                    .get()
                    .matches(ray -> RayProof.of(strip(0), ray).holds());
        }
    }

    @Test
    void aVectorThatIsNearNoTrueRayStaysUnproved() {
        assertThat(proved(opposed(1e-10), Candidate.infeasible(2, new double[] {3, -1, 0})))
                .isEmpty();
        assertThat(proved(strip(1e-10), Candidate.unbounded(new double[] {2, 1, 0}, 2)))
                .isEmpty();
    }
}

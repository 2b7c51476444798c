package org.centralpath.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.centralpath.internal.proof.DenseProblems.INF;
import static org.centralpath.internal.proof.DenseProblems.lp;
import static org.centralpath.internal.proof.DenseProblems.vector;

import java.util.stream.Stream;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.junit.jupiter.api.Test;

class RayProofTest {
    /** The rows 2x >= 3 + gap and (2 + tilt) x <= 3, with a free x. The gain has the magnitude 24, the violation 16. */
    private static RayProof farkas(double gap, double tilt) {
        Lp rows = lp(new double[][] {{2}, {2 + tilt}}, vector(0), -INF, INF, 3 + gap, INF, -INF, 3);
        return RayProof.of(rows, Candidate.infeasible(1, vector(4, -4)));
    }

    /** Minimise (3 - gap) x - 3y with 2x = (2 + tilt) y. The magnitudes are those of the Farkas ray. */
    private static RayProof improving(double gap, double tilt) {
        Lp strip = lp(new double[][] {{2, -2 - tilt}}, vector(3 - gap, -3), 0, INF, 0, INF, 0, 0);
        return RayProof.of(strip, Candidate.unbounded(vector(4, 4), 1));
    }

    private static Stream<RayProof> both(double gap, double tilt) {
        return Stream.of(farkas(gap, tilt), improving(gap, tilt));
    }

    @Test
    void theGainMustExceedTheRoundingOfItsSum() {
        assertThat(both(7e-13, 0)).allMatch(RayProof::holds);
        assertThat(both(5e-13, 0)).noneMatch(RayProof::holds);
        assertThat(both(-1, 0)).noneMatch(RayProof::gains);
    }

    @Test
    void aClearGainIsAHundredTimesAsLarge() {
        assertThat(both(7e-11, 0)).allMatch(RayProof::gainsClearly);
        assertThat(both(5e-11, 0)).noneMatch(RayProof::gainsClearly);
    }

    @Test
    void aViolationMayBeNoMoreThanRounding() {
        for (int sign : new int[] {-1, 1}) {
            assertThat(both(1, sign * 3e-14)).allMatch(RayProof::holds);
            assertThat(both(1, sign * 5e-14)).allMatch(RayProof::gains).noneMatch(RayProof::holds);
        }
    }

    @Test
    void theZeroVectorIsNoRay() {
        Lp any = lp(new double[][] {{1}}, vector(-1), 0, INF, 0, INF);
        var proof = new Proof(any, 1e-8);
        assertThat(proof.holds(Candidate.unbounded(vector(1), 1))).isTrue();
        assertThat(proof.holds(Candidate.unbounded(vector(0), 1))).isFalse();
        assertThat(proof.holds(Candidate.infeasible(1, vector(0)))).isFalse();
    }

    @Test
    void aMultiplierThatIsOnlyRoundingIgnoresItsDistantBound() {
        Lp rows = lp(new double[][] {{2}, {2 + 1e-14}}, vector(0), -1e18, 1e18, 4, INF, -INF, 3);
        assertThat(RayProof.of(rows, Candidate.infeasible(1, vector(4, -4))).holds())
                .isTrue();
    }
}

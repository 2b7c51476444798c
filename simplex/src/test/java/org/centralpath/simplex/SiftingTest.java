package org.centralpath.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import org.centralpath.BasisStatus;
import org.centralpath.Status;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.spi.Workers;
import org.junit.jupiter.api.Test;

class SiftingTest {
    private final Workers alone = WorkerPool.alone(() -> {});

    @Test
    void itsBasisIsOptimalForTheWholeProblemAtAFractionOfTheWork() {
        Lp lp = Problems.dualFeasible(1, 30, 6000);
        Arrays.fill(lp.upper(), 0, lp.columns(), Double.POSITIVE_INFINITY);
        long[] work = new long[2];

        BasisStatus[] sifted = Sifting.findBasis(lp, Problems.TOLERANCE, metered(lp, work, 0), alone);
        Problems.solve(lp, Bases.slack(lp), metered(lp, work, 1));

        assertThat(Sifting.suits(lp)).isTrue();
        Problems.assertOptimal(Problems.basis(lp, sifted));
        assertThat(work[0]).isLessThan(work[1]);
    }

    private static IterationBudget metered(Lp lp, long[] work, int place) {
        return Problems.budget(lp).with(progress -> {
            work[place] = progress.work();
            return true;
        });
    }

    @Test
    void wideProblemsEndWithAProofWhateverTheirStatus() {
        var seen = EnumSet.noneOf(Status.class);
        for (int seed = 0; seed < 6; seed++) {
            Lp lp = Problems.dualFeasible(seed, 10, 5000);
            if (seed % 3 == 1) {
                Arrays.setAll(lp.upper(), j -> j < lp.columns() ? 1e-4 : lp.upper()[j]);
            } else if (seed % 3 == 2) {
                Arrays.setAll(lp.cost(), j -> lp.cost()[j] - 2);
            }

            Candidate answer = Simplex.solveCold(lp, Problems.TOLERANCE, Problems.proof(lp), Problems.budget(lp), alone)
                    .answer();

            assertThat(answer).matches(Problems.proof(lp));
            seen.add(answer.status());
        }
        assertThat(seen).containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    }
}

package org.centralpath.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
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
        IterationBudget sifted = Problems.budget(lp);
        IterationBudget whole = Problems.budget(lp);
        var sifting = new Sifting(lp, Problems.TOLERANCE, alone);
        sifted.pauseAt(50_000);
        assertThat(sifting.run(sifted)).contains(SimplexStatus.PAUSED);
        sifted.pauseAt(Long.MAX_VALUE);
        assertThat(sifting.run(sifted)).isEmpty();
        Problems.solve(lp, Bases.slack(lp), whole);

        assertThat(Sifting.suits(lp)).isTrue();
        Problems.assertOptimal(Problems.basis(lp, sifting.basis()));
        assertThat(sifted.work()).isLessThan(whole.work());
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

            var simplex = new ColdSimplex(
                    lp, Problems.TOLERANCE, StoppingRule.of(Problems.budget(lp), Problems.proof(lp)), alone);
            simplex.run();
            Candidate answer = simplex.answer();
            assertThat(answer).matches(Problems.proof(lp));
            seen.add(answer.status());
        }
        assertThat(seen).containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    }
}

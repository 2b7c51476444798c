package org.centralpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Solution;
import org.centralpath.Variable;
import org.centralpath.spi.Ordering;
import org.centralpath.spi.Workers;
import org.centralpath.testkit.RandomModels;
import org.junit.jupiter.api.Test;

class WarmStartTest {
    private final Solver solver = Solver.create();

    @Test
    void handlesOutliveEdits() {
        ModelBuilder plant = Model.builder("plant");
        Variable doors = plant.addVariable("doors", 0, 4);
        Variable windows = plant.addVariable("windows", 0, 6);
        Constraint line =
                plant.addConstraint("line", doors.times(3).plus(2, windows).atMost(18));
        Model first = plant.maximize(doors.times(3).plus(5, windows)).build();
        assertThat(first.toBuilder().cost(doors, 9).build().matrix()).isSameAs(first.matrix());
        ModelBuilder editor = first.toBuilder().remove(doors);
        Variable gates = editor.addVariable("gates", 0, 9);
        editor.cost(gates, 4).coefficient(line, gates, 1);
        editor.addConstraint("paint", gates.plus(windows).atMost(11));
        Solution solution = solver.solve(editor.build(), WarmStart.basisOf(solver.solve(first)));
        assertThat(solution.objective()).isEqualTo(50);
        assertThat(solution.value(windows)).isEqualTo(6);
        assertThat(solution.value(gates)).isEqualTo(5);
        assertThatThrownBy(() -> solution.value(doors)).hasMessageContaining("'doors'");
        assertThatThrownBy(() -> editor.addVariable("gates")).hasMessageContaining("already");
    }

    @Property(tries = 200, seed = "1")
    void aStartFromAnUnrelatedModelNeverChangesTheAnswer(@ForAll long seed, @ForAll boolean interior) {
        Solution other = Solver.builder().presolve(false).build().solve(RandomModels.degenerate(seed + 1, 5, 4));
        Verdicts.assertRight(solver.solve(
                RandomModels.degenerate(seed, 4, 6),
                interior ? WarmStart.interiorOf(other) : WarmStart.basisOf(other)));
    }

    @Test
    void anInteriorStartSavesIterationsAndTheOrdering() {
        var orderings = new AtomicInteger();
        Solver counting = Solver.builder()
                .presolve(false)
                .backend("cholesky")
                .ordering(new Ordering() {
                    @Override
                    public String name() {
                        return "natural";
                    }

                    @Override
                    public int[] order(int[] starts, int[] neighbors, Workers workers) {
                        orderings.incrementAndGet();
                        return IntStream.range(0, starts.length - 1).toArray();
                    }
                })
                .build();
        Model model = RandomModels.network(1, 100, 500);
        Solution cold = counting.solve(model);
        Solution warm = counting.solve(
                model.toBuilder()
                        .cost(model.variables().get(0), 1.01 * model.cost(0))
                        .build(),
                WarmStart.interiorOf(cold));
        assertThat(Verdicts.assertProved(warm).statistics().iterations())
                .isLessThan(cold.statistics().iterations());
        assertThat(orderings).hasValue(1);
    }
}

package org.centralpath.benchmarks;

import java.util.List;
import org.centralpath.InsufficientHeapException;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.solver.Solver;
import org.centralpath.testkit.RandomModels;

/** A random network whose Cholesky factor is far larger than the model, on each backend. Run it with a small heap. */
public final class SmallHeap {
    private SmallHeap() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) {
        Model model = RandomModels.network(1, 15_000, 60_000);
        for (String backend : List.of("cholesky", "pcg")) {
            try {
                Solution solution = Solver.builder()
                        .backend(backend)
                        .crossover(false)
                        .build()
                        .solve(model);
                System.out.println(
                        backend + ": " + solution + ", " + solution.statistics().factor() + ", "
                                + solution.statistics().solveTime());
            } catch (InsufficientHeapException refusal) {
                System.out.println(backend + ": " + refusal.getMessage());
            }
        }
    }
}

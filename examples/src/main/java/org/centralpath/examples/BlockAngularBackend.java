package org.centralpath.examples;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.centralpath.Handle;
import org.centralpath.SparseMatrix;
import org.centralpath.solver.Pieces;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;

/**
 * A backend for models that fall into blocks but for some linking rows and columns. With the unknowns of the blocks
 * first, the system is
 *
 * <pre>
 * [ K1       C1 ]
 * [     K2   C2 ]
 * [ C1' C2'  K0 ]
 * </pre>
 *
 * <p>Each {@code K} is a KKT system of its own, which a built-in backend solves, the blocks in parallel. That leaves
 * the Schur complement {@code K0 - sum C' K^-1 C} for the linking unknowns, which the library's supernodal code
 * factorises. Near the optimum a block may be all but singular, so it is regularised, and each solve is refined.
 */
public final class BlockAngularBackend implements KktBackend {
    /** The block of a row or a column that belongs to none. */
    public static final int LINKING = -1;

    private final ToIntFunction<Handle> blockOf;
    private final KktBackend forBlocks = Pieces.backend("ldl");

    public BlockAngularBackend(ToIntFunction<Handle> blockOf) {
        this.blockOf = blockOf;
    }

    @Override
    public String name() {
        return "block-angular";
    }

    @Override
    public KktSolver analyze(KktProblem problem) {
        int[] block = assignBlocks(problem);
        var system = new SchurSystem(problem, forBlocks, block);
        problem.log("Block-angular: " + system.blockCount() + (system.blockCount() == 1 ? " block, " : " blocks, ")
                + system.linkCount()
                + (system.linkCount() == 1 ? " linking row or column" : " linking rows and columns"));
        return new RefinedSolver(system, problem.matrix());
    }

    /**
     * For each column and then each row. Presolve may have joined two blocks, and a column that does so is made a
     * linking one.
     */
    private int[] assignBlocks(KktProblem problem) {
        SparseMatrix a = problem.matrix();
        int n = a.columnCount();
        int[] block = new int[n + a.rowCount()];
        Arrays.setAll(
                block,
                v -> (v < n ? problem.variable(v) : problem.constraint(v - n))
                        .map(blockOf::applyAsInt)
                        .orElse(LINKING));
        int[] start = a.columnStarts();
        int[] row = a.rowIndices();
        for (int j = 0; j < n; j++) {
            for (int k = start[j]; k < start[j + 1]; k++) {
                if (block[n + row[k]] != LINKING && block[n + row[k]] != block[j]) {
                    block[j] = LINKING;
                }
            }
        }
        return block;
    }
}

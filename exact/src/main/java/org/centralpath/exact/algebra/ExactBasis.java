package org.centralpath.exact.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.centralpath.internal.arrays.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A basis of a matrix whose last columns are diagonal, ready for exact solves. It is taken block by block in triangular
 * order, so that each part of an answer has only the denominators of the blocks that it depends on.
 */
public final class ExactBasis {
    /** A block that is singular modulo so many primes is taken as singular, unless it is known not to be. */
    private static final int PRIMES = 2;

    /** Its rows and columns; a block of one entry has no solver. */
    private record Block(
            int[] rows,
            int[] columns,
            BigInteger entry,
            @Nullable DixonSolver solver) {
        Ratio[] solve(Ratio[] rhs, boolean transposed) {
            return solver == null ? new Ratio[] {rhs[0].over(entry)} : solver.solve(rhs, transposed);
        }
    }

    private final IntegerMatrix matrix;
    private final Runnable checkpoint;
    private final List<Block> blocks = new ArrayList<>();
    private final BitSet basic;

    /** Takes any columns. Dependent ones are left out, and diagonal ones fill the gaps. */
    public ExactBasis(IntegerMatrix matrix, BitSet columns, boolean knownRegular, Runnable checkpoint) {
        this.matrix = matrix;
        this.checkpoint = checkpoint;
        basic = (BitSet) columns.clone();
        while (!factorize(knownRegular ? Integer.MAX_VALUE : PRIMES)) {
            blocks.clear();
        }
    }

    public boolean isBasic(int column) {
        return basic.get(column);
    }

    /** Returns false after a repair. */
    private boolean factorize(int primes) {
        var form = new BlockTriangularForm(matrix, basic.stream().toArray(), checkpoint);
        int firstDiagonal = matrix.columns() - matrix.rows();
        basic.clear();
        for (int i = 0; i < matrix.rows(); i++) {
            form.columnOfRow[i] = form.columnOfRow[i] < 0 ? firstDiagonal + i : form.columnOfRow[i];
            basic.set(form.columnOfRow[i]);
        }
        boolean regular = true;
        int[] place = Vectors.filled(matrix.rows(), -1);
        for (int[] rows : form.blocks()) {
            int[] columns = new int[rows.length];
            for (int k = 0; k < rows.length; k++) {
                columns[k] = form.columnOfRow[rows[k]];
                place[rows[k]] = k;
            }
            IntegerMatrix own = matrix.select(columns, i -> place[i]);
            DixonSolver solver = rows.length == 1 ? null : new DixonSolver(own, primes, checkpoint);
            if (solver != null && !solver.factors.isRegular()) {
                regular = false;
                Arrays.stream(solver.factors.dependent(ModularLu.Step::column)).forEach(k -> basic.clear(columns[k]));
                Arrays.stream(solver.factors.dependent(ModularLu.Step::row))
                        .forEach(k -> basic.set(firstDiagonal + rows[k]));
            }
            blocks.add(new Block(rows, columns, own.value()[0], solver));
            for (int row : rows) {
                place[row] = -1;
            }
        }
        return regular;
    }

    /** Sets the basic entries of {@code x} so that the matrix times {@code x} is zero. */
    public void complete(Ratio[] x) {
        Ratio[] rhs = zeros(matrix.rows());
        var done = new BitSet();
        for (int j = basic.nextClearBit(0); j < x.length; j = basic.nextClearBit(j + 1)) {
            matrix.subtractColumn(j, x[j], rhs, done);
        }
        for (int b = blocks.size() - 1; b >= 0; b--) {
            Block block = blocks.get(b);
            Ratio[] own = new Ratio[block.rows.length];
            Arrays.setAll(own, k -> rhs[block.rows[k]]);
            Ratio[] solved = block.solve(own, false);
            for (int row : block.rows) {
                done.set(row);
            }
            for (int k = 0; k < solved.length; k++) {
                checkpoint.run();
                x[block.columns[k]] = solved[k];
                matrix.subtractColumn(block.columns[k], solved[k], rhs, done);
            }
        }
    }

    /** The costs less the combination of the rows that makes the basic ones zero. */
    public Ratio[] reducedCosts(Ratio[] cost) {
        Ratio[] y = zeros(matrix.rows());
        for (Block block : blocks) {
            Ratio[] own = new Ratio[block.rows.length];
            Arrays.setAll(own, k -> reduced(cost, block.columns[k], y));
            Ratio[] solved = block.solve(own, true);
            for (int k = 0; k < solved.length; k++) {
                y[block.rows[k]] = solved[k];
            }
        }
        Ratio[] reduced = new Ratio[cost.length];
        Arrays.setAll(reduced, j -> isBasic(j) ? Ratio.ZERO : reduced(cost, j, y));
        return reduced;
    }

    private Ratio reduced(Ratio[] cost, int j, Ratio[] y) {
        checkpoint.run();
        return cost[j].minus(matrix.dot(j, y));
    }

    public static Ratio[] zeros(int length) {
        Ratio[] zeros = new Ratio[length];
        Arrays.fill(zeros, Ratio.ZERO);
        return zeros;
    }
}

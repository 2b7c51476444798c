package org.centralpath.exact.algebra;

import java.util.ArrayList;
import java.util.List;
import org.centralpath.internal.arrays.IntList;
import org.centralpath.internal.arrays.Vectors;

/**
 * The irreducible blocks of some columns of a matrix. A maximum matching gives each row a column, and the blocks are
 * the strong components of the graph that leads from each row to the other rows of its column (Duff and Reid).
 */
final class BlockTriangularForm {
    /** The column that is matched to each row, or -1 if the columns are singular by their pattern alone. */
    final int[] columnOfRow;

    private final int[] start;
    private final int[] index;

    /** A path of the depth-first searches, and the next entry to try at each of its steps. */
    private final int[] path;

    private final int[] next;

    BlockTriangularForm(IntegerMatrix matrix, int[] columns, Runnable checkpoint) {
        start = matrix.start();
        index = matrix.index();
        columnOfRow = Vectors.filled(matrix.rows(), -1);
        path = new int[matrix.rows() + 1];
        next = new int[path.length];
        int[] visitedFrom = Vectors.filled(matrix.rows(), -1);
        int[] shortestFirst = columns.clone();
        Vectors.sortBy(shortestFirst, j -> start[j + 1] - start[j]);
        for (int column : shortestFirst) {
            checkpoint.run();
            augment(column, visitedFrom);
        }
    }

    /** Looks for a path from the column to a free row, and moves each column on it to the next row. */
    private void augment(int root, int[] visitedFrom) {
        int depth = 0;
        boolean found = enterColumn(depth, root);
        while (!found && depth >= 0) {
            if (next[depth] == start[path[depth] + 1]) {
                depth--;
                continue;
            }
            int row = index[next[depth]++];
            if (visitedFrom[row] != root) {
                visitedFrom[row] = root;
                found = enterColumn(++depth, columnOfRow[row]);
            }
        }
        for (; depth >= 0; depth--) {
            columnOfRow[index[next[depth] - 1]] = path[depth];
        }
    }

    /** Returns whether the column has a free row; it is then the last one tried. */
    private boolean enterColumn(int depth, int column) {
        path[depth] = column;
        next[depth] = start[column];
        for (int k = start[column]; k < start[column + 1]; k++) {
            if (columnOfRow[index[k]] < 0) {
                next[depth] = k + 1;
                return true;
            }
        }
        return false;
    }

    /** By Tarjan's algorithm, the rows of each block. A block's columns reach only its own rows and earlier ones. */
    List<int[]> blocks() {
        var blocks = new ArrayList<int[]>();
        // One more than the place of a row among the open ones; then the least such number that it reaches.
        int[] reach = new int[columnOfRow.length];
        var open = new IntList();
        for (int root = 0; root < reach.length; root++) {
            int depth = reach[root] == 0 ? enterRow(0, root, reach, open) : -1;
            while (depth >= 0) {
                int row = path[depth];
                if (next[depth] == start[columnOfRow[row] + 1]) {
                    closeIfRoot(row, reach, open, blocks);
                    depth--;
                } else if (reach[index[next[depth]]] == 0) {
                    depth = enterRow(depth + 1, index[next[depth]], reach, open);
                } else {
                    reach[row] = Math.min(reach[row], reach[index[next[depth]++]]);
                }
            }
        }
        return blocks;
    }

    private int enterRow(int depth, int row, int[] reach, IntList open) {
        open.add(row);
        reach[row] = open.size();
        path[depth] = row;
        next[depth] = start[columnOfRow[row]];
        return depth;
    }

    private static void closeIfRoot(int row, int[] reach, IntList open, List<int[]> blocks) {
        if (open.get(reach[row] - 1) == row) {
            int[] block = new int[open.size() - reach[row] + 1];
            for (int k = 0; k < block.length; k++) {
                block[k] = open.removeLast();
                reach[block[k]] = Integer.MAX_VALUE;
            }
            blocks.add(block);
        }
    }
}

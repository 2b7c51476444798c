package org.centralpath.kernels.indefinite;

import java.util.ArrayList;
import java.util.List;
import org.centralpath.SparseMatrix;
import org.centralpath.kernels.supernodal.Picture;

/** The pivots in order, each with its multipliers. */
final class BlockFactor {
    /** The second multipliers are the first again for a pivot of order one, whose second unknown is then ignored. */
    private record Step(Pivot pivot, int[] rows, double[] first, double[] second) {}

    private final List<Step> steps = new ArrayList<>();
    long nonzeros;
    double flops;

    /** Stores a step, given the pivot's two columns in the other rows; returns the multipliers of both. */
    double[][] add(Pivot pivot, int[] rows, double[] u, double[] v) {
        double[] first = new double[rows.length];
        double[] second = pivot.isTwoByTwo() ? new double[rows.length] : first;
        for (int k = 0; k < rows.length; k++) {
            second[k] = pivot.solveSecond(u[k], v[k]);
            first[k] = pivot.solveFirst(u[k], v[k]);
        }
        steps.add(new Step(pivot, rows, first, second));
        nonzeros += pivot.isTwoByTwo() ? 2L * rows.length + 3 : rows.length + 1;
        flops += (pivot.isTwoByTwo() ? 2.0 : 1.0) * rows.length * rows.length;
        return new double[][] {first, second};
    }

    List<Pivot> pivots() {
        return steps.stream().map(Step::pivot).toList();
    }

    /** In the order of the pivots. */
    SparseMatrix picture(int size, int cells) {
        int[] place = new int[size];
        int next = 0;
        for (Step step : steps) {
            place[step.pivot.first()] = next++;
            if (step.pivot.isTwoByTwo()) {
                place[step.pivot.second()] = next++;
            }
        }
        var picture = new Picture(size, cells);
        for (Step step : steps) {
            int last = place[step.pivot.second()];
            for (int column = place[step.pivot.first()]; column <= last; column++) {
                for (int row = column; row <= last; row++) {
                    picture.add(row, column);
                }
                for (int row : step.rows) {
                    picture.add(place[row], column);
                }
            }
        }
        return picture.toMatrix();
    }

    void solve(double[] x) {
        for (Step step : steps) {
            Pivot pivot = step.pivot;
            double u = x[pivot.first()];
            double v = pivot.isTwoByTwo() ? x[pivot.second()] : 0;
            for (int k = 0; k < step.rows.length; k++) {
                x[step.rows[k]] -= step.first[k] * u + step.second[k] * v;
            }
            x[pivot.second()] = pivot.solveSecond(u, v);
            x[pivot.first()] = pivot.solveFirst(u, v);
        }
        for (int s = steps.size() - 1; s >= 0; s--) {
            Step step = steps.get(s);
            double u = 0;
            double v = 0;
            for (int k = 0; k < step.rows.length; k++) {
                u += step.first[k] * x[step.rows[k]];
                v += step.second[k] * x[step.rows[k]];
            }
            x[step.pivot.first()] -= u;
            x[step.pivot.second()] -= step.pivot.isTwoByTwo() ? v : 0;
        }
    }
}

package org.centralpath.testkit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.centralpath.Basis;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.Status;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Vectors;

/**
 * The textbook simplex method in exact arithmetic, sharing nothing with the product. Each variable is the difference of
 * two nonnegative ones, each finite bound is an inequality, and Bland's rule prevents cycling. Row {@code i} of the
 * dictionary reads {@code basic_i = table[i][0] + sum table[i][j] nonbasic_j}.
 */
public final class ExactSolver {
    /** The objective is that of the model's own sense, and zero unless it is optimal. */
    public record Result(Status status, Fraction objective) {}

    private static final int ARTIFICIAL = 1;

    private final Fraction[][] table;
    private final int[] basic;
    private final int[] nonbasic;
    private final int rows;

    private ExactSolver(Model model) {
        int n = model.columnCount();
        var lines = new ArrayList<Fraction[]>();
        for (int v = 0; v < n + model.rowCount(); v++) {
            int own = v;
            IntToDoubleFunction terms =
                    j -> own < n ? (j == own ? 1 : 0) : model.matrix().get(own - n, j);
            double lower = v < n ? model.columnLower(v) : model.rowLower(v - n);
            double upper = v < n ? model.columnUpper(v) : model.rowUpper(v - n);
            if (Double.isFinite(lower)) {
                lines.add(line(-lower, 1, 1, terms, n));
            }
            if (Double.isFinite(upper)) {
                lines.add(line(upper, 1, -1, terms, n));
            }
        }
        rows = lines.size();
        lines.add(line(Lp.sign(model) * model.offset(), 0, Lp.sign(model), model::cost, n));
        lines.add(line(0, 1, 0, j -> 0, n));
        table = lines.toArray(Fraction[][]::new);
        nonbasic = IntStream.range(0, 2 * n + 2).toArray();
        basic = IntStream.range(nonbasic.length, nonbasic.length + rows).toArray();
    }

    private static Fraction[] line(double constant, double artificial, double sign, IntToDoubleFunction terms, int n) {
        Fraction[] line = new Fraction[2 * n + 2];
        Arrays.setAll(
                line,
                j -> Fraction.of(
                        j == 0
                                ? constant
                                : j == 1 ? artificial : (j % 2 == 0 ? sign : -sign) * terms.applyAsDouble(j / 2 - 1)));
        return line;
    }

    public static Result solve(Model model) {
        var solver = new ExactSolver(model);
        if (!solver.becomeFeasible()) {
            return new Result(Status.INFEASIBLE, Fraction.ZERO);
        }
        return solver.minimize(solver.rows)
                ? new Result(Status.OPTIMAL, solver.table[solver.rows][0].times(Fraction.of(Lp.sign(model))))
                : new Result(Status.UNBOUNDED, Fraction.ZERO);
    }

    private boolean becomeFeasible() {
        int worst = IntStream.range(0, rows)
                .boxed()
                .min(Comparator.comparing(i -> table[i][0]))
                .orElse(-1);
        if (worst >= 0 && table[worst][0].signum() < 0) {
            pivot(worst, 1);
            minimize(rows + 1);
        }
        // The artificial variable has the lowest number, so it leaves as soon as it reaches zero.
        return Arrays.stream(basic).noneMatch(variable -> variable == ARTIFICIAL);
    }

    private boolean minimize(int objective) {
        while (true) {
            int entering = IntStream.range(1, nonbasic.length)
                    .filter(j -> nonbasic[j] != ARTIFICIAL && table[objective][j].signum() < 0)
                    .boxed()
                    .min(Comparator.comparing(j -> nonbasic[j]))
                    .orElse(-1);
            if (entering < 0) {
                return true;
            }
            Optional<Integer> leaving = IntStream.range(0, rows)
                    .filter(i -> table[i][entering].signum() < 0)
                    .boxed()
                    .min(Comparator.<Integer, Fraction>comparing(
                                    i -> table[i][0].over(Fraction.ZERO.minus(table[i][entering])))
                            .thenComparing(i -> basic[i]));
            if (leaving.isEmpty()) {
                return false;
            }
            pivot(leaving.get(), entering);
        }
    }

    private void pivot(int row, int column) {
        Fraction[] own = table[row];
        Fraction divisor = Fraction.ZERO.minus(own[column]);
        own[column] = Fraction.of(-1);
        Arrays.setAll(own, j -> own[j].over(divisor));
        for (int i = 0; i < table.length; i++) {
            Fraction[] other = table[i];
            Fraction factor = other[column];
            if (i != row && factor.signum() != 0) {
                other[column] = Fraction.ZERO;
                Arrays.setAll(other, j -> own[j].signum() == 0 ? other[j] : other[j].plus(factor.times(own[j])));
            }
        }
        int variable = basic[row];
        basic[row] = nonbasic[column];
        nonbasic[column] = variable;
    }

    /** Whether the columns of {@code [A -I]} that a basis names are independent. */
    public static boolean isRegular(Model model, Basis basis) {
        int[] columns =
                Vectors.indicesWhere(model.columnCount(), j -> basis.columns().get(j) == BasisStatus.BASIC);
        var left = new ArrayList<Fraction[]>();
        for (int i : Vectors.indicesWhere(model.rowCount(), i -> basis.rows().get(i) != BasisStatus.BASIC)) {
            left.add(Arrays.stream(columns)
                    .mapToObj(j -> Fraction.of(model.matrix().get(i, j)))
                    .toArray(Fraction[]::new));
        }
        for (int c = 0; c < columns.length; c++) {
            int column = c;
            int at = IntStream.range(0, left.size())
                    .filter(i -> left.get(i)[column].signum() != 0)
                    .findFirst()
                    .orElse(-1);
            if (at < 0) {
                return false;
            }
            Fraction[] pivot = left.remove(at);
            for (Fraction[] other : left) {
                Fraction factor = other[c].over(pivot[c]);
                Arrays.setAll(other, j -> other[j].minus(factor.times(pivot[j])));
            }
        }
        return true;
    }
}

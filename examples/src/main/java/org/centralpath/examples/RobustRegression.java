package org.centralpath.examples;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.Matrix;
import no.uib.cipr.matrix.MatrixEntry;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.Variable;
import org.centralpath.solver.Solver;

/** A fit of the least absolute errors, from an MTJ matrix. Unlike least squares it ignores the outlier. */
public final class RobustRegression {
    private RobustRegression() {}

    public static void main(String[] arguments) {
        Matrix design = new DenseMatrix(new double[][] {{1, 0}, {1, 1}, {1, 2}, {1, 3}, {1, 4}});
        double[] observed = {1, 3, 40, 7, 9};

        var fit = Model.builder("fit");
        List<Variable> weights = IntStream.range(0, design.numColumns())
                .mapToObj(j -> fit.addVariable("w" + j, NEGATIVE_INFINITY, POSITIVE_INFINITY))
                .toList();
        var predicted = new ArrayList<>(Collections.nCopies(observed.length, LinearExpression.zero()));
        for (MatrixEntry entry : design) {
            predicted.set(entry.row(), predicted.get(entry.row()).plus(entry.get(), weights.get(entry.column())));
        }
        var errors = LinearExpression.zero();
        for (int i = 0; i < observed.length; i++) {
            var over = fit.addVariable("over" + i);
            var under = fit.addVariable("under" + i);
            fit.addConstraint(
                    "point" + i, predicted.get(i).minus(over).plus(under).equalTo(observed[i]));
            errors = errors.plus(over).plus(under);
        }
        var solution = Solver.create().solve(fit.minimize(errors).build());
        System.out.printf(
                Locale.ROOT, "y = %.2f + %.2f x%n", solution.value(weights.get(0)), solution.value(weights.get(1)));
    }
}

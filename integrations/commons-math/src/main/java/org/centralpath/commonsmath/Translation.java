package org.centralpath.commonsmath;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Collection;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.DimensionMismatchException;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.centralpath.BulkModelBuilder;
import org.centralpath.Model;
import org.centralpath.SparseMatrix;
import org.jspecify.annotations.Nullable;

/** Commons Math's constraints and bounds as Centralpath's arrays. */
final class Translation {
    private Translation() {}

    /** A builder that has the matrix and the row bounds. */
    static BulkModelBuilder rows(Collection<LinearConstraint> constraints, int columns) {
        IntStream.Builder rowIndices = IntStream.builder();
        IntStream.Builder columnIndices = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        double[] lower = new double[constraints.size()];
        double[] upper = new double[constraints.size()];
        int i = 0;
        for (LinearConstraint constraint : constraints) {
            double[] coefficients = constraint.getCoefficients().toArray();
            if (coefficients.length > columns) {
                throw new DimensionMismatchException(coefficients.length, columns);
            }
            for (int j = 0; j < coefficients.length; j++) {
                if (coefficients[j] != 0) {
                    rowIndices.add(i);
                    columnIndices.add(j);
                    values.add(coefficients[j]);
                }
            }
            lower[i] = constraint.getRelationship() == Relationship.LEQ ? NEGATIVE_INFINITY : constraint.getValue();
            upper[i] = constraint.getRelationship() == Relationship.GEQ ? POSITIVE_INFINITY : constraint.getValue();
            i++;
        }
        SparseMatrix matrix = SparseMatrix.ofTriplets(
                i,
                columns,
                rowIndices.build().toArray(),
                columnIndices.build().toArray(),
                values.build().toArray());
        return Model.bulkBuilder("Commons Math", matrix).rowBounds(lower, upper);
    }

    /** The given bounds, or else {@code absent} for every column. */
    static double[] bounds(double @Nullable [] given, int columns, double absent) {
        if (given == null) {
            return DoubleStream.generate(() -> absent).limit(columns).toArray();
        }
        if (given.length != columns) {
            throw new DimensionMismatchException(given.length, columns);
        }
        return given;
    }
}

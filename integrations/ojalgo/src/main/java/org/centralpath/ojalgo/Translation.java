package org.centralpath.ojalgo;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.SparseMatrix;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.optimisation.ConstraintsMetaData;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.ConstraintType;
import org.ojalgo.optimisation.Optimisation.Result;

/**
 * An ojAlgo model as a Centralpath model, and the way back for duals. Every variable is a column, even a fixed one, so
 * values need no mapping. Rows bear their expressions' names, by which a basis is matched between nodes.
 */
final class Translation {
    private final List<Expression> rows;
    private final Model model;

    Translation(ExpressionsBasedModel source) {
        rows = source.constraints().toList();
        int columns = source.countVariables();
        Expression objective = source.objective();
        double[] costs = new double[columns];
        objective
                .getLinearEntrySet()
                .forEach(term -> costs[term.getKey().index] = term.getValue().doubleValue());
        // An expression shows its constant only as its value at the origin.
        double offset = objective.evaluate(Result.wrap(ArrayR064.make(columns))).doubleValue();
        Sense sense = source.getOptimisationSense() == Optimisation.Sense.MAX ? Sense.MAXIMIZE : Sense.MINIMIZE;
        model = Model.bulkBuilder("ojAlgo", matrix(rows, columns))
                .objective(sense, costs, offset)
                .columnBounds(lowerLimits(source.getVariables()), upperLimits(source.getVariables()))
                .rowBounds(lowerLimits(rows), upperLimits(rows))
                .rowNames(rows.stream().map(row -> "[" + row.getName() + "]").toList())
                .build();
    }

    Model model() {
        return model;
    }

    /** Adds multipliers as ojAlgo's simplex method lists them: upper limits, lower limits, and then equalities. */
    Result withMultipliers(Result result, double[] duals) {
        var limits = new ArrayList<Limit>();
        double gainPerUnit = model.sense() == Sense.MAXIMIZE ? 1 : -1;
        for (int i = 0; i < duals.length; i++) {
            Expression row = rows.get(i);
            double gain = gainPerUnit * duals[i];
            if (row.isUpperConstraint()) {
                limits.add(new Limit(row, ConstraintType.UPPER, Math.max(gain, 0)));
            }
            if (row.isLowerConstraint()) {
                limits.add(new Limit(row, ConstraintType.LOWER, Math.max(-gain, 0)));
            }
            if (row.isEqualityConstraint()) {
                limits.add(new Limit(row, ConstraintType.EQUALITY, gain));
            }
        }
        limits.sort(Comparator.comparing(Limit::type).reversed());
        ConstraintsMetaData keys = ConstraintsMetaData.newEntityMap(limits.size());
        double[] multipliers = new double[limits.size()];
        for (int k = 0; k < multipliers.length; k++) {
            Limit limit = limits.get(k);
            keys.setEntry(k, limit.row(), limit.type());
            // ojAlgo expects the multiplier of its scaled row, and multiplies by this factor again.
            multipliers[k] = limit.multiplier() / limit.row().getAdjustmentFactor();
        }
        return result.multipliers(keys, ArrayR064.wrap(multipliers));
    }

    private static SparseMatrix matrix(List<Expression> rows, int columns) {
        int count =
                rows.stream().mapToInt(row -> row.getLinearEntrySet().size()).sum();
        int[] rowIndices = new int[count];
        int[] columnIndices = new int[count];
        double[] values = new double[count];
        int k = 0;
        for (int i = 0; i < rows.size(); i++) {
            for (var term : rows.get(i).getLinearEntrySet()) {
                rowIndices[k] = i;
                columnIndices[k] = term.getKey().index;
                values[k++] = term.getValue().doubleValue();
            }
        }
        return SparseMatrix.ofTriplets(rows.size(), columns, rowIndices, columnIndices, values);
    }

    private static double[] lowerLimits(List<? extends ModelEntity<?>> entities) {
        return entities.stream()
                .mapToDouble(entity -> entity.getLowerLimit(false, NEGATIVE_INFINITY))
                .toArray();
    }

    private static double[] upperLimits(List<? extends ModelEntity<?>> entities) {
        return entities.stream()
                .mapToDouble(entity -> entity.getUpperLimit(false, POSITIVE_INFINITY))
                .toArray();
    }

    private record Limit(Expression row, ConstraintType type, double multiplier) {}
}

package org.centralpath.internal.arrays;

import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A model's own arrays, which nobody may write. A derived model shares those that did not change, so comparing the
 * references tells at once what did.
 */
public record ModelArrays(Csc matrix, double[] cost, double offset, Side columns, Side rows, WrittenNumbers written) {
    /** The start of the name of a row that defines a piecewise-linear term. */
    public static final String PIECE = "~piece";

    private static Function<Object, ModelArrays> opener = model -> {
        throw new IllegalArgumentException(model + " is not a model");
    };

    private static BiFunction<Object, WrittenNumbers, Object> annotator = (model, written) -> model;

    /** The rows, or the columns. */
    public record Side(NameList names, double[] lower, double[] upper) {}

    /** How the model's class, when it is initialised, lets the library's other packages in. */
    public static void openWith(
            Function<Object, ModelArrays> function, BiFunction<Object, WrittenNumbers, Object> annotation) {
        annotator = annotation;
        opener = function;
    }

    /** Takes an {@code Object} because the model's package depends on this one. */
    public static ModelArrays of(Object model) {
        return opener.apply(model);
    }

    /** A copy of the model that knows how these numbers were written. */
    public static Object withWritten(Object model, WrittenNumbers.Table table) {
        return table.size() == 0 ? model : annotator.apply(model, new WrittenNumbers(of(model), table));
    }

    /** A bound of the columns and then the rows. */
    public double lower(int variable) {
        return variable < cost.length ? columns.lower[variable] : rows.lower[variable - cost.length];
    }

    public double upper(int variable) {
        return variable < cost.length ? columns.upper[variable] : rows.upper[variable - cost.length];
    }
}

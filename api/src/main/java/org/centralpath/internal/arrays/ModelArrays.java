package org.centralpath.internal.arrays;

/**
 * A model's own arrays, which must not be modified. A derived model shares each array that did not change.
 */
public record ModelArrays(Csc matrix, double[] cost, double offset, Side columns, Side rows, WrittenNumbers written) {
    /** The start of the name of a row that defines a piecewise-linear term. */
    public static final String PIECE = "~piece";

    /** The rows, or the columns. */
    public record Side(NameList names, double[] lower, double[] upper) {}

    /**
     * A view of a model that also gives its arrays. The list of a model's variables is one, which lets other packages
     * read the arrays although the model has no public method for them.
     *
     * @param <M> the model's class, which this package cannot name because the model depends on this package
     */
    public interface Source<M> {
        ModelArrays arrays();

        /** A copy of the model that knows how these numbers were written in its file. */
        M withWritten(WrittenNumbers.Table table);
    }

    /** The lower bound of a variable, where the columns are numbered first and then the rows. */
    public double lower(int variable) {
        return variable < cost.length ? columns.lower[variable] : rows.lower[variable - cost.length];
    }

    public double upper(int variable) {
        return variable < cost.length ? columns.upper[variable] : rows.upper[variable - cost.length];
    }
}

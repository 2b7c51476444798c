package org.centralpath.internal;

import org.centralpath.Model;
import org.centralpath.internal.arrays.ModelArrays;
import org.centralpath.internal.arrays.WrittenNumbers;

/** What the library needs of a model beyond its public methods. Nothing here copies an array. */
public final class ModelAccess {
    private ModelAccess() {}

    public static ModelArrays arrays(Model model) {
        return source(model).arrays();
    }

    /** A copy of the model that knows how these numbers were written in its file. */
    public static Model withWritten(Model model, WrittenNumbers.Table table) {
        return (Model) source(model).withWritten(table);
    }

    private static ModelArrays.Source<?> source(Model model) {
        return (ModelArrays.Source<?>) model.variables();
    }
}

package org.centralpath.solver.warm;

import org.centralpath.Model;
import org.centralpath.internal.ModelAccess;

/** Matches the variables and the constraints of two models by name. */
public final class Matching {
    private Matching() {}

    /** For each column and then each row, its number among those of the old model, or -1. */
    public static int[] sources(Model model, Model old) {
        var now = ModelAccess.arrays(model);
        var before = ModelAccess.arrays(old);
        int n = model.columnCount();
        int[] source = new int[n + model.rowCount()];
        for (int j = 0; j < n; j++) {
            source[j] = before.columns().names().find(now.columns().names(), j);
        }
        for (int i = 0; i < model.rowCount(); i++) {
            int row = before.rows().names().find(now.rows().names(), i);
            source[n + i] = row < 0 ? -1 : old.columnCount() + row;
        }
        return source;
    }
}

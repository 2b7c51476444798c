package org.centralpath.simplex;

import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.jspecify.annotations.Nullable;

/** The matrix {@code [A -I]} by columns and by rows, each made when first needed. Bases of one matrix can share it. */
public final class ConstraintMatrix {
    private final Csc a;

    /** Two threads may both make one, to the same effect. */
    private volatile @Nullable Csc byColumn;

    private volatile @Nullable Csc byRow;

    public ConstraintMatrix(Lp lp) {
        a = lp.matrix();
    }

    Csc byColumn() {
        Csc known = byColumn;
        if (known == null) {
            known = a.withActivityColumns();
            byColumn = known;
        }
        return known;
    }

    Csc byRow() {
        Csc known = byRow;
        if (known == null) {
            known = byColumn().transpose();
            byRow = known;
        }
        return known;
    }
}

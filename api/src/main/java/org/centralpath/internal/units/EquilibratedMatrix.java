package org.centralpath.internal.units;

import org.centralpath.internal.arrays.Csc;

/** The part of {@link NaturalUnits} that depends on the matrix alone, and so outlasts a change of bounds or costs. */
public final class EquilibratedMatrix {
    final Blocks blocks;
    final Csc scaled;
    private final Csc original;
    private final Equilibration factors;

    public EquilibratedMatrix(Csc original) {

        this.original = original;
        factors = Equilibration.of(original);
        blocks = new Blocks(original);
        scaled = original.scaled(factors.row, factors.column);
    }

    /** Whether it was made from these very arrays. */
    public boolean isOf(Csc matrix) {
        return original.start() == matrix.start() && original.value() == matrix.value();
    }

    public Equilibration factors() {
        return factors;
    }
}

package org.centralpath.kernels.supernodal;

/** The numbers to be factorised, in the factor's numbering. Several threads read it at once. */
public interface SymmetricMatrix {
    /** Adds each entry {@code (i, column)} on or below the diagonal to {@code target[offset + place[i]]}. */
    void addColumn(int column, int[] place, double[] target, int offset);
}

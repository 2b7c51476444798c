package org.centralpath.spi;

import org.centralpath.SparseMatrix;

/** The problem {@code minimise c'x subject to Ax = b, x >= 0}, with the user's backend for its linear systems. */
public interface StandardProblem {
    SparseMatrix matrix();

    /** A copy of {@code b}. */
    double[] rhs();

    /** A copy of {@code c}. */
    double[] cost();

    /** The relative accuracy that the user asked for. */
    double tolerance();

    /** Prepares for systems with the positive diagonal {@code W}. */
    void factorise(double[] weights);

    /** Solves {@code -W^-1 dx + A'dy = r, A dx = h}, with refinement. */
    Step solve(double[] r, double[] h);

    /** Another problem on the same backend, such as an embedding of this one. */
    StandardProblem derive(SparseMatrix matrix, double[] rhs, double[] cost);

    /** The solution of a linear system; the arrays are the caller's. */
    record Step(double[] dx, double[] dy) {}
}

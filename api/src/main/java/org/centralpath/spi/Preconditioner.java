package org.centralpath.spi;

/** An approximation {@code M} of the normal matrix {@code A P^-1 A' + Q}, for an iterative backend. */
public interface Preconditioner extends Service {
    /** Does the work that depends on {@code A} alone. */
    Inverse analyze(KktProblem problem);

    /** A preconditioner at work on one matrix. {@code M} must be symmetric and positive definite. */
    interface Inverse {
        /** Prepares for these diagonals, which it must not change. */
        void update(double[] p, double[] q);

        /** Writes {@code M^-1 residual} to {@code result}. */
        void apply(double[] residual, double[] result);

        /** The numbers that it stores. */
        long nonzeros();

        /** Called when convergence is slow; returns whether it has changed to something stronger, to be updated. */
        default boolean strengthen() {
            return false;
        }
    }
}

package org.centralpath.spi;

/**
 * An interior-point method for the textbook problem {@code minimise c'x subject to Ax = b, x >= 0}. The solver converts
 * and scales the model, logs each iterate, and stops as soon as one passes the check on the original model.
 */
public interface InteriorMethod extends Service {
    /** The method at its starting point. */
    Trajectory start(StandardProblem problem);

    /** A method at work. */
    interface Trajectory {
        /**
         * Makes one iteration.
         *
         * @throws ArithmeticException with the reason, if the method cannot go on with this problem
         */
        void step();

        /** The present estimate of the solution. */
        double[] x();

        /** The present estimate of the duals of {@code Ax = b}. */
        double[] y();

        /** The barrier parameter, or whatever the method drives to zero. */
        double mu();
    }
}

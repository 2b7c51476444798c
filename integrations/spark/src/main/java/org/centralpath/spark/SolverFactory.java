package org.centralpath.spark;

import java.io.Serializable;
import org.centralpath.solver.Solver;

/** Makes the solver on each executor, since a {@link Solver} cannot be serialised. A lambda will do. */
@FunctionalInterface
public interface SolverFactory extends Serializable {
    /** A solver, with the same settings at every call. Its threads are not used: each task solves on its own. */
    Solver create();
}

/** A basis, and the simplex methods on it. */
module org.centralpath.simplex {
    requires org.centralpath.api;
    requires org.centralpath.core;
    requires org.centralpath.kernels;

    exports org.centralpath.simplex to
            org.centralpath.exact,
            org.centralpath.crossover,
            org.centralpath.sensitivity,
            org.centralpath.solver;
    exports org.centralpath.simplex.incremental to
            org.centralpath.sensitivity,
            org.centralpath.solver;
    exports org.centralpath.simplex.parametric to
            org.centralpath.sensitivity;
    exports org.centralpath.simplex.refinement to
            org.centralpath.exact,
            org.centralpath.sensitivity,
            org.centralpath.solver;
}

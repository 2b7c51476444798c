/** What the stages of one solve share. Nothing here is for users. */
module org.centralpath.core {
    requires org.centralpath.api;

    exports org.centralpath.core to
            org.centralpath.exact,
            org.centralpath.crossover,
            org.centralpath.formats,
            org.centralpath.ipm,
            org.centralpath.kernels,
            org.centralpath.presolve,
            org.centralpath.sensitivity,
            org.centralpath.simplex,
            org.centralpath.solver;
    exports org.centralpath.core.algebra to
            org.centralpath.ipm,
            org.centralpath.kernels,
            org.centralpath.sensitivity,
            org.centralpath.solver;
    exports org.centralpath.core.arrays to
            org.centralpath.formats,
            org.centralpath.ipm,
            org.centralpath.kernels,
            org.centralpath.presolve,
            org.centralpath.testkit;
    exports org.centralpath.core.control to
            org.centralpath.exact,
            org.centralpath.kernels,
            org.centralpath.crossover,
            org.centralpath.formats,
            org.centralpath.ipm,
            org.centralpath.presolve,
            org.centralpath.sensitivity,
            org.centralpath.simplex,
            org.centralpath.solver;
    exports org.centralpath.core.parallel to
            org.centralpath.exact,
            org.centralpath.simplex,
            org.centralpath.ipm,
            org.centralpath.kernels,
            org.centralpath.sensitivity,
            org.centralpath.solver,
            org.centralpath.testkit;
    exports org.centralpath.core.result to
            org.centralpath.exact,
            org.centralpath.formats,
            org.centralpath.ipm,
            org.centralpath.sensitivity,
            org.centralpath.solver;
    exports org.centralpath.core.solve to
            org.centralpath.exact,
            org.centralpath.sensitivity,
            org.centralpath.solver;
    exports org.centralpath.core.text to
            org.centralpath.crossover,
            org.centralpath.exact,
            org.centralpath.formats,
            org.centralpath.ipm,
            org.centralpath.kernels,
            org.centralpath.presolve,
            org.centralpath.sensitivity,
            org.centralpath.simplex,
            org.centralpath.solver;
}

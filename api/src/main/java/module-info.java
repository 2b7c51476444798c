/** Models, solutions, their check, and the service interfaces. */
module org.centralpath.api {
    requires static transitive org.jspecify;

    exports org.centralpath;
    exports org.centralpath.check;
    exports org.centralpath.spi;
    exports org.centralpath.internal to
            org.centralpath.blas,
            org.centralpath.exact,
            org.centralpath.core,
            org.centralpath.crossover,
            org.centralpath.formats,
            org.centralpath.ipm,
            org.centralpath.kernels,
            org.centralpath.presolve,
            org.centralpath.sensitivity,
            org.centralpath.simplex,
            org.centralpath.solver,
            org.centralpath.testkit;
    exports org.centralpath.internal.arrays to
            org.centralpath.exact,
            org.centralpath.core,
            org.centralpath.crossover,
            org.centralpath.formats,
            org.centralpath.ipm,
            org.centralpath.kernels,
            org.centralpath.presolve,
            org.centralpath.sensitivity,
            org.centralpath.simplex,
            org.centralpath.solver,
            org.centralpath.testkit;
    exports org.centralpath.internal.proof to
            org.centralpath.exact,
            org.centralpath.ipm,
            org.centralpath.sensitivity,
            org.centralpath.simplex,
            org.centralpath.solver;
    exports org.centralpath.internal.units to
            org.centralpath.core,
            org.centralpath.sensitivity,
            org.centralpath.solver;
}

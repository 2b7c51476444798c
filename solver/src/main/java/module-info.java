/** The solver: the one module that an application requires. */
module org.centralpath.solver {
    requires transitive org.centralpath.api;
    requires org.centralpath.core;
    requires org.centralpath.simplex;
    requires org.centralpath.crossover;
    requires org.centralpath.ipm;
    requires org.centralpath.presolve;
    requires org.centralpath.kernels;

    exports org.centralpath.solver;
    exports org.centralpath.solver.scenarios;
    exports org.centralpath.solver.warm to
            org.centralpath.exact;

    uses org.centralpath.spi.DenseKernel;
    uses org.centralpath.spi.InteriorMethod;
    uses org.centralpath.spi.KktBackend;
    uses org.centralpath.spi.Ordering;
    uses org.centralpath.spi.Preconditioner;
}

/** Orderings, dense kernels and sparse factorisations in pure Java. Users reach them by name, as services. */
module org.centralpath.kernels {
    requires org.centralpath.api;
    requires jdk.management;

    exports org.centralpath.kernels.backend to
            org.centralpath.solver;
    exports org.centralpath.kernels.lu to
            org.centralpath.crossover,
            org.centralpath.presolve;

    provides org.centralpath.spi.KktBackend with
            org.centralpath.kernels.backend.AutoBackend,
            org.centralpath.kernels.backend.CholeskyBackend,
            org.centralpath.kernels.backend.LdlBackend;
    provides org.centralpath.spi.Ordering with
            org.centralpath.kernels.ordering.MinimumDegree,
            org.centralpath.kernels.ordering.MinimumMeanFill,
            org.centralpath.kernels.ordering.MinimumLocalFill,
            org.centralpath.kernels.ordering.NestedDissection;
    provides org.centralpath.spi.DenseKernel with
            org.centralpath.kernels.dense.PlainKernel,
            org.centralpath.kernels.dense.VectorKernel;
}

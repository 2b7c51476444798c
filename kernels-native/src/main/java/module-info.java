/** The {@code dense-window} backend, on netlib-java or jblas. Users reach it by name, as a service. */
@SuppressWarnings("requires-automatic") // Neither library has a module descriptor.
module org.centralpath.blas {
    requires org.centralpath.api;
    requires org.centralpath.kernels;
    requires arpack.combined.all;
    requires dev.ludovic.netlib.blas;
    requires dev.ludovic.netlib.lapack;
    requires jblas;

    provides org.centralpath.spi.KktBackend with
            org.centralpath.blas.DenseWindowBackend;
}

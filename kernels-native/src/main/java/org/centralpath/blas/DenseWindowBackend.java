package org.centralpath.blas;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.centralpath.kernels.backend.CholeskyBackend;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;

/**
 * The {@code cholesky} factorisation with its trailing dense block and its large supernodes on a native library: the
 * system's through netlib-java if it loads, else that of jblas. The system property {@code centralpath.blas}, set to
 * {@code netlib} or {@code jblas}, allows only that one.
 */
public final class DenseWindowBackend implements KktBackend {
    private final String wanted;

    public DenseWindowBackend() {
        this(System.getProperty("centralpath.blas", ""));
    }

    DenseWindowBackend(String wanted) {
        this.wanted = wanted;
    }

    @Override
    public String name() {
        return "dense-window";
    }

    private Optional<DenseKernel> library() {
        return load("netlib", () -> new NetlibKernel()).or(() -> load("jblas", () -> new JblasKernel()));
    }

    private Optional<DenseKernel> load(String name, Supplier<DenseKernel> loader) {
        try {
            return wanted.isEmpty() || wanted.equals(name) ? Optional.of(loader.get()) : Optional.empty();
        } catch (RuntimeException | LinkageError cannotLoad) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<String> whyUnavailable() {
        if (!List.of("", "netlib", "jblas").contains(wanted)) {
            return Optional.of("the property centralpath.blas must be netlib or jblas, but is '" + wanted + "'");
        }
        return library().isPresent()
                ? Optional.empty()
                : Optional.of("no native BLAS and LAPACK could be loaded; install OpenBLAS (on Debian,"
                        + " libopenblas0-pthread)");
    }

    @Override
    public KktSolver analyze(KktProblem problem) {
        DenseKernel kernel = library()
                .orElseThrow(() -> new IllegalStateException(whyUnavailable().orElse(name())));
        return CholeskyBackend.analyze(problem, kernel, name() + " (" + kernel.name() + ")");
    }
}

package org.centralpath.blas;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centralpath.internal.BuiltInService;
import org.centralpath.kernels.backend.CholeskyBackend;
import org.centralpath.kernels.backend.FactorSettings;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;
import org.centralpath.spi.Options;

/**
 * The {@code cholesky} factorisation with a switch to one dense trailing block (Gondzio and Terlaky, section 3.3).
 * Unless the user names a dense kernel, that block and the large supernodes run on a native library: the system's
 * through netlib-java if it loads, else that of jblas. The system property {@code centralpath.blas}, set to {@code
 * netlib} or {@code jblas}, allows only that one.
 */
public final class DenseWindowBackend implements KktBackend, BuiltInService {
    /** A column this full costs at most twice its sparse flops in the window. The paper gives no value. */
    private static final double DEFAULT_DENSITY = 0.7;

    private final String wanted;
    private final FactorSettings settings;

    public DenseWindowBackend() {
        this(System.getProperty("centralpath.blas", ""));
    }

    DenseWindowBackend(String wanted) {
        this(wanted, FactorSettings.DEFAULT.withWindow(DEFAULT_DENSITY));
    }

    private DenseWindowBackend(String wanted, FactorSettings settings) {
        this.wanted = wanted;
        this.settings = settings;
    }

    @Override
    public String name() {
        return "dense-window";
    }

    @Override
    public KktBackend withOptions(Options options) {
        double density = options.number("window-density", DEFAULT_DENSITY, 0, 1);
        return new DenseWindowBackend(wanted, FactorSettings.of(options).withWindow(density));
    }

    private Stream<DenseKernel> allowed() {
        return Stream.<DenseKernel>of(new NetlibKernel(), new JblasKernel())
                .filter(kernel -> wanted.isEmpty() || wanted.equals(kernel.name()));
    }

    private Optional<DenseKernel> library() {
        return allowed().filter(kernel -> kernel.whyUnavailable().isEmpty()).findFirst();
    }

    @Override
    public Optional<String> whyUnavailable() {
        if (!List.of("", "netlib", "jblas").contains(wanted)) {
            return Optional.of("the property centralpath.blas must be netlib or jblas, but is '" + wanted + "'");
        }
        return library().isPresent()
                ? Optional.empty()
                : Optional.of(allowed()
                        .flatMap(kernel -> kernel.whyUnavailable().stream())
                        .collect(Collectors.joining("; ")));
    }

    @Override
    public KktSolver analyze(KktProblem problem) {
        DenseKernel kernel = problem.denseKernel()
                .or(this::library)
                .orElseThrow(() -> new IllegalStateException(whyUnavailable().orElse(name())));
        return CholeskyBackend.analyze(problem, settings, kernel, name() + " (" + kernel.name() + ")");
    }
}

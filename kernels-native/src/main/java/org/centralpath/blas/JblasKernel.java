package org.centralpath.blas;

import java.util.Optional;
import org.centralpath.internal.BuiltInService;
import org.centralpath.kernels.dense.PlainKernel;
import org.centralpath.spi.DenseKernel;
import org.jblas.NativeBlas;
import org.jblas.util.Logger;

/**
 * The BLAS that jblas bundles. A call copies each whole array that it is given, so it gets compact copies of large
 * blocks.
 */
public final class JblasKernel implements DenseKernel, BuiltInService {
    /** A product with a shorter side does not repay the copies. */
    private static final int SHORT = 32;

    private final DenseKernel small = new PlainKernel();

    /** Loads the library, which listing the kernels does not. */
    @Override
    public Optional<String> whyUnavailable() {
        return NativeLibrary.whyUnavailable(
                () -> {
                    Logger.getLogger().setLevel(Logger.ERROR);
                    NativeBlas.dscal(1, 1, new double[1], 0, 1);
                },
                "the BLAS bundled with jblas could not be loaded on this platform");
    }

    @Override
    public String name() {
        return "jblas";
    }

    @Override
    public void subtractProduct(int m, int n, int k, Block a, Block b, Block c) {
        if (Math.min(m, Math.min(n, k)) < SHORT) {
            small.subtractProduct(m, n, k, a, b, c);
            return;
        }
        double[] result = compact(m, n, c);
        NativeBlas.dgemm('N', 'T', m, n, k, -1, compact(m, k, a), 0, m, compact(n, k, b), 0, n, 1, result, 0, m);
        for (int j = 0; j < n; j++) {
            System.arraycopy(result, j * m, c.data(), c.offset() + j * c.stride(), m);
        }
    }

    private static double[] compact(int rows, int columns, Block block) {
        double[] copy = new double[rows * columns];
        for (int j = 0; j < columns; j++) {
            System.arraycopy(block.data(), block.offset() + j * block.stride(), copy, j * rows, rows);
        }
        return copy;
    }
}

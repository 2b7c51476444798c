package org.centralpath.kernels.dense;

import java.util.Optional;
import org.centralpath.internal.BuiltInService;
import org.centralpath.kernels.dense.ScatterKernel.Scatter;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.DenseKernel.Block;

/** The product on the Vector API; see {@link VectorProduct}. */
public final class VectorKernel implements DenseKernel, ScatterKernel, BuiltInService {
    private static final String NO_MODULE = "the JVM was started without --add-modules jdk.incubator.vector";
    private static final ThreadLocal<VectorProduct> PRODUCT = ThreadLocal.withInitial(VectorKernel::newProduct);

    private static VectorProduct newProduct() {
        if (!VectorModule.IS_READABLE) {
            throw new IllegalStateException(NO_MODULE);
        }
        return new VectorProduct();
    }

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public Optional<String> whyUnavailable() {
        if (!VectorModule.IS_READABLE) {
            return Optional.of(NO_MODULE);
        }
        return Fma.IN_HARDWARE ? Optional.empty() : Optional.of("the JVM reports no fused multiply-add instruction");
    }

    @Override
    public void subtractProduct(int m, int n, int k, Block a, Block b, Block c) {
        VectorProduct product = PRODUCT.get();
        product.subtract(m, n, k, a, b, product.asScatter(m, n, c));
    }

    @Override
    public void subtractScattered(int m, int n, int k, Block a, Block b, Scatter c) {
        PRODUCT.get().subtract(m, n, k, a, b, c);
    }
}

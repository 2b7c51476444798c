package org.centralpath.blas;

import dev.ludovic.netlib.blas.NativeBLAS;
import dev.ludovic.netlib.lapack.NativeLAPACK;
import java.util.Optional;
import org.centralpath.internal.BuiltInService;
import org.centralpath.kernels.dense.PlainKernel;
import org.centralpath.kernels.dense.VectorModule;
import org.centralpath.kernels.supernodal.PanelKernel;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.DenseKernel.Block;
import org.netlib.util.intW;

/** The system's BLAS and LAPACK, such as OpenBLAS or MKL, through netlib-java. They work on blocks in place. */
public final class NetlibKernel implements PanelKernel, BuiltInService {
    /** Below this many multiplications, the call costs more than it saves. */
    private static final long SMALL = 2000;

    private final DenseKernel small = new PlainKernel();

    /** Loaded on first use, so that listing the kernels costs nothing. */
    private static final class Library {
        static {
            // netlib-java warns if it finds no vector module, which the launcher leaves to be loaded on demand.
            VectorModule.load();
        }

        static final NativeBLAS BLAS = NativeBLAS.getInstance();
        static final NativeLAPACK LAPACK = NativeLAPACK.getInstance();
    }

    @Override
    public Optional<String> whyUnavailable() {
        return NativeLibrary.whyUnavailable(
                () -> Library.BLAS.dscal(1, 1, new double[1], 1),
                "no native BLAS and LAPACK could be loaded; install OpenBLAS (on Debian, libopenblas0-pthread)");
    }

    @Override
    public String name() {
        return "netlib";
    }

    @Override
    public void subtractProduct(int m, int n, int k, Block a, Block b, Block c) {
        if ((long) m * n * k < SMALL) {
            small.subtractProduct(m, n, k, a, b, c);
        } else {
            Library.BLAS.dgemm(
                    "N",
                    "T",
                    m,
                    n,
                    k,
                    -1,
                    a.data(),
                    a.offset(),
                    a.stride(),
                    b.data(),
                    b.offset(),
                    b.stride(),
                    1,
                    c.data(),
                    c.offset(),
                    c.stride());
        }
    }

    @Override
    public boolean factorize(int size, double[] square) {
        var info = new intW(0);
        Library.LAPACK.dpotrf("L", size, square, size, info);
        return info.val == 0;
    }

    @Override
    public void solveBelow(int rows, int size, double[] square, Block b) {
        Library.BLAS.dtrsm("R", "L", "T", "N", rows, size, 1, square, 0, size, b.data(), b.offset(), b.stride());
    }
}

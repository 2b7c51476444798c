package org.centralpath.blas;

import dev.ludovic.netlib.blas.NativeBLAS;
import dev.ludovic.netlib.lapack.NativeLAPACK;
import org.centralpath.kernels.dense.PlainKernel;
import org.centralpath.kernels.supernodal.PanelKernel;
import org.centralpath.spi.DenseKernel;
import org.netlib.util.intW;

/** The system's BLAS and LAPACK, such as OpenBLAS or MKL, through netlib-java. They work on blocks in place. */
final class NetlibKernel implements PanelKernel {
    /** Below this many multiplications, the call costs more than it saves. */
    private static final long SMALL = 2000;

    private final NativeBLAS blas = NativeBLAS.getInstance();
    private final NativeLAPACK lapack = NativeLAPACK.getInstance();
    private final DenseKernel small = new PlainKernel();

    @Override
    public String name() {
        return "netlib";
    }

    @Override
    public void subtractProduct(int m, int n, int k, Block a, Block b, Block c) {
        if ((long) m * n * k < SMALL) {
            small.subtractProduct(m, n, k, a, b, c);
        } else {
            blas.dgemm(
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
        lapack.dpotrf("L", size, square, size, info);
        return info.val == 0;
    }

    @Override
    public void solveBelow(int rows, int size, double[] square, Block b) {
        blas.dtrsm("R", "L", "T", "N", rows, size, 1, square, 0, size, b.data(), b.offset(), b.stride());
    }
}

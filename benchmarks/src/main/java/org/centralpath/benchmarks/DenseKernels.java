package org.centralpath.benchmarks;

import dev.ludovic.netlib.blas.NativeBLAS;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.centralpath.kernels.dense.PlainKernel;
import org.centralpath.kernels.dense.VectorKernel;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.DenseKernel.Block;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** {@code C -= A B'} on one thread. An operation is a flop, so a score in operations per nanosecond is in GFlop/s. */
@State(Scope.Thread)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 6, time = 1)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(DenseKernels.FLOPS)
public class DenseKernels {
    static final int SIZE = 1536;
    static final int DEPTH = 256;
    static final int FLOPS = 2 * SIZE * SIZE * DEPTH;

    private final DenseKernel vector = new VectorKernel();
    private final DenseKernel plain = new PlainKernel();
    private final Block a = random(DEPTH);
    private final Block b = random(DEPTH);
    private final Block c = random(SIZE);

    private static Block random(int columns) {
        return new Block(new Random(columns).doubles((long) SIZE * columns).toArray(), 0, SIZE);
    }

    @Benchmark
    public void vector() {
        vector.subtractProduct(SIZE, SIZE, DEPTH, a, b, c);
    }

    @Benchmark
    public void plain() {
        plain.subtractProduct(SIZE, SIZE, DEPTH, a, b, c);
    }

    @Benchmark
    public void openBlas() {
        NativeBLAS.getInstance()
                .dgemm("N", "T", SIZE, SIZE, DEPTH, -1, a.data(), SIZE, b.data(), SIZE, 1, c.data(), SIZE);
    }
}

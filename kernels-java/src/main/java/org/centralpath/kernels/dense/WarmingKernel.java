package org.centralpath.kernels.dense;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.centralpath.internal.BuiltInService;
import org.centralpath.kernels.dense.ScatterKernel.Scatter;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.DenseKernel.Block;

/**
 * The plain kernel and loops until the vector ones have been compiled, and those from then on. Uncompiled Vector API
 * code is hundreds of times slower than plain loops, so it is warmed up on tiny products in the background. The clock
 * decides only when to change between two kernels that give the same bits.
 */
public final class WarmingKernel implements DenseKernel, BuiltInService {
    /** A factorisation of fewer operations than this does not repay the JIT's compile time, about 0.3 s. */
    private static final double WORTHWHILE_FLOPS = 1e8;

    /** Flops in a nanosecond: several times what uncompiled code reaches, a fraction of what compiled code does. */
    private static final double COMPILED_RATE = 4;

    /** Tiny products between two measurements of the rate. */
    private static final int WARM_UP_CALLS = 500;

    /** The warm-up's operands have up to the smaller size, and the measured ones the larger. */
    private static final int SMALL_SIZE = 23;

    private static final int SIZE = 48;

    /** The warm-up gives up after this: without an optimising compiler the vector kernel never gets fast. */
    private static final Duration WARM_UP_TIMEOUT = Duration.ofSeconds(20);

    private static final DenseKernel PLAIN = new PlainKernel();
    private static final VectorKernel VECTOR = new VectorKernel();
    private static final AtomicBoolean STARTED = new AtomicBoolean();
    private static volatile DenseKernel current = PLAIN;
    private static volatile boolean loopsAreWarm;

    /** Starts the warm-up, once in a JVM, if factorisations of this size will repay it. */
    public static void expect(double flops) {
        if (flops >= WORTHWHILE_FLOPS && VECTOR.whyUnavailable().isEmpty() && !STARTED.getAndSet(true)) {
            var thread = new Thread(WarmingKernel::warmUp, "centralpath-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void warmUp() {
        long deadline = System.nanoTime() + WARM_UP_TIMEOUT.toNanos();
        double[] zeros = new double[(SIZE + 1) * SIZE];
        var block = new Block(zeros, 0, SIZE);
        int[] withGap = IntStream.rangeClosed(0, SIZE).filter(i -> i != 2).toArray();
        var target = new Scatter(
                zeros, withGap, IntStream.range(0, SIZE).map(j -> j * SIZE).toArray());
        // The sizes vary, or the JIT would leave out the branches that they do not take.
        if (getsFast(
                size -> VECTOR.subtractScattered(size, 1 + size / 4, size, block, block, target),
                2.0 * SIZE * SIZE * (1 + SIZE / 4.0),
                deadline)) {
            current = VECTOR;
        }
        ColumnLoops loops = new VectorColumnLoops();
        IntConsumer substitute = size -> {
            int rows = size == SIZE ? SIZE * SIZE : size - 1;
            loops.subtractColumns(
                    rows, ColumnLoops.COLUMNS - size % ColumnLoops.COLUMNS, zeros, 0, 1, zeros, 0, zeros, 0);
            loops.subtractDots(rows, ColumnLoops.COLUMNS - size % ColumnLoops.COLUMNS, zeros, 0, 1, zeros, 0, zeros, 0);
        };
        if (VectorTile.LANES <= ColumnLoops.PARTS
                && getsFast(substitute, 4.0 * ColumnLoops.COLUMNS * SIZE * SIZE, deadline)) {
            loopsAreWarm = true;
        }
    }

    /** Runs an operation on small sizes until it is fast on the full {@link #SIZE}, where it has so many flops. */
    private static boolean getsFast(IntConsumer operation, double flops, long deadline) {
        while (System.nanoTime() - deadline < 0) {
            for (int call = 0; call < WARM_UP_CALLS; call++) {
                operation.accept(1 + call % SMALL_SIZE);
            }
            operation.accept(SIZE);
            long before = System.nanoTime();
            operation.accept(SIZE);
            if (flops > COMPILED_RATE * (System.nanoTime() - before)) {
                return true;
            }
        }
        return false;
    }

    static DenseKernel current() {
        return current;
    }

    /** The fastest loops for a triangular solve that are compiled by now. */
    public static ColumnLoops columnLoops() {
        return loopsAreWarm ? new VectorColumnLoops() : new PlainColumnLoops();
    }

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public void subtractProduct(int m, int n, int k, Block a, Block b, Block c) {
        current.subtractProduct(m, n, k, a, b, c);
    }
}

package org.centralpath.kernels.dense;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.DenseKernel.Block;

class DenseKernelsTest {
    @Property(tries = 40, seed = "1")
    void bothKernelsGiveTheBitsOfOneChainOfMultiplyAdds(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        int m = random.nextInt(1, seed % 8 == 0 ? 420 : 50);
        int n = random.nextInt(1, seed % 8 == 1 ? 300 : 20);
        int k = random.nextInt(0, 12);
        var a = new Block(random.doubles(3 + (m + 2L) * k).toArray(), 3, m + 2);
        var b = new Block(random.doubles(1 + (n + 1L) * k).toArray(), 1, n + 1);
        double[] start = random.doubles(2 + (m + 5L) * n).toArray();
        double[] expected = start.clone();
        for (int at = 0; at < m * n; at++) {
            double sum = 0;
            for (int p = 0; p < k; p++) {
                sum = Fma.of(
                        a.data()[a.from(at % m, p).offset()],
                        b.data()[b.from(at / m, p).offset()],
                        sum);
            }
            expected[2 + at % m + at / m * (m + 5)] -= sum;
        }
        for (DenseKernel kernel : List.of(new PlainKernel(), new VectorKernel())) {
            if (kernel.whyUnavailable().isEmpty()) {
                var c = new Block(start.clone(), 2, m + 5);
                kernel.subtractProduct(m, n, k, a, b, c);
                assertThat(c.data()).as(kernel.name()).isEqualTo(expected);
            }
        }
    }
}

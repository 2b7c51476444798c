package org.centralpath.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.centralpath.Solution;
import org.centralpath.kernels.dense.VectorKernel;
import org.centralpath.testkit.RandomModels;
import org.junit.jupiter.api.Test;

class RepeatabilityTest {
    /** Prints a digest of a solution's bits, in a JVM of its own. */
    public static void main(String[] arguments) {
        System.out.print(digest(Solver.builder()));
    }

    private static String digest(SolverBuilder builder) {
        Solution solution = builder.crossover(false).build().solve(RandomModels.network(1, 1200, 7000));
        return solution.status() + " " + Arrays.hashCode(solution.values()) + " " + Arrays.hashCode(solution.duals());
    }

    @Test
    void threadsAndKernelsLeaveTheBitsAlone() {
        String expected = digest(Solver.builder().threads(1).denseKernel("plain"));
        assertThat(expected).startsWith("OPTIMAL");
        assertThat(digest(Solver.builder().threads(2).denseKernel("plain"))).isEqualTo(expected);
        assertThat(digest(Solver.builder().threads(3))).isEqualTo(expected);
        assumeTrue(new VectorKernel().whyUnavailable().isEmpty());
        assertThat(digest(Solver.builder().threads(2).denseKernel("vector"))).isEqualTo(expected);
    }

    @Test
    void aJvmWithoutTheVectorModuleGivesTheSameBits() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process other = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(other.getInputStream().readAllBytes(), UTF_8)).isEqualTo(digest(Solver.builder()));
    }
}

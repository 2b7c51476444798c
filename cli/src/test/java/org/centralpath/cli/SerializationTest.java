package org.centralpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.testing.SerializableTester;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Solution;
import org.centralpath.Variable;
import org.centralpath.check.SolutionCheck;
import org.centralpath.formats.ModelWriter;
import org.centralpath.formats.SolutionFile;
import org.centralpath.solver.Solver;
import org.centralpath.solver.WarmStart;
import org.centralpath.testkit.RandomModels;
import org.centralpath.testkit.internal.OtherUnits;
import org.junit.jupiter.api.Test;

class SerializationTest {
    private static final Path SAMPLES = Path.of("src/test/resources/serial-version-1");

    private static byte[] bytes(Object object) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return bytes.toByteArray();
    }

    private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }

    private static String text(Solution solution) throws IOException {
        var text = new StringWriter();
        ModelWriter.write(solution.model(), ModelWriter.Format.LP, text, warning -> {});
        SolutionFile.write(solution, text);
        return text.toString();
    }

    @Test
    void aCopyHasTheSameBitsAndTakesTheSameHandles() throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            Model plain = RandomModels.degenerate(seed, 6, 7);
            ModelBuilder builder = (seed % 2 == 0 ? plain : new OtherUnits(plain, seed).model()).toBuilder();
            Variable odd = builder.addVariable("\u00e9 \ud800", -0.0, 0x1p31);
            Model model = builder.thenMaximize(odd).build();
            Solution solution = Solver.builder()
                    .method("mehrotra")
                    .iterationLimit(seed % 5 == 0 ? 1 : 200)
                    .build()
                    .solve(model);
            Solution copy = SerializableTester.reserialize(solution);
            assertThat(text(copy)).isEqualTo(text(solution));
            assertThat(copy.model().upper(odd)).isEqualTo(0x1p31);
            assertThat(Solver.create()
                            .solve(copy.model(), WarmStart.basisOf(copy))
                            .status())
                    .isEqualTo(Solver.create().solve(model).status());
        }
    }

    @Test
    void theFormIsSmallerThanTheArrays() throws IOException {
        Model network = RandomModels.network(1, 1000, 10_000);
        int arrays = 12 * network.matrix().nonzeroCount() + 28 * network.columnCount() + 16 * network.rowCount();
        assertThat(bytes(network).length).isLessThan(arrays * 2 / 3);
    }

    @Test
    void theFirstVersionOpens() throws Exception {
        Model model = (Model) read(Files.readAllBytes(SAMPLES.resolve("model.ser")));
        assertThat(model.objective(1)).hasToString("bun + 0.25");
        assertThat(Solver.create().solve(model).objective()).isEqualTo(35);
        var texts = new StringBuilder();
        for (Object saved : (List<?>) read(Files.readAllBytes(SAMPLES.resolve("solutions.ser")))) {
            Solution solution = (Solution) saved;
            assertThat(SolutionCheck.of(solution.model()).proves(solution))
                    .isEqualTo(solution.status().isProved());
            texts.append(solution.status()).append(solution.hasBasis() ? Arrays.toString(solution.values()) : " ");
        }
        assertThat(texts)
                .hasToString("OPTIMAL[12.0, 8.0, 2.0, -6.0]OPTIMAL ITERATION_LIMIT INFEASIBLE INFEASIBLE UNBOUNDED ");
    }

    @Test
    void aLaterVersionIsRefusedByName() throws IOException {
        byte[] bytes = bytes(Model.builder("m").build());
        // The data follow the end of the class's description: TC_ENDBLOCKDATA, TC_NULL, TC_BLOCKDATA and a length.
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("xpw") + 4] = 2;
        assertThatThrownBy(() -> read(bytes)).hasMessageContaining("version 2, which needs a later Centralpath");
    }

    @Test
    void damageGivesAnInputErrorOrAWholeObject() throws IOException {
        byte[] whole = bytes(Solver.create().solve(RandomModels.degenerate(3, 4, 5)));
        int refused = 0;
        for (int k = new String(whole, StandardCharsets.ISO_8859_1).indexOf("degenerate"); k < whole.length; k++) {
            byte[] bytes = whole.clone();
            bytes[k] ^= (byte) 0x85;
            try {
                assertThat(read(bytes)).isInstanceOf(Solution.class);
            } catch (IOException | ClassNotFoundException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(100);
    }
}

package org.centralpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real callers start the launcher, which finds the classes under test in a jar made here. */
class PyomoTest {
    @TempDir
    static Path home;

    @BeforeAll
    static void packTheCommand() throws IOException, URISyntaxException {
        var manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.IMPLEMENTATION_VERSION, "7.8.9");
        attributes.put(
                Attributes.Name.CLASS_PATH,
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(entry -> Path.of(entry).toUri().toString())
                        .collect(Collectors.joining(" ")));
        // The version is that of the jar from which the main class comes.
        try (var jar = new JarOutputStream(Files.newOutputStream(home.resolve("centralpath-cli.jar")), manifest)) {
            jar.putNextEntry(new JarEntry("org/centralpath/cli/Main.class"));
            jar.write(Files.readAllBytes(
                    Path.of(Main.class.getResource("Main.class").toURI())));
        }
    }

    private static Process start(String options, String... command) throws IOException {
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        Map<String, String> environment = builder.environment();
        environment.put("CENTRALPATH_HOME", home.toString());
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("PATH", Path.of("src/main/bin").toAbsolutePath() + File.pathSeparator + System.getenv("PATH"));
        environment.put("centralpath_options", options);
        return builder.start();
    }

    /** All that the command prints. It must succeed. */
    private static String output(String options, String... command) throws IOException, InterruptedException {
        Process process = start(options, command);
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }

    private static void assume(boolean condition, String need) {
        if (!condition) {
            System.out.println("Skipped a test of the AMPL protocol: it needs " + need);
        }
        assumeTrue(condition);
    }

    /** A Python that was asked for must work, so that its test is never skipped. */
    private static String python() throws InterruptedException {
        String chosen = System.getenv("CENTRALPATH_PYTHON");
        assume(
                chosen != null || hasPyomo("python3"),
                "Pyomo in python3, or in the Python that CENTRALPATH_PYTHON names");
        return chosen == null ? "python3" : chosen;
    }

    private static boolean hasPyomo(String python) throws InterruptedException {
        try {
            return start("", python, "-c", "import pyomo.environ").waitFor() == 0;
        } catch (IOException noPython) {
            return false;
        }
    }

    @BeforeEach
    void needsAShell() {
        assume(Files.isExecutable(Path.of("/bin/sh")), "/bin/sh");
    }

    @Test
    void theExampleSolvesAnOptimalAnInfeasibleAndAnUnboundedModel() throws IOException, InterruptedException {
        assertThat(output("", python(), "../examples/pyomo/plant.py")).contains("""
                the plan: optimal
                  profit 26 from 2 doors and 6 windows
                  one more of metal is worth 0
                  one more of wood is worth 1.5
                  one more of glass is worth 1
                with too many orders: infeasible
                with no limit on windows: unbounded
                """);
    }

    @Test
    void pyomoSeesTheVersionAndARefusal() throws IOException, InterruptedException {
        assertThat(output("", python(), "-c", """
                import pyomo.environ as pyo
                model = pyo.ConcreteModel()
                model.x = pyo.Var()
                model.cost = pyo.Objective(expr=model.x ** 2)
                solver = pyo.SolverFactory("asl:centralpath")
                answer = solver.solve(model, load_solutions=False, symbolic_solver_labels=True).solver
                print(solver.version(), answer.status, answer.message)
                """))
                .contains("(7, 8, 9, 0) error", "nonlinear term (a power) in objective 'cost'");
    }

    @Test
    void optionsComeFromTheEnvironmentAndThenFromTheWords() throws IOException, InterruptedException {
        Path model = Files.copy(Path.of("../formats/src/test/resources/nl/mixed-binary.nl"), home.resolve("mixed.nl"));
        String options = "method 'no such'\n quiet";
        output(options, "src/main/bin/centralpath", home.resolve("mixed").toString(), "-AMPL");
        assertThat(home.resolve("mixed.sol")).content().contains("'no such'", "objno 0 510");
        assertThat(output(options, "src/main/bin/centralpath", model.toString(), "-AMPL", "method=auto"))
                .doesNotContain("Done");
        assertThat(home.resolve("mixed.sol")).content().startsWith("centralpath 7.8.9: optimal, objective 56.4");
    }
}

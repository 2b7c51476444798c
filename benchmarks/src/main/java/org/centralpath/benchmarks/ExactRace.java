package org.centralpath.benchmarks;

import com.google.common.base.Stopwatch;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.exact.Exact;
import org.centralpath.internal.arrays.DoubleList;
import org.centralpath.solver.Solver;

/**
 * Exact answers beside those of SoPlex, which must be on the path. Our time runs from the model in memory to the
 * checked certificate, in a warm JVM. SoPlex's is the solving time that it reports, in hundredths of a second.
 */
public final class ExactRace {
    private static final int LIMIT = Integer.getInteger("limit", 60);
    private static final int THREADS = Integer.getInteger("threads", 2);
    private static final double SHIFT = 0.01;

    /** Models up to so many entries are solved once before the clock starts. */
    private static final int WARM_UP_SIZE = 15_000;

    private ExactRace() {}

    /** Takes a folder of MPS files. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments[0]);
        Map<String, Model> models = ModelFolder.read(folder);
        Solver solver = Solver.builder()
                .threads(THREADS)
                .timeLimit(Duration.ofSeconds(LIMIT))
                .build();
        models.values().stream()
                .filter(model -> model.matrix().nonzeroCount() <= WARM_UP_SIZE)
                .forEach(model -> Exact.solve(solver.solve(model)));
        var ours = new DoubleList();
        var theirs = new DoubleList();
        for (Map.Entry<String, Model> entry : models.entrySet()) {
            Stopwatch watch = Stopwatch.createStarted();
            Solution exact = Exact.solve(solver.solve(entry.getValue()));
            double seconds = exact.certificate().isPresent() ? Timing.seconds(watch) : LIMIT;
            String log = soplex(folder, entry.getKey());
            Matcher time = Pattern.compile("(?s)problem is solved.*Solving time \\(sec\\) *: *([\\d.]+)")
                    .matcher(log);
            double peer = time.find() ? Double.parseDouble(time.group(1)) : LIMIT;
            ours.add(seconds);
            theirs.add(peer);
            System.out.printf(Locale.ROOT, "%-12s %8.3f %8.3f%n", entry.getKey(), seconds, peer);
        }
        double mean = Timing.shiftedMean(ours.toArray(), SHIFT);
        double peerMean = Timing.shiftedMean(theirs.toArray(), SHIFT);
        System.out.printf(
                Locale.ROOT, "%-12s %8.3f %8.3f: %.2f of SoPlex's time%n", "mean", mean, peerMean, mean / peerMean);
    }

    private static String soplex(Path folder, String name) throws IOException, InterruptedException {
        Path plain = folder.resolve(name + ".mps");
        Path file = Files.exists(plain) ? plain : folder.resolve(name + ".mps.gz");
        Path log = Files.createTempFile("soplex", ".log");
        try {
            Process process = new ProcessBuilder(
                            "soplex", "--readmode=1", "--solvemode=2", "-f0", "-o0", "--int:timer=2", file.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            if (!process.waitFor(LIMIT, TimeUnit.SECONDS)) {
                process.destroyForcibly().waitFor();
            }
            return Files.readString(log, StandardCharsets.ISO_8859_1);
        } finally {
            Files.delete(log);
        }
    }
}

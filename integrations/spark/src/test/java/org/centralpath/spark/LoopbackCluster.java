package org.centralpath.spark;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;

/** A standalone master and two workers in this JVM, each with an executor process. All are on 127.0.0.1. */
final class LoopbackCluster implements AutoCloseable {
    /** The newest JDK that this version of Spark supports. */
    private static final int NEWEST_JDK = 25;

    final SparkSession spark;

    LoopbackCluster(Path scratch) throws IOException {
        int jdk = Runtime.version().feature();
        skipUnless(jdk <= NEWEST_JDK, "Spark does not run on Java " + jdk);
        skipUnless(
                !System.getProperty("os.name").startsWith("Windows"), "on Windows, Spark needs Hadoop's native tools");
        String home = Objects.requireNonNull(System.getenv("SPARK_HOME"), "run this by Maven, which sets SPARK_HOME");
        // The launcher wants this folder. The executors get their classes from the class path of the tests.
        Files.createDirectories(Path.of(home, "jars"));
        spark = SparkSession.builder()
                .master("local-cluster[2,1,512]")
                .appName("centralpath")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.master.rest.enabled", false)
                .config("spark.executor.memory", "512m")
                .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .config("spark.scheduler.minRegisteredResourcesRatio", 1.0)
                .config("spark.cores.max", 2)
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .config("spark.shuffle.io.maxRetries", 0)
                .config("spark.sql.shuffle.partitions", 8)
                .config("spark.local.dir", scratch.toString())
                .config("spark.sql.warehouse.dir", scratch.resolve("warehouse").toString())
                .getOrCreate();
    }

    private static void skipUnless(boolean condition, String cause) {
        if (!condition) {
            System.err.println("Skipping the tests on Spark: " + cause);
        }
        assumeTrue(condition, cause);
    }

    /** The executors, which are the only processes that this JVM starts and that last. */
    List<ProcessHandle> executors() {
        return ProcessHandle.current().children().toList();
    }

    @Override
    public void close() {
        List<ProcessHandle> started = executors();
        try {
            spark.stop();
        } finally {
            List<ProcessHandle> all =
                    Stream.concat(started.stream(), executors().stream()).toList();
            all.forEach(ProcessHandle::destroyForcibly);
            all.forEach(process -> process.onExit().join());
        }
    }
}

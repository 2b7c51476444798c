package org.centralpath.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The exit status and the output of a command that ran in this JVM. */
record CommandRun(int exit, String out, String err) {
    static final String PLANT = "../models/plant.mps";

    /** For what belongs to a process: its standard streams and its signals. */
    static ProcessBuilder inOwnJvm(Object... arguments) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Stream<Object> start = Stream.of(java, "-cp", System.getProperty("java.class.path"), Main.class.getName());
        return new ProcessBuilder(
                Stream.concat(start, Stream.of(arguments)).map(Object::toString).toList());
    }

    static CommandRun run(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        // The option --plugins replaces the thread's class loader.
        ClassLoader original = Thread.currentThread().getContextClassLoader();
        try {
            int exit = Main.run(
                    new PrintWriter(out),
                    new PrintWriter(err),
                    Stream.of(arguments).map(Object::toString).toArray(String[]::new));
            return new CommandRun(exit, out.toString(), err.toString());
        } finally {
            Thread.currentThread().setContextClassLoader(original);
        }
    }
}

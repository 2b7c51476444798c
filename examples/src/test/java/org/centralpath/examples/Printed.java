package org.centralpath.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.Callable;

/** Captures standard output. */
final class Printed {
    private Printed() {}

    static String by(Callable<?> program) throws Exception {
        PrintStream original = System.out;
        var printed = new ByteArrayOutputStream();
        try {
            System.setOut(new PrintStream(printed, true, UTF_8));
            program.call();
        } finally {
            System.setOut(original);
        }
        return printed.toString(UTF_8);
    }
}

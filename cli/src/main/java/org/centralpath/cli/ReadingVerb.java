package org.centralpath.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.centralpath.Model;
import org.centralpath.formats.ModelReader;
import picocli.CommandLine.Mixin;

/** A subcommand that reads models. */
abstract class ReadingVerb extends Verb {
    static final String MODEL = "A model file, or - for standard input.";

    @Mixin
    private ReadOptions reading = new ReadOptions();

    private Duration readTime = Duration.ZERO;

    Model read(Path file) throws IOException {
        long started = System.nanoTime();
        ModelReader reader = reading.reader().withWarningsTo(warning -> console.say("warning: " + warning));
        Model model = Console.isStandard(file) ? reader.read(System.in, "stdin") : reader.read(file);
        readTime = Duration.ofNanos(System.nanoTime() - started);
        return model;
    }

    /** How long the latest model took to read. */
    Duration readTime() {
        return readTime;
    }
}

package org.centralpath.cli;

import java.io.IOException;
import org.centralpath.Model;
import org.centralpath.formats.ModelReader;
import java.nio.file.Path;

import picocli.CommandLine.Option;

/** The options of every command that reads models. */
final class ReadOptions {
    @Option(names = "--relax-integers", description = "Treat integer variables as continuous.")
    private boolean relaxIntegers;

    Model read(Path file, Console console) throws IOException {
        ModelReader reader = ModelReader.create()
                .relaxIntegers(relaxIntegers)
                .onWarning(warning -> console.err().println("centralpath: warning: " + warning));
        return Console.isStandard(file) ? reader.read(System.in, "stdin") : reader.read(file);
    }
}

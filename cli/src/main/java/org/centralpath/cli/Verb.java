package org.centralpath.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;

/** A subcommand. Its exit status is the worst that its console has noted. */
abstract class Verb implements Callable<Integer> {
    @Mixin
    Console console = new Console();

    abstract void run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        console.claimResultFiles();
        run();
        return console.exitStatus().code;
    }
}

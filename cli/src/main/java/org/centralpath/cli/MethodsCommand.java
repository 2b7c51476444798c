package org.centralpath.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.centralpath.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Lists the methods.",
        footer = {"%nExample:", "  centralpath methods"})
final class MethodsCommand implements Callable<Integer> {
    @Mixin
    private Plugins plugins = new Plugins();

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() throws IOException {
        plugins.install();
        Solver.methods().forEach(console.out()::println);
        return Main.PROVED;
    }
}

package org.centralpath.cli.execution;

import java.io.IOException;
import org.centralpath.cli.options.SolverOptions;
import org.centralpath.cli.results.CommandFiles;
import org.centralpath.solver.SolverBuilder;
import picocli.CommandLine.Mixin;

/** A subcommand that solves models. */
public abstract class SolvingSubcommand extends ReadingSubcommand {
    @Mixin
    protected SolverOptions solving = new SolverOptions();

    @Override
    protected void addImpliedFiles(CommandFiles files) throws IOException {
        solving.addPluginsTo(files);
    }

    protected SolverBuilder settings() throws IOException {
        SolverBuilder settings = solving.builder().cancelWhen(Interruption::wasRequested);
        return console.quiet ? settings : settings.log(console.err()::line);
    }
}

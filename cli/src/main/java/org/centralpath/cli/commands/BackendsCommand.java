package org.centralpath.cli.commands;

import java.io.IOException;
import java.util.List;
import org.centralpath.cli.execution.Subcommand;
import org.centralpath.cli.options.Plugins;
import org.centralpath.internal.BuiltInService;
import org.centralpath.solver.Solver;
import org.centralpath.spi.Service;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the KKT backends and their pieces. */
@Command(
        description = "Lists the backends and their pieces, and why any cannot run here.",
        footer = {"%nExample:", "  centralpath backends --plugins mine.jar"})
public final class BackendsCommand extends Subcommand {
    @Mixin
    private Plugins plugins = new Plugins();

    @Override
    protected void run() throws IOException {
        plugins.install();
        list("backends", Solver.backends());
        list("orderings", Solver.orderings());
        list("dense kernels", Solver.denseKernels());
        list("preconditioners", Solver.preconditioners());
    }

    private void list(String kind, List<? extends Service> services) {
        console.out().line(kind + ":");
        for (Service service : services) {
            String state =
                    service.whyUnavailable().map(why -> "cannot run: " + why).orElse("ready");
            console.out()
                    .line(String.format("  %-20s %s", service.name(), state)
                            + (BuiltInService.isPlugin(service)
                                    ? " (" + service.getClass().getName() + ")"
                                    : ""));
        }
    }
}

package org.centralpath.examples;

import java.util.List;
import java.util.Locale;
import org.centralpath.Model;
import org.centralpath.sensitivity.Parameter;
import org.centralpath.sensitivity.Response;
import org.centralpath.sensitivity.Sensitivity;
import org.centralpath.solver.Solver;

/** At a degenerate optimum one dual value cannot tell both what a unit more costs and what a unit less saves. */
public final class DegenerateTransport {
    private DegenerateTransport() {}

    public static void main(String[] arguments) {
        var transport = Model.builder("transport");
        var northToHill = transport.addVariable("north to hill");
        var northToPort = transport.addVariable("north to port");
        var southToHill = transport.addVariable("south to hill");
        var southToPort = transport.addVariable("south to port");
        transport.addConstraint("north", northToHill.plus(northToPort).atMost(20));
        transport.addConstraint("south", southToHill.plus(southToPort).atMost(40));
        var hill = transport.addConstraint("hill", northToHill.plus(southToHill).atLeast(20));
        transport.addConstraint("port", northToPort.plus(southToPort).atLeast(30));
        transport.minimize(
                northToHill.times(2).plus(5, northToPort).plus(6, southToHill).plus(3, southToPort));

        var sensitivity = Sensitivity.of(Solver.create().solve(transport.build()));
        print(
                "basis ranging",
                sensitivity
                        .basisRanging(List.of(Parameter.rhs(hill)))
                        .responses()
                        .get(0));
        print("the truth", sensitivity.rhs(hill));
    }

    private static void print(String source, Response demand) {
        System.out.printf(
                Locale.ROOT,
                "%s: %.0f a unit down to %.0f, and %.0f a unit up to %.0f%n",
                source,
                demand.down().slope().orElseThrow(),
                demand.down().limit(),
                demand.up().slope().orElseThrow(),
                demand.up().limit());
    }
}

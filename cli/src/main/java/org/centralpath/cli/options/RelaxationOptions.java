package org.centralpath.cli.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.formats.text.Decimals;
import org.centralpath.solver.Explanation;
import picocli.CommandLine.Option;

/** How readily each bound gives way in a relaxation. */
public final class RelaxationOptions {
    @Option(
            names = "--protect",
            paramLabel = "NAME",
            split = Lookup.SEPARATOR,
            splitSynopsisLabel = ",",
            description =
                    "Never relax these rows or columns. In a name, * stands for any text and ? for one character.")
    private List<String> protectedNames = new ArrayList<>();

    @Option(
            names = "--weight",
            paramLabel = "NAME=W",
            description = "What it costs to move these bounds by one (default: 1 for rows;"
                    + " columns move only as a last resort).")
    private List<String> weighted = new ArrayList<>();

    /** Of several weights for one name the last counts, and protection comes before all. */
    public ToDoubleFunction<Explanation.Bound> weights(Model model) {
        var weights = new HashMap<Handle, Double>();
        for (String given : weighted) {
            int sign = given.lastIndexOf('=');
            double weight = sign < 0 ? Double.NaN : Decimals.parse(given.substring(sign + 1));
            if (!(weight > 0)) {
                throw new IllegalArgumentException(
                        "--weight needs a name and a positive number, as in hours=2.5, but got '" + given + "'");
            }
            Lookup.rowsAndColumns(model, given.substring(0, sign)).forEach(handle -> weights.put(handle, weight));
        }
        for (String name : protectedNames) {
            Lookup.rowsAndColumns(model, name).forEach(handle -> weights.put(handle, Explanation.PROTECTED));
        }
        return bound -> weights.getOrDefault(bound.handle(), Explanation.defaultWeight(bound));
    }
}

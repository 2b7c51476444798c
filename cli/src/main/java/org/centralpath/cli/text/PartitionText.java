package org.centralpath.cli.text;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.centralpath.Handle;
import org.centralpath.Variable;
import org.centralpath.core.text.Spelling;
import org.centralpath.sensitivity.Partition;
import org.centralpath.sensitivity.Range;
import org.centralpath.sensitivity.Sensitivity;
import org.centralpath.sensitivity.Variability;

/** The optimal partition for a person to read. */
public final class PartitionText {
    private PartitionText() {}

    public static void print(Sensitivity sensitivity, List<Handle> handles, Printer out) {
        Partition partition = sensitivity.partition();
        out.blankLine();
        out.line("The primal solution is %s, and the dual solution is %s."
                .formatted(
                        partition.isPrimalUnique() ? "unique" : "not unique",
                        partition.isDualUnique() ? "unique" : "not unique"));
        out.blankLine();
        Variability variability = sensitivity.variability(handles.stream()
                .filter(Variable.class::isInstance)
                .map(Variable.class::cast)
                .toList());
        if (variability.stoppedBy().isPresent()) {
            throw new CancellationException("the work ended early: "
                    + Spelling.of(variability.stoppedBy().get()));
        }
        var table = new Table("in every optimum", "at a bound", "dual is zero", "at least", "at most");
        for (Handle handle : handles) {
            Range range =
                    handle instanceof Variable variable ? variability.ranges().get(variable) : null;
            table.add(
                    handle,
                    partition.isAlwaysAtBound(handle) ? "yes" : "no",
                    partition.isDualAlwaysZero(handle) ? "yes" : "no",
                    range == null ? "" : range.lower(),
                    range == null ? "" : range.upper());
        }
        table.print(out);
    }
}

package org.centralpath.formats.lp;

import java.io.IOException;
import java.io.Writer;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.formats.draft.AuxiliaryColumn;
import org.centralpath.formats.draft.Names;
import org.centralpath.formats.text.Decimals;
import org.centralpath.internal.Objectives;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;

/**
 * Writes the part of the LP format that GLPK, Clp and CPLEX share. It has no ranges and no constant, so each becomes
 * an {@link AuxiliaryColumn}.
 */
public final class LpWriter {
    private static final String CONSTANT = AuxiliaryColumn.CONSTANT.label;
    private static final String RANGE = AuxiliaryColumn.RANGE.label;

    private static final int TERMS_PER_LINE = 4;

    private final Model model;
    private final Names names;
    private final Writer out;

    public LpWriter(Model model, Names names, Writer out) {
        this.model = model;
        this.names = names;
        this.out = out;
    }

    public void write() throws IOException {
        out.write("\\ Problem name: " + Names.title(model.name()) + "\n"
                + (model.sense() == Sense.MAXIMIZE ? "Maximize" : "Minimize"));
        out.write(model.objectiveCount() == 1 ? "\n " + names.objective() + ":" : " multi-objectives" + label(0));
        // Every column is listed here, so that they keep their order.
        for (int j = 0; j < model.columnCount(); j++) {
            term(j, model.cost(j), names.columns().get(j));
        }
        boolean constant = model.offset() != 0 || model.columnCount() == 0;
        if (constant) {
            term(model.columnCount(), model.offset(), CONSTANT);
        }
        for (int rank = 1; rank < model.objectiveCount(); rank++) {
            writeLaterObjective(rank);
        }
        out.write("\nSubject To\n");
        Csc byRow = Matrices.open(model.matrix()).transpose();
        for (int i = 0; i < model.rowCount(); i++) {
            writeRow(i, byRow);
        }
        out.write("Bounds\n");
        for (int j = 0; j < model.columnCount(); j++) {
            bounds(names.columns().get(j), model.columnLower(j), model.columnUpper(j));
        }
        for (int i : Vectors.indicesWhere(model.rowCount(), this::needsRange)) {
            bounds(RANGE + i, model.rowLower(i), model.rowUpper(i));
        }
        if (constant) {
            bounds(CONSTANT, 1, 1);
        }
        out.write("End\n");
    }

    private String label(int rank) {
        return "\n objective" + (rank + 1) + ": Priority=" + (model.objectiveCount() - rank) + " Weight="
                + (model.sense(rank) == model.sense() ? 1 : -1) + " AbsTol=0 RelTol=0\n ";
    }

    private void writeLaterObjective(int rank) throws IOException {
        Model alone = Objectives.alone(model, rank);
        out.write(label(rank));
        int[] used = Vectors.indicesWhere(model.columnCount(), j -> alone.cost(j) != 0);
        for (int k = 0; k < used.length; k++) {
            term(k, alone.cost(used[k]), names.columns().get(used[k]));
        }
        if (alone.offset() != 0) {
            term(used.length, alone.offset(), "");
        }
    }

    private boolean needsRange(int i) {
        return model.rowLower(i) != model.rowUpper(i)
                && Double.isFinite(model.rowLower(i)) == Double.isFinite(model.rowUpper(i));
    }

    private void writeRow(int i, Csc byRow) throws IOException {
        out.write(" " + names.rows().get(i) + ":");
        for (int k = byRow.start()[i]; k < byRow.start()[i + 1]; k++) {
            term(k - byRow.start()[i], byRow.value()[k], names.columns().get(byRow.index()[k]));
        }
        if (needsRange(i)) {
            out.write(" - " + RANGE + i + " = 0\n");
            return;
        }
        if (byRow.length(i) == 0) {
            term(0, 0, model.columnCount() > 0 ? names.columns().get(0) : CONSTANT);
        }
        boolean below = Double.isFinite(model.rowLower(i));
        out.write(model.rowLower(i) == model.rowUpper(i) ? " = " : below ? " >= " : " <= ");
        out.write(Decimals.text(below ? model.rowLower(i) : model.rowUpper(i)) + "\n");
    }

    private void term(int position, double factor, String name) throws IOException {
        out.write((position > 0 && position % TERMS_PER_LINE == 0 ? "\n  " : "") + (factor < 0 ? " - " : " + ")
                + Decimals.text(Math.abs(factor)) + " " + name);
    }

    private void bounds(String name, double lower, double upper) throws IOException {
        if (lower == upper) {
            out.write(" " + name + " = " + Decimals.text(lower) + "\n");
        } else if (Double.isFinite(upper)) {
            out.write(" " + (Double.isFinite(lower) ? Decimals.text(lower) : "-inf") + " <= " + name + " <= "
                    + Decimals.text(upper) + "\n");
        } else if (lower != 0) {
            out.write(" " + name + (Double.isFinite(lower) ? " >= " + Decimals.text(lower) : " free") + "\n");
        }
    }
}

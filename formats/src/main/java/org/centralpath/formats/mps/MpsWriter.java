package org.centralpath.formats.mps;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.formats.draft.AuxiliaryColumn;
import org.centralpath.formats.draft.Names;
import org.centralpath.formats.text.Decimals;
import org.centralpath.internal.arrays.Csc;

/** Writes free MPS, since a fixed field is too narrow for all of a number's digits. */
public final class MpsWriter {
    private final Model model;
    private final Names names;
    private final Writer out;
    private final String objective;
    private final String boundSet;

    public MpsWriter(Model model, Names names, Writer out) {
        this.model = model;
        this.names = names;
        this.out = out;
        objective = names.objective();
        boundSet = names.set("BND");
    }

    public void write() throws IOException {
        // Clp needs the last word to read free format.
        out.write("NAME " + Names.title(model.name()) + " FREE\n"
                + (model.sense() == Sense.MAXIMIZE ? "OBJSENSE\n    MAX\n" : "") + "ROWS\n");
        line("N", objective);
        for (int i = 0; i < model.rowCount(); i++) {
            double lower = model.rowLower(i);
            double upper = model.rowUpper(i);
            if (lower > upper) {
                throw new IllegalArgumentException("MPS cannot hold constraint '"
                        + model.constraints().get(i) + "', whose bounds cross; the LP format can");
            }
            line(
                    lower == upper ? "E" : Double.isFinite(lower) ? "G" : Double.isFinite(upper) ? "L" : "N",
                    names.rows().get(i));
        }
        writeColumns();
        // Solvers disagree on the sign of a constant given as the objective's right-hand side.
        if (model.offset() != 0) {
            line(AuxiliaryColumn.CONSTANT.label, objective, Decimals.text(model.offset()));
        }
        writeSides();
        out.write("BOUNDS\n");
        for (int j = 0; j < model.columnCount(); j++) {
            writeBounds(names.columns().get(j), model.columnLower(j), model.columnUpper(j));
        }
        if (model.offset() != 0) {
            writeBounds(AuxiliaryColumn.CONSTANT.label, 1, 1);
        }
        out.write("ENDATA\n");
    }

    private void writeColumns() throws IOException {
        out.write("COLUMNS\n");
        Csc a = Matrices.open(model.matrix());
        for (int j = 0; j < model.columnCount(); j++) {
            if (model.cost(j) != 0 || a.length(j) == 0) {
                line(names.columns().get(j), objective, Decimals.text(model.cost(j)));
            }
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                line(names.columns().get(j), names.rows().get(a.index()[k]), Decimals.text(a.value()[k]));
            }
        }
    }

    private void writeSides() throws IOException {
        out.write("RHS\n");
        String rhsSet = names.set("RHS");
        for (int i = 0; i < model.rowCount(); i++) {
            double rhs = Double.isFinite(model.rowLower(i)) ? model.rowLower(i) : model.rowUpper(i);
            if (Double.isFinite(rhs) && rhs != 0) {
                line(rhsSet, names.rows().get(i), Decimals.text(rhs));
            }
        }
        out.write("RANGES\n");
        String rangeSet = names.set("RNG");
        for (int i = 0; i < model.rowCount(); i++) {
            if (model.rowLower(i) < model.rowUpper(i) && Double.isFinite(model.rowUpper(i) - model.rowLower(i))) {
                // The reader adds in decimal too, so the upper bound comes back to the bit.
                BigDecimal width = new BigDecimal(Decimals.text(model.rowUpper(i)))
                        .subtract(new BigDecimal(Decimals.text(model.rowLower(i))));
                line(rangeSet, names.rows().get(i), width.toString());
            }
        }
    }

    private void writeBounds(String name, double lower, double upper) throws IOException {
        if (lower == upper) {
            line("FX", boundSet, name, Decimals.text(lower));
            return;
        }
        if (Double.isInfinite(lower)) {
            line(Double.isInfinite(upper) ? "FR" : "MI", boundSet, name);
        } else if (lower != 0 || upper < 0) {
            line("LO", boundSet, name, Decimals.text(lower));
        }
        if (Double.isFinite(upper)) {
            line("UP", boundSet, name, Decimals.text(upper));
        }
    }

    private void line(String... fields) throws IOException {
        out.write(" " + String.join(" ", fields) + "\n");
    }
}

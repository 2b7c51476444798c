package org.centralpath.formats.nl;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.formats.draft.Item;
import org.centralpath.formats.draft.ModelDraft;
import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.Numeral;
import org.centralpath.formats.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads a linear model from an .nl file, text or binary. Rows and columns keep the file's order. */
public final class NlParser {
    private static final Numeral NO_LOWER = Numeral.of(NEGATIVE_INFINITY);
    private static final Numeral NO_UPPER = Numeral.of(POSITIVE_INFINITY);

    /** In a suffix's kind, the bits that say what it belongs to, and the bit that says its values are real. */
    private static final int SUFFIX_OWNER = 3;

    private static final int SUFFIX_IS_REAL = 4;

    private final ModelDraft draft;
    private final NlHeader header;
    private final NlInput in;
    private final NlNames names;
    private final NlExpressions expressions;
    private final NlFunctions constraints;
    private final NlFunctions objectives;

    /** The first line has been read. The file, which is null for a stream, tells where to look for names. */
    public NlParser(Lines lines, ModelDraft draft, String firstLine, @Nullable Path file) throws IOException {
        this.draft = draft;
        header = new NlHeader(lines, firstLine);
        header.requireLinear(lines);
        in = header.body(lines);
        names = new NlNames(file, header, lines.limits(), draft.warnings);
        expressions = new NlExpressions(in, header);
        constraints = new NlFunctions(in, "constraint", header.constraints(), names::row);
        objectives = new NlFunctions(in, "objective", header.objectives(), names::objective);
    }

    public Model parse() throws Refusal {
        for (int key = in.keyOrEnd(); key != NlInput.END; key = in.keyOrEnd()) {
            readSegment(key);
        }
        if (draft.rows.size() < header.constraints() || draft.columns.size() < header.variables()) {
            throw in.cutOff("without the bounds of its rows and columns");
        }
        constraints.requireWhole(header.constraintTerms());
        objectives.requireWhole(header.objectiveTerms());
        // Last, since its refusal offers the relaxation, which must then be a linear program.
        if (header.hasIntegers()) {
            draft.meetIntegers(NlHeader.INTEGERS_LINE);
        }
        for (Item row : draft.rows) {
            completeRow(row);
        }
        completeObjective();
        return draft.build(Set.of());
    }

    private void readSegment(int key) throws Refusal {
        switch (key) {
            case 'V' -> expressions.define();
            case 'C' -> constraints.readExpression(constraints.readIndex(), expressions);
            case 'O' -> readObjective();
            case 'J' -> constraints.readTerms(header.variables());
            case 'G' -> objectives.readTerms(header.variables());
            case 'r' -> readRows();
            case 'b' -> readColumns();
            case 'k' -> skipColumnCounts();
            case 'x' -> skipStart("variable", header.variables(), "initial values are ignored");
            case 'd' -> skipStart("constraint", header.constraints(), "initial duals are ignored");
            case 'S' -> skipSuffix();
            default -> throw in.unexpected(key, "a segment of an .nl file");
        }
    }

    private void readObjective() throws Refusal {
        int index = objectives.readIndex();
        int sense = in.integer();
        if (sense != 0 && sense != 1) {
            throw in.refuse("an objective's sense is 0 to minimise or 1 to maximise, not " + sense);
        }
        if (index == 0) {
            draft.sense = sense == 0 ? Sense.MINIMIZE : Sense.MAXIMIZE;
        }
        objectives.readExpression(index, expressions);
    }

    private void readRows() throws Refusal {
        if (!draft.rows.isEmpty()) {
            throw in.refuse("the bounds of the constraints are given twice");
        }
        for (int i = 0; i < header.constraints(); i++) {
            readBounds(draft.addRow(names.row(i)));
        }
    }

    private void readColumns() throws Refusal {
        if (!draft.columns.isEmpty()) {
            throw in.refuse("the bounds of the variables are given twice");
        }
        for (int j = 0; j < header.variables(); j++) {
            readBounds(draft.addColumn(names.column(j)));
        }
    }

    /** The kinds are 0 for a range, 1 for an upper bound, 2 for a lower bound, 3 for none and 4 for a fixed value. */
    private void readBounds(Item item) throws Refusal {
        int kind = in.key();
        if (kind == '5') {
            throw in.refuse(Refusal.notLinear("complementarity constraints"));
        }
        if (kind < '0' || kind > '4') {
            throw in.unexpected(kind, "the bounds of '" + item.name + "'");
        }
        Numeral lower = kind == '1' || kind == '3' ? NO_LOWER : in.number();
        Numeral upper = kind == '0' || kind == '1' ? in.number() : NO_UPPER;
        draft.setLower(item, lower, in.line());
        draft.setUpper(item, kind == '4' ? lower : upper, in.line());
    }

    /** They only help a reader to lay out the matrix in advance. */
    private void skipColumnCounts() throws Refusal {
        for (int k = in.count(); k > 0; k--) {
            in.startRecord();
            in.count();
        }
    }

    private void skipStart(String kind, int size, String remark) throws Refusal {
        for (int k = in.count(); k > 0; k--) {
            draft.warnings.addOnce(in.line(), remark);
            in.startRecord();
            in.index(kind, size);
            in.number();
        }
    }

    /** Special ordered sets come as suffixes: the modeller's as sosno, and those that AMPL makes itself as sos. */
    private void skipSuffix() throws Refusal {
        int kind = in.count();
        int values = in.count();
        String name = in.name();
        boolean isSos = (kind & SUFFIX_OWNER) == 0 && (name.equals("sosno") || name.equals("sos"));
        if (values > 0 && !isSos) {
            draft.warnings.add("suffix", in.line(), "the suffix '" + name + "' is ignored");
        }
        for (int k = 0; k < values; k++) {
            in.startRecord();
            in.count();
            double value = (kind & SUFFIX_IS_REAL) == 0 ? in.integer() : in.number().value;
            if (isSos && value != 0) {
                throw in.refuse(Refusal.notLinear("SOS constraints (the suffix '" + name + "')"));
            }
        }
    }

    /** Enters the coefficients, and moves the body's constant into the bounds. */
    private void completeRow(Item row) throws Refusal {
        for (Map.Entry<Integer, Numeral> term :
                constraints.takeCoefficients(row.index).entrySet()) {
            draft.addEntry(row.index, term.getKey(), term.getValue());
        }
        Numeral constant = constraints.constant(row.index);
        if (row.lower > -Model.INFINITE_BOUND) {
            row.writtenLower = row.writtenLower.minus(constant);
            row.lower = row.writtenLower.value + 0.0;
        }
        if (row.upper < Model.INFINITE_BOUND) {
            row.writtenUpper = row.writtenUpper.minus(constant);
            row.upper = row.writtenUpper.value + 0.0;
        }
        draft.requireAttainable(row, row.upperLine);
    }

    private void completeObjective() throws Refusal {
        if (header.objectives() > 1) {
            draft.warnings.addOnce(
                    0,
                    "of " + header.objectives() + " objectives only the first, '" + names.objective(0)
                            + "', is used, as is AMPL's convention");
        }
        var costs = new HashMap<Item, Numeral>();
        objectives.takeCoefficients(0).forEach((column, cost) -> costs.put(draft.columns.get(column), cost));
        draft.setObjectives(List.of(new ModelDraft.Objective(draft.sense, costs, objectives.constant(0))));
    }
}

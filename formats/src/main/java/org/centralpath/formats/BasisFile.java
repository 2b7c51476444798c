package org.centralpath.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.centralpath.Basis;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.formats.internal.ReadLimits;
import org.centralpath.formats.internal.WholeFile;
import org.centralpath.internal.Places;

/**
 * Bases in the MPS basis format. Unless a line says otherwise, a row is basic and a column is at its lower bound.
 * {@code XL} and {@code XU} make a column basic in place of a row, which is then at its lower or upper bound;
 * {@code LL} and {@code UL} put a column at a bound.
 */
public final class BasisFile {
    private final Model model;
    private final Lines lines;
    private final Map<String, Integer> columnIndex = new HashMap<>();
    private final Map<String, Integer> rowIndex = new HashMap<>();
    private final Map<Integer, BasisStatus> columns = new HashMap<>();
    private final Map<Integer, BasisStatus> rows = new HashMap<>();

    private BasisFile(Model model, Lines lines) {
        this.model = model;
        this.lines = lines;
        Names names = Names.of(model, Names.MPS);
        for (int j = 0; j < model.columnCount(); j++) {
            columnIndex.put(model.variables().get(j).name(), j);
            columnIndex.put(names.columns().get(j), j);
        }
        for (int i = 0; i < model.rowCount(); i++) {
            rowIndex.put(model.constraints().get(i).name(), i);
            rowIndex.put(names.rows().get(i), i);
        }
    }

    /**
     * Reads a basis of this model.
     *
     * @throws FormatException if the file is not a basis, or does not fit the model
     */
    public static Basis read(Model model, Path file) throws IOException {
        return read(model, Lines.open(file), file.toString());
    }

    /**
     * Reads a stream to its end and closes it, as {@link #read(Model, Path)} does a file.
     *
     * @param name what messages call the stream
     */
    public static Basis read(Model model, InputStream content, String name) throws IOException {
        try (Lines lines = Lines.of(name, content, ReadLimits.DEFAULT)) {
            return new BasisFile(model, lines).parse();
        }
    }

    /**
     * Replaces a file whole, or not at all. The names are those that an MPS file of the model would have.
     *
     * @throws IllegalArgumentException if the basis does not fit the model
     */
    public static void write(Model model, Basis basis, Path file) throws IOException {
        WholeFile.write(file, out -> write(model, basis, out));
    }

    /** Writes as {@link #write(Model, Basis, Path)} does, to a writer that stays open. */
    public static void write(Model model, Basis basis, Writer out) throws IOException {
        Places.requireFits(basis, model);
        Names names = Names.of(model, Names.MPS);
        out.write("NAME          " + Names.title(model.name()) + "\n");
        int row = -1;
        for (int j = 0; j < model.columnCount(); j++) {
            if (basis.columns().get(j) == BasisStatus.BASIC) {
                do {
                    row++;
                } while (basis.rows().get(row) == BasisStatus.BASIC);
                String type = basis.rows().get(row) == BasisStatus.UPPER ? "XU" : "XL";
                out.write(String.format(
                        " %s %-8s  %s\n",
                        type, names.columns().get(j), names.rows().get(row)));
            } else if (basis.columns().get(j) == BasisStatus.UPPER) {
                // Clp skips a line without a second name, which other readers ignore.
                out.write(String.format(" UL %-8s  _\n", names.columns().get(j)));
            }
        }
        out.write("ENDATA\n");
    }

    private Basis parse() throws FormatException {
        var fields = new MpsFields();
        for (String line = lines.next(); line != null; line = lines.next()) {
            List<String> words = fields.split(line, this::makesSense);
            String type = words.isEmpty() ? "*" : words.get(0).toUpperCase(Locale.ROOT);
            if (type.equals("ENDATA")) {
                return basis();
            }
            if (!type.startsWith("*") && !type.equals("NAME")) {
                readEntry(type, words);
            }
        }
        throw lines.refuse(
                lines.number() == 0
                        ? "the file is empty"
                        : "the file ends without ENDATA, so it may have been cut off");
    }

    private boolean makesSense(List<String> words) {
        return words.size() > 1
                && columnIndex.containsKey(words.get(1))
                && (!words.get(0).startsWith("X") || (words.size() > 2 && rowIndex.containsKey(words.get(2))));
    }

    private void readEntry(String type, List<String> words) throws FormatException {
        boolean exchange = type.equals("XL") || type.equals("XU");
        if (!(exchange || type.equals("LL") || type.equals("UL")) || words.size() < (exchange ? 3 : 2)) {
            throw lines.refuse("expected XL or XU with a column and a row, or LL or UL with a column, but found '"
                    + String.join(" ", words) + "'");
        }
        BasisStatus side = type.contains("U") ? BasisStatus.UPPER : BasisStatus.LOWER;
        int j = index(columnIndex, columns, "column", words.get(1));
        columns.put(
                j,
                exchange ? BasisStatus.BASIC : place(side, model.columnLower(j), model.columnUpper(j), words.get(1)));
        if (exchange) {
            int i = index(rowIndex, rows, "row", words.get(2));
            // Writers disagree on whether the letter is for the row or its slack; with one bound there is no doubt.
            boolean exists = Places.exists(side, model.rowLower(i), model.rowUpper(i));
            rows.put(i, exists ? side : lowest(model.rowLower(i), model.rowUpper(i)));
        }
    }

    private int index(Map<String, Integer> known, Map<Integer, BasisStatus> seen, String kind, String name)
            throws FormatException {
        Integer index = known.get(name);
        if (index == null) {
            throw lines.refuse("model '" + model.name() + "' has no " + kind + " named '" + name + "'");
        }
        if (seen.containsKey(index)) {
            throw lines.refuse(kind + " '" + name + "' is given a status twice");
        }
        return index;
    }

    private BasisStatus place(BasisStatus side, double lower, double upper, String name) throws FormatException {
        if (side == BasisStatus.UPPER && Double.isInfinite(upper)) {
            throw lines.refuse("column '" + name + "' is put at its upper bound, but it has none");
        }
        return side == BasisStatus.UPPER ? side : lowest(lower, upper);
    }

    private static BasisStatus lowest(double lower, double upper) {
        return Double.isFinite(lower)
                ? BasisStatus.LOWER
                : Double.isFinite(upper) ? BasisStatus.UPPER : BasisStatus.FREE;
    }

    private Basis basis() {
        return Basis.of(
                IntStream.range(0, model.columnCount())
                        .mapToObj(j -> columns.getOrDefault(j, lowest(model.columnLower(j), model.columnUpper(j))))
                        .toList(),
                IntStream.range(0, model.rowCount())
                        .mapToObj(i -> rows.getOrDefault(i, BasisStatus.BASIC))
                        .toList());
    }
}

package org.centralpath.formats.mtx;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.centralpath.core.text.Spelling;
import org.centralpath.formats.text.Content;
import org.centralpath.formats.text.Decimals;
import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.ReadLimits;
import org.centralpath.formats.text.Refusal;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Triplets;
import org.jspecify.annotations.Nullable;

/** Two kinds of Matrix Market file (Boisvert, Pozo and Remington): a sparse symmetric matrix, and a dense one. */
public final class MatrixMarket {
    private static final String BANNER = "%%MatrixMarket matrix ";
    private static final String SYMMETRIC = "coordinate real symmetric";
    private static final String DENSE = "array real general";

    private final Lines lines;

    private MatrixMarket(Content content, String kind) throws Refusal {
        lines = new Lines(content, ReadLimits.DEFAULT);
        String first = lines.next();
        if (first == null || !String.join(" ", words(first)).equalsIgnoreCase(BANNER + kind)) {
            throw lines.refuse("the file must begin with '" + BANNER + kind + "'");
        }
    }

    /** Takes the lower triangle. */
    public static void writeSymmetric(Csc lower, String comment, Writer out) throws IOException {
        out.write(BANNER + SYMMETRIC + "\n% " + comment + "\n" + lower.rows() + " " + lower.columns() + " "
                + lower.nonzeros() + "\n");
        for (int j = 0; j < lower.columns(); j++) {
            for (int k = lower.start()[j]; k < lower.start()[j + 1]; k++) {
                out.write((lower.index()[k] + 1) + " " + (j + 1) + " " + lower.value()[k] + "\n");
            }
        }
    }

    public static void writeColumns(int rows, List<double[]> columns, String comment, Writer out) throws IOException {
        out.write(BANNER + DENSE + "\n% " + comment + "\n" + rows + " " + columns.size() + "\n");
        for (double[] column : columns) {
            for (double entry : column) {
                out.write(entry + "\n");
            }
        }
    }

    /** The lower triangle. */
    public static Csc readSymmetric(Path file) throws IOException {
        try (Content content = Content.of(file.toString(), Content.open(file))) {
            var reader = new MatrixMarket(content, SYMMETRIC);
            String[] size = reader.next(3);
            int n = reader.whole(size[0], 0, Integer.MAX_VALUE - 1);
            reader.whole(size[1], n, n);
            var entries = new Triplets();
            // Every row has its diagonal entry, so a wrong size cannot claim more memory than the file could fill.
            for (int left = reader.whole(size[2], n, Integer.MAX_VALUE); left > 0; left--) {
                String[] entry = reader.next(3);
                int row = reader.whole(entry[0], 1, n);
                entries.add(
                        row - 1, reader.whole(entry[1], 1, row) - 1, Decimals.requireFinite(entry[2], reader.lines));
            }
            reader.requireEnd();
            return entries.toCsc(n, n);
        }
    }

    /** Columns of so many rows. They may hold NaN or infinities, as a faulty backend's solutions do. */
    public static List<double[]> readColumns(Path file, int rows) throws IOException {
        try (Content content = Content.of(file.toString(), Content.open(file))) {
            var reader = new MatrixMarket(content, DENSE);
            String[] size = reader.next(2);
            reader.whole(size[0], rows, rows);
            var columns = new ArrayList<double[]>();
            for (int left = reader.whole(size[1], 0, rows == 0 ? Short.MAX_VALUE : Integer.MAX_VALUE);
                    left > 0;
                    left--) {
                double[] column = new double[rows];
                for (int i = 0; i < rows; i++) {
                    column[i] = reader.anyNumber(reader.next(1)[0]);
                }
                columns.add(column);
            }
            reader.requireEnd();
            return columns;
        }
    }

    private static String[] words(String line) {
        return line.strip().split("\\s+", -1);
    }

    private String @Nullable [] nextData() throws Refusal {
        String line = lines.next();
        while (line != null && (line.isBlank() || line.strip().startsWith("%"))) {
            line = lines.next();
        }
        return line == null ? null : words(line);
    }

    private String[] next(int count) throws Refusal {
        String[] words = nextData();
        if (words == null) {
            throw lines.refuse("the file ends before all its entries");
        }
        if (words.length != count) {
            throw lines.refuse("the line must have " + Spelling.count(count, "number") + ", but has " + words.length);
        }
        return words;
    }

    private void requireEnd() throws Refusal {
        if (nextData() != null) {
            throw lines.refuse("there are more entries than the line of sizes says");
        }
    }

    private int whole(String word, int least, int most) throws Refusal {
        double number = Decimals.require(word, lines);
        if (number != Math.rint(number) || number < least || number > most) {
            throw lines.refuse("'" + word + "' must be "
                    + (least == most ? least : "a whole number from " + least + " to " + most));
        }
        return (int) number;
    }

    private double anyNumber(String word) throws Refusal {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "nan" -> Double.NaN;
            case "inf", "infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> Decimals.require(word, lines);
        };
    }
}

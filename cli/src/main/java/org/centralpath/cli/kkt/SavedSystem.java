package org.centralpath.cli.kkt;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.centralpath.core.text.Spelling;
import org.centralpath.formats.mtx.MatrixMarket;
import org.centralpath.formats.text.Refusal;
import org.centralpath.formats.text.WholeFile;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Triplets;
import org.centralpath.internal.arrays.Vectors;

/**
 * One factorisation of a solve, {@code [-P A'; A Q]}, with the solves that were made with it. Each vector has an entry
 * for each column of {@code A}, and then for each row.
 *
 * @param flags for the first system of a matrix: one for a free column or an equation, and else zero
 */
public record SavedSystem(
        Csc a, double[] p, double[] q, Optional<double[]> flags, List<double[]> sides, List<double[]> solutions) {
    private static final Pattern MATRIX_FILE = Pattern.compile("kkt-(\\d{1,9})\\.mtx");
    private static final Pattern ANY_FILE = Pattern.compile("(kkt|rhs|solution|flags)-\\d{3,9}\\.mtx");

    /** Whether a file has the name of one of a saved system's files. */
    public static boolean isPartOfOne(Path file) {
        return ANY_FILE.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** The numbers of the systems in a folder, in order. */
    public static int[] numbersIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> MATRIX_FILE.matcher(file.getFileName().toString()))
                    .filter(Matcher::matches)
                    .mapToInt(name -> Integer.parseInt(name.group(1)))
                    .sorted()
                    .toArray();
        } catch (NotDirectoryException file) {
            throw new FileSystemException(folder.toString(), null, "this is not a folder");
        }
    }

    private static Path file(Path folder, String kind, int number) {
        return folder.resolve(String.format(Locale.ROOT, "%s-%03d.mtx", kind, number));
    }

    int size() {
        return p.length + q.length;
    }

    /** The matrix goes last, so that a system which is listed is whole. */
    void write(Path folder, int number) throws IOException {
        if (flags.isPresent()) {
            writeColumns(file(folder, "flags", number), List.of(flags.get()), "1 for a free column or an equation");
        }
        writeColumns(file(folder, "rhs", number), sides, "(r, h) for each solve");
        writeColumns(file(folder, "solution", number), solutions, "(dx, dy) for each solve, as the backend gave it");
        String comment = "[-P A'; A Q], where A has " + Spelling.count(q.length, "row") + " and "
                + Spelling.count(p.length, "column");
        WholeFile.write(file(folder, "kkt", number), out -> MatrixMarket.writeSymmetric(lowerTriangle(), comment, out));
    }

    private void writeColumns(Path file, List<double[]> columns, String comment) throws IOException {
        WholeFile.write(file, out -> MatrixMarket.writeColumns(size(), columns, comment, out));
    }

    private Csc lowerTriangle() {
        var entries = new Triplets();
        for (int j = 0; j < p.length; j++) {
            entries.add(j, j, -p[j]);
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                entries.add(p.length + a.index()[k], j, a.value()[k]);
            }
        }
        for (int i = 0; i < q.length; i++) {
            entries.add(p.length + i, p.length + i, q[i]);
        }
        return entries.toCsc(size(), size());
    }

    public static SavedSystem read(Path folder, int number) throws IOException {
        Path matrixFile = file(folder, "kkt", number);
        Csc lower = MatrixMarket.readSymmetric(matrixFile);
        int size = lower.columns();
        double[] diagonal = new double[size];
        Arrays.setAll(
                diagonal,
                j -> lower.length(j) > 0 && lower.index()[lower.start()[j]] == j ? lower.value()[lower.start()[j]] : 0);
        int n = (int) Arrays.stream(diagonal).takeWhile(entry -> entry < 0).count();
        var entries = new Triplets();
        for (int j = 0; j < size; j++) {
            boolean fits = j < n
                    ? lower.length(j) == 1 || lower.index()[lower.start()[j] + 1] >= n
                    : diagonal[j] > 0 && lower.length(j) == 1;
            if (!fits) {
                throw new Refusal(
                        matrixFile.toString(),
                        0,
                        "column " + (j + 1) + " does not fit [-P A'; A Q] with positive diagonal matrices P and Q");
            }
            for (int k = lower.start()[j] + 1; k < lower.start()[j + 1]; k++) {
                entries.add(lower.index()[k] - n, j, lower.value()[k]);
            }
        }
        List<double[]> sides = MatrixMarket.readColumns(file(folder, "rhs", number), size);
        Path flags = file(folder, "flags", number);
        return new SavedSystem(
                entries.toCsc(size - n, n),
                Vectors.times(-1, Arrays.copyOf(diagonal, n)),
                Arrays.copyOfRange(diagonal, n, size),
                Files.exists(flags) ? Optional.of(readColumns(flags, size, 1).get(0)) : Optional.empty(),
                sides,
                readColumns(file(folder, "solution", number), size, sides.size()));
    }

    private static List<double[]> readColumns(Path file, int rows, int count) throws IOException {
        List<double[]> columns = MatrixMarket.readColumns(file, rows);
        if (columns.size() != count) {
            throw new Refusal(
                    file.toString(), 0, "the number of columns must be " + count + ", but is " + columns.size());
        }
        return columns;
    }

    boolean hasMatrixOf(SavedSystem other) {
        return a.rows() == other.a.rows()
                && Arrays.equals(a.start(), other.a.start())
                && Arrays.equals(a.index(), other.a.index())
                && Arrays.equals(a.value(), other.a.value());
    }

    /** The largest entry of the residual, relative to that of the right-hand side. */
    double residual(double[] side, double[] solution) {
        double[] dy = Arrays.copyOfRange(solution, p.length, size());
        double[] product = a.times(solution);
        double[] residual = side.clone();
        for (int j = 0; j < p.length; j++) {
            residual[j] -= a.dot(j, dy) - p[j] * solution[j];
        }
        for (int i = 0; i < q.length; i++) {
            residual[p.length + i] -= product[i] + q[i] * dy[i];
        }
        return Vectors.maxNorm(residual) / Math.max(Double.MIN_NORMAL, Vectors.maxNorm(side));
    }
}

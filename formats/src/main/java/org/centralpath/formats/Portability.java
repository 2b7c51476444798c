package org.centralpath.formats;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.formats.draft.Names;
import org.centralpath.internal.DecimalModel;
import org.centralpath.internal.Lp;
import org.centralpath.internal.ModelAccess;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.internal.arrays.WrittenNumbers;

/** Warns of what other solvers would refuse, or read differently, in a written file. */
final class Portability {
    /** HiGHS refuses a matrix entry from this magnitude up, and drops one up to {@link #SMALLEST_ENTRY}. */
    private static final double LARGEST_ENTRY = 1e15;

    private static final double SMALLEST_ENTRY = 1e-9;

    private Portability() {}

    /** The writers know only the doubles. */
    private static void checkDigits(Model model, Consumer<String> warnings) {
        var arrays = ModelAccess.arrays(model);
        int[] rounded = new int[1];
        arrays.written()
                .in(arrays)
                .forEach((row, column, text) ->
                        rounded[0] += isDouble(text, WrittenNumbers.number(arrays, row, column)) ? 0 : 1);
        if (rounded[0] > 0) {
            warnings.accept("numbers with more digits than a double holds are rounded, which an exact solve can tell: "
                    + rounded[0]);
        }
    }

    private static boolean isDouble(String text, double number) {
        try {
            return DecimalModel.sum(text).compareTo(DecimalModel.shortest(number)) == 0;
        } catch (IllegalArgumentException absurdExponent) {
            return false;
        }
    }

    static void check(Model model, ModelWriter.Format format, Consumer<String> warnings) {
        if (format == ModelWriter.Format.MPS && model.sense() == Sense.MAXIMIZE) {
            warnings.accept("MPS has no standard way to maximise: Clp and Cbc minimise this file, and GLPK refuses it;"
                    + " --as-minimization (in Java, asMinimization) writes the negated objective, which all read");
        }
        if (model.objectiveCount() > 1) {
            warnings.accept("several objectives are written in the form of Gurobi and CPLEX, which most others refuse");
        }
        if (format == ModelWriter.Format.LP && model.rowCount() == 0) {
            warnings.accept("GLPK refuses an LP file without constraints; it reads the same model in MPS");
        }
        if (Lp.crossedHandle(model).isPresent()) {
            warnings.accept(
                    "the bounds of '" + Lp.crossedHandle(model).get() + "' cross, which Clp may refuse to read");
        }
        checkDigits(model, warnings);
        double[] entries = model.matrix().values();
        if (Vectors.maxNorm(entries) >= LARGEST_ENTRY) {
            warnings.accept("HiGHS refuses coefficients of 1e15 or more, unless its large_matrix_value is raised");
        }
        if (Arrays.stream(entries).anyMatch(entry -> Math.abs(entry) <= SMALLEST_ENTRY)) {
            warnings.accept("HiGHS drops coefficients of 1e-9 or less, and other solvers drop still smaller ones");
        }
        if (Vectors.maxNorm(Lp.of(model).cost()) >= Model.INFINITE_BOUND) {
            warnings.accept("HiGHS takes costs of 1e20 or more as infinite");
        }
    }

    /** Warns of the names that had to be replaced, and returns their number. */
    static int checkNames(Model model, Names written, Consumer<String> warnings) {
        List<String> before = Stream.concat(model.variables().stream(), model.constraints().stream())
                .map(Handle::name)
                .toList();
        List<String> after = Stream.concat(written.columns().stream(), written.rows().stream())
                .toList();
        int[] replaced = Vectors.indicesWhere(before.size(), k -> !before.get(k).equals(after.get(k)));
        if (replaced.length > 0) {
            warnings.accept("names that the format cannot hold, or other solvers misread, were replaced: "
                    + replaced.length + ", the first by '" + after.get(replaced[0]) + "'");
        }
        return replaced.length;
    }
}

package org.centralpath.formats.nl;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.formats.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * The answer to an .nl file, as in Gay's "Hooking Your Solver to AMPL". It is always text, which callers read whatever
 * form they wrote. AMPL's duals are derivatives of the objective in its own sense, as ours are.
 */
public final class SolFile {
    /** The solve_result_num of a model or an option that was refused, and of any other failure. */
    public static final int REFUSED = 510;

    public static final int FAILED = 520;

    /** What callers send unless they are told otherwise. */
    private static final List<Integer> USUAL_OPTIONS = List.of(1, 1, 0);

    private final int result;
    private final double[] duals;
    private final double[] values;

    private SolFile(int result, double[] duals, double[] values) {
        this.result = result;
        this.duals = duals;
        this.values = values;
    }

    public static SolFile of(Solution solution) {
        return new SolFile(
                resultOf(solution.status()),
                solution.hasDuals() ? solution.duals() : new double[0],
                solution.hasValues() ? solution.values() : new double[0]);
    }

    public static SolFile withoutSolution(int result) {
        return new SolFile(result, new double[0], new double[0]);
    }

    /** Callers go by the hundreds: solved, infeasible, unbounded, limit and failure. */
    private static int resultOf(Status status) {
        return switch (status) {
            case OPTIMAL -> 0;
            case INFEASIBLE -> 200;
            case UNBOUNDED -> 300;
            case ITERATION_LIMIT -> 400;
            case TIME_LIMIT -> 401;
            case CANCELLED -> 402;
            case NUMERICAL_TROUBLE -> 500;
        };
    }

    /** The header is null if it could not be read. No line of the message may be empty or hold a line end. */
    public void write(@Nullable NlHeader header, List<String> message, Writer out) throws IOException {
        for (String line : message) {
            out.write(line + "\n");
        }
        List<Integer> options = header == null || header.options.isEmpty() ? USUAL_OPTIONS : header.options;
        OptionalDouble tolerance = header == null ? OptionalDouble.empty() : header.boundTolerance;
        // A count that is too large by two announces the tolerance.
        out.write("\nOptions\n" + (options.size() + (tolerance.isPresent() ? 2 : 0)) + "\n");
        for (int option : options) {
            out.write(option + "\n");
        }
        out.write((header == null ? 0 : header.constraints()) + "\n" + duals.length + "\n");
        out.write((header == null ? 0 : header.variables()) + "\n" + values.length + "\n");
        writeAll(tolerance.stream().toArray(), out);
        writeAll(duals, out);
        writeAll(values, out);
        out.write("objno 0 " + result + "\n");
    }

    private static void writeAll(double[] numbers, Writer out) throws IOException {
        for (double number : numbers) {
            out.write(Decimals.text(number) + "\n");
        }
    }
}

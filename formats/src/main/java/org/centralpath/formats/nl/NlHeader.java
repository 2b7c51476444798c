package org.centralpath.formats.nl;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.centralpath.formats.text.Content;
import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.ReadLimits;
import org.centralpath.formats.text.Refusal;

/** The ten lines of text that open an .nl file. Its counts are claims: nothing is allocated by them. */
public final class NlHeader {
    private static final int LINES = 10;
    static final int INTEGERS_LINE = 7;

    /** How many counts each line after the first must have. Writers add more, up to {@link #MOST_COUNTS}. */
    private static final int[] FEWEST_COUNTS = {3, 2, 2, 2, 2, 2, 2, 2, 5};

    private static final int MOST_COUNTS = 8;

    /** As the second option, this says that a tolerance follows the options. */
    private static final int WITH_TOLERANCE = 3;

    private static final int BIG_ENDIAN = 2;

    /** The caller's own settings, which the .sol file must repeat. */
    final List<Integer> options = new ArrayList<>();

    final OptionalDouble boundTolerance;
    private final boolean binary;

    /** By line, from one, and by place in the line. */
    private final int[][] counts = new int[LINES + 1][MOST_COUNTS];

    NlHeader(Lines lines, String firstLine) throws Refusal {
        var in = new TextInput(lines, firstLine);
        binary = in.name().charAt(0) == 'b';
        for (int k = firstLine.trim().charAt(1) - '0'; k > 0; k--) {
            options.add(in.integer());
        }
        boundTolerance = options.size() > 1 && options.get(1) == WITH_TOLERANCE
                ? OptionalDouble.of(in.number().value)
                : OptionalDouble.empty();
        // Some writers put further numbers here, which mean nothing to a reader.
        while (in.hasField()) {
            in.number();
        }
        for (int line = 2; line <= LINES; line++) {
            in.startRecord();
            for (int k = 0; k < FEWEST_COUNTS[line - 2] || (k < MOST_COUNTS && in.hasField()); k++) {
                counts[line][k] = in.count();
            }
        }
    }

    /** Reads the header alone. */
    public static NlHeader of(Path file) throws IOException {
        try (Content content = Content.of(file.toString(), Content.open(file))) {
            var lines = new Lines(content, ReadLimits.DEFAULT);
            String first = lines.next();
            if (first == null || !opens(first.trim())) {
                throw lines.refuse("this is not an AMPL .nl file, which starts with a line such as 'g3 1 1 0'");
            }
            return new NlHeader(lines, first);
        }
    }

    /** Whether a first line is that of an .nl file: g for text or b for binary, and the number of options. */
    public static boolean opens(String line) {
        return (line.startsWith("g") || line.startsWith("b")) && line.matches("(?s).\\d(\\s+-?\\d.*|\\s*#.*)?");
    }

    /** The rest of the file. */
    NlInput body(Lines lines) throws Refusal {
        int arithmetic = counts[6][2];
        if (binary && arithmetic > BIG_ENDIAN) {
            throw lines.refuse(6, "the numbers are not IEEE doubles (arithmetic " + arithmetic + "); write it as text");
        }
        // Zero leaves the byte order unsaid, and so means that of this machine.
        boolean bigEndian =
                arithmetic == 0 ? ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN) : arithmetic == BIG_ENDIAN;
        return binary ? new BinaryInput(lines, bigEndian) : new TextInput(lines);
    }

    /**
     * Refuses what the header alone rules out. Its counts of nonlinear rows do not: they include the rows that use a
     * linear defined variable.
     */
    void requireLinear(Lines lines) throws Refusal {
        if (counts[2][5] > 0) {
            throw lines.refuse(2, Refusal.notLinear("logical constraints"));
        }
        if (sum(3, 2, 4) > 0) {
            throw lines.refuse(3, Refusal.notLinear("complementarity constraints"));
        }
        if (counts[6][1] > 0) {
            throw lines.refuse(6, Refusal.notLinear("imported functions"));
        }
    }

    int variables() {
        return counts[2][0];
    }

    int constraints() {
        return counts[2][1];
    }

    int objectives() {
        return counts[2][2];
    }

    boolean hasIntegers() {
        return sum(INTEGERS_LINE, 0, 5) > 0;
    }

    int constraintTerms() {
        return counts[8][0];
    }

    int objectiveTerms() {
        return counts[8][1];
    }

    /** Defined variables are numbered after the model's own. */
    long variablesWithDefined() {
        return variables() + sum(10, 0, 5);
    }

    private long sum(int line, int from, int to) {
        return Arrays.stream(counts[line], from, to).asLongStream().sum();
    }
}

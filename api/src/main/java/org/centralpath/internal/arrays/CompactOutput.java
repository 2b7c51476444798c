package org.centralpath.internal.arrays;

import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;

/**
 * Writes the parts of a serialised model or solution; {@link CompactInput} reads them. This is a stored format.
 *
 * <ul>
 *   <li>A count has seven bits in each byte, the lowest first; the eighth says that another byte follows.
 *   <li>A number is a count: 0 before its eight bytes, 1 for the number before it, 2 and 3 for plus and minus infinity,
 *       and from 4 on for the whole numbers 0, -1, 1, -2 and so on.
 *   <li>A text is the count of the characters that it shares with the start of the text before it, the count of the
 *       others, and each of those as a count.
 * </ul>
 */
public final class CompactOutput {
    static final int RAW = 0;
    static final int REPEATED = 1;
    static final int PLUS_INFINITY = 2;
    static final int MINUS_INFINITY = 3;
    static final int FIRST_WHOLE = 4;

    private final DataOutput out;
    private double lastNumber;
    private String lastText = "";

    public CompactOutput(DataOutput out) {
        this.out = out;
    }

    public void count(long count) throws IOException {
        long rest = count;
        for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
            out.writeByte((int) rest | 0x80);
        }
        out.writeByte((int) rest);
    }

    public void number(double number) throws IOException {
        long whole = (int) number;
        if (Double.compare(number, lastNumber) == 0) {
            count(REPEATED);
        } else if (Double.isInfinite(number)) {
            count(number > 0 ? PLUS_INFINITY : MINUS_INFINITY);
        } else if (Double.compare(number, (double) whole) == 0) {
            count(FIRST_WHOLE + (whole < 0 ? -2 * whole - 1 : 2 * whole));
        } else {
            count(RAW);
            out.writeDouble(number);
        }
        lastNumber = number;
    }

    /** Their count, and then each. */
    public void numbers(double[] numbers) throws IOException {
        count(numbers.length);
        for (double number : numbers) {
            number(number);
        }
    }

    public void text(String text) throws IOException {
        int shared = 0;
        while (shared < Math.min(text.length(), lastText.length()) && text.charAt(shared) == lastText.charAt(shared)) {
            shared++;
        }
        count(shared);
        count(text.length() - shared);
        for (int k = shared; k < text.length(); k++) {
            count(text.charAt(k));
        }
        lastText = text;
    }

    /** Their count, and then what each prints as. */
    public void texts(List<?> items) throws IOException {
        count(items.size());
        for (Object item : items) {
            text(item.toString());
        }
    }

    /** The count of its bytes, and then those in two's complement, the highest first. Zero has none. */
    public void whole(BigInteger number) throws IOException {
        byte[] bytes = number.signum() == 0 ? new byte[0] : number.toByteArray();
        count(bytes.length);
        out.write(bytes);
    }
}

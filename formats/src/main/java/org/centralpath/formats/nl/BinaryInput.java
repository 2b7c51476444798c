package org.centralpath.formats.nl;

import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.Numeral;
import org.centralpath.formats.text.Refusal;

/** What follows the header of a binary file: keys of one byte, integers of four, and IEEE doubles. */
final class BinaryInput extends NlInput {
    private final boolean bigEndian;

    BinaryInput(Lines lines, boolean bigEndian) {
        super(lines);
        this.bigEndian = bigEndian;
    }

    private long bits(int bytes) throws Refusal {
        long bits = 0;
        for (int k = 0; k < bytes; k++) {
            long next = key();
            bits = bigEndian ? (bits << Byte.SIZE) | next : bits | (next << (Byte.SIZE * k));
        }
        return bits;
    }

    @Override
    int keyOrEnd() throws Refusal {
        return lines.nextByte();
    }

    @Override
    void startRecord() {
        // Nothing stands between two records.
    }

    @Override
    int integer() throws Refusal {
        return (int) bits(Integer.BYTES);
    }

    @Override
    int shortInteger() throws Refusal {
        return (short) bits(Short.BYTES);
    }

    @Override
    Numeral number() throws Refusal {
        double value = Double.longBitsToDouble(bits(Double.BYTES));
        if (Double.isNaN(value)) {
            throw refuse("a number is NaN");
        }
        return Numeral.of(value);
    }

    @Override
    String name() throws Refusal {
        int length = count();
        lines.requireNameLength(length);
        var name = new StringBuilder();
        while (name.length() < length) {
            int next = key();
            if (next <= ' ' || next >= 0x7f) {
                throw unexpected(next, "a name");
            }
            name.append((char) next);
        }
        return name.toString();
    }

    @Override
    long line() {
        return 0;
    }
}

package org.centralpath.formats.nl;

import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.Numeral;
import org.centralpath.formats.text.Refusal;

/** The records of an .nl file. The text and the binary form hold the same fields in the same order. */
abstract class NlInput {
    static final int END = -1;

    final Lines lines;

    NlInput(Lines lines) {
        this.lines = lines;
    }

    /** Starts a record that opens with a character, and returns that, or {@link #END}. */
    abstract int keyOrEnd() throws Refusal;

    /** Starts a record that opens with a number. */
    abstract void startRecord() throws Refusal;

    abstract int integer() throws Refusal;

    /** A whole number that takes two bytes in the binary form. */
    abstract int shortInteger() throws Refusal;

    /** Never NaN. */
    abstract Numeral number() throws Refusal;

    abstract String name() throws Refusal;

    /** The current line, or zero where there are no lines. */
    abstract long line();

    final int key() throws Refusal {
        int key = keyOrEnd();
        if (key == END) {
            throw cutOff("in the middle of a segment");
        }
        return key;
    }

    final int count() throws Refusal {
        int count = integer();
        if (count < 0) {
            throw refuse("a count is negative: " + count);
        }
        return count;
    }

    /** The number, from zero, of one of so many things of a kind. */
    final int index(String kind, long count) throws Refusal {
        int index = integer();
        if (index < 0 || index >= count) {
            throw refuse("there is no " + kind + " number " + index + ": the header declares " + count);
        }
        return index;
    }

    final Numeral finite(Numeral number) throws Refusal {
        if (!Double.isFinite(number.value)) {
            throw refuse("a coefficient or constant is not finite");
        }
        return number;
    }

    /** A byte that is no letter or digit is not quoted. */
    final Refusal unexpected(int key, String expected) {
        String found = key > ' ' && key < 0x7f ? "'" + (char) key + "'" : "a character of code " + key;
        return refuse("expected " + expected + ", but found " + found);
    }

    final Refusal cutOff(String where) {
        return refuse("the .nl file ends " + where + ", so it may have been cut off");
    }

    final Refusal refuse(String cause) {
        return lines.refuse(line(), cause);
    }
}

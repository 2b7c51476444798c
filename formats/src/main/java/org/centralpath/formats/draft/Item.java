package org.centralpath.formats.draft;

import static java.lang.Double.POSITIVE_INFINITY;

import org.centralpath.formats.text.Numeral;

/** A row or a column of a model that is being read. */
public final class Item {
    public final int index;
    public String name;
    public double lower;
    public double upper = POSITIVE_INFINITY;

    /** NaN until the file gives it. */
    public double cost = Double.NaN;

    /** The last that the file gave for each, which counts if the double above is still its value. */
    public Numeral writtenLower = Numeral.ZERO;

    public Numeral writtenUpper = Numeral.ZERO;
    public Numeral writtenCost = Numeral.ZERO;

    /** The line that gave the bound, or zero while it is the default. */
    public long lowerLine;

    public long upperLine;

    public Item(String name, int index) {
        this.name = name;
        this.index = index;
    }

    public boolean hasDefaultBounds() {
        return lowerLine == 0 && upperLine == 0;
    }
}

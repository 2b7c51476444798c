package org.centralpath.internal.proof;

import org.centralpath.internal.units.NaturalUnits;

/**
 * What a {@link Proof} divides each violation by. Every method is given the total magnitude of the terms of a sum, and
 * the datum that the sum is compared with.
 */
interface Yardstick {
    /** The share of a sum's terms that is put down to rounding. */
    double rounding();

    /**
     * Away from a vertex, what rounding may hide beyond the {@link Proof}'s own caps, relative to one plus the datum.
     */
    double extraRounding();

    /** For a column's value or a row's activity. */
    double ofValue(int variable, double magnitude, double bound);

    /** For a column's reduced cost or a row's dual. */
    double ofMultiplier(int variable, double magnitude, double cost);

    double ofObjective(double magnitude, double objective);

    /** The natural units of the problem without its noise. */
    NaturalUnits units();
}

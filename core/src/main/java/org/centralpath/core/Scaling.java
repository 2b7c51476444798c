package org.centralpath.core;

import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.units.NaturalUnits;

/** The step to a problem's {@link NaturalUnits}, in which every stage works. */
public final class Scaling implements Transformation {
    private final Lp original;
    private final NaturalUnits units;
    private final Lp scaled;

    public Scaling(Lp lp) {
        this(lp, new NaturalUnits(lp));
    }

    /** The step to the units of a similar problem. */
    public Scaling(Lp lp, NaturalUnits units) {
        original = lp;
        this.units = units;
        scaled = units.convert(lp);
    }

    public Lp original() {
        return original;
    }

    public NaturalUnits units() {
        return units;
    }

    /** What one unit of a scaled variable is in the original. */
    public double unit(int variable) {
        return units.ofVariable(variable);
    }

    @Override
    public double objectiveUnit() {
        return units.ofObjective();
    }

    @Override
    public Lp problem() {
        return scaled;
    }

    public Candidate scale(Candidate candidate) {
        return units.convert(candidate);
    }

    @Override
    public Candidate restore(Candidate candidate) {
        return units.restore(candidate);
    }

    @Override
    public int source(int variable) {
        return variable;
    }
}

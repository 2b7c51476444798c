package org.centralpath.solver.plan;

import org.centralpath.Residuals;
import org.centralpath.simplex.ExtendedBasis;
import org.centralpath.simplex.refinement.Conditioning;

/**
 * An optimal basis that refinement has settled, with what was learnt on the way.
 *
 * @param basis with its factors and its solution
 * @param residuals those of that solution
 */
public record Settled(ExtendedBasis basis, Conditioning conditioning, Residuals residuals) {}

package org.centralpath.solver.plan;

import org.centralpath.Residuals;
import org.centralpath.simplex.ExtendedBasis;
import org.centralpath.simplex.refinement.Conditioning;

/**
 * An optimal basis on which refinement has converged, with what was learnt on the way.
 *
 * @param basis with its factors and its solution
 * @param residuals those of that solution
 */
public record RefinedBasis(ExtendedBasis basis, Conditioning conditioning, Residuals residuals) {}

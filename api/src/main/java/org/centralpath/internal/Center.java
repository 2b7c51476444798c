package org.centralpath.internal;

/** A well-centred iterate that is still far from the boundary: a start for a similar problem. */
public record Center(Answer point, double mu) {}

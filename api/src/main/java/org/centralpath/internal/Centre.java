package org.centralpath.internal;

/** A well-centred iterate that is still far from the boundary: a start for a similar problem. */
public record Centre(Answer point, double mu) {}

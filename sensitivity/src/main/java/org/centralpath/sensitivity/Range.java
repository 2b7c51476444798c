package org.centralpath.sensitivity;

/** The closed interval from {@code least} to {@code most}, either of which may be infinite. */
public record Range(double least, double most) {}

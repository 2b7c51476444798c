package org.centralpath;

/** A model's objective. The array is never written. */
record Objective(Sense sense, double[] costs, double offset) {}

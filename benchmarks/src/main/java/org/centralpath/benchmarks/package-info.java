/** Measurements. Each reports a ratio within one run, since only that survives a noisy machine. */
@NullMarked
package org.centralpath.benchmarks;

import org.jspecify.annotations.NullMarked;

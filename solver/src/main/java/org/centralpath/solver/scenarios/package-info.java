/** Variants of one model, each solved from its basis: see {@link org.centralpath.solver.scenarios.Scenarios}. */
@NullMarked
package org.centralpath.solver.scenarios;

import org.jspecify.annotations.NullMarked;

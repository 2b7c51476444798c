/** From an optimal pair to an optimal basis, and from any basis to an optimal one. All of it works on one tableau. */
@NullMarked
package org.centralpath.crossover;

import org.jspecify.annotations.NullMarked;

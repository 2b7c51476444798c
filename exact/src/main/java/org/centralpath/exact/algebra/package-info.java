/** Fractions, and the exact solution of sparse linear systems with whole coefficients. */
@NullMarked
package org.centralpath.exact.algebra;

import org.jspecify.annotations.NullMarked;

/** Conjugate gradients on the normal equations, which are never formed, and their preconditioners. */
@NullMarked
package org.centralpath.kernels.iterative;

import org.jspecify.annotations.NullMarked;

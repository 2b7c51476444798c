/** The factorisation {@code L D L'} of the augmented system with pivots of order one and two, chosen by value. */
@NullMarked
package org.centralpath.kernels.indefinite;

import org.jspecify.annotations.NullMarked;

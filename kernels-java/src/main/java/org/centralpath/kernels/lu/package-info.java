/** Sparse LU: a rank-revealing elimination of any matrix, and an updatable factorisation of a basis. */
@NullMarked
package org.centralpath.kernels.lu;

import org.jspecify.annotations.NullMarked;

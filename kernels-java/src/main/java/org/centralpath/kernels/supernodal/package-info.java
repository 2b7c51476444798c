/**
 * The factorisation {@code L S L'} of a sparse quasi-definite matrix, where {@code S} is a diagonal of signs. With all
 * signs positive it is Cholesky's.
 */
@NullMarked
package org.centralpath.kernels.supernodal;

import org.jspecify.annotations.NullMarked;

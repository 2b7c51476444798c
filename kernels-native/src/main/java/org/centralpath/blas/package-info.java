/** The {@code dense-window} backend: the supernodal factorisation with its large blocks on a native library. */
@NullMarked
package org.centralpath.blas;

import org.jspecify.annotations.NullMarked;

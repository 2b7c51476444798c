/**
 * The KKT backends on the supernodal factorisation. They differ only in which columns they keep as unknowns beside the
 * rows; the other columns are eliminated beforehand.
 */
@NullMarked
package org.centralpath.kernels.backend;

import org.jspecify.annotations.NullMarked;

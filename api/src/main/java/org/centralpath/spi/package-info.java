/**
 * The pieces that a researcher can swap: the interior-point method, the KKT backend as a whole, or only its ordering,
 * dense kernel or preconditioner. Each is found by name with {@link java.util.ServiceLoader}, or passed to the solver's
 * builder as an object.
 */
@NullMarked
package org.centralpath.spi;

import org.jspecify.annotations.NullMarked;

/** Fill-reducing orders of elimination. */
@NullMarked
package org.centralpath.kernels.ordering;

import org.jspecify.annotations.NullMarked;

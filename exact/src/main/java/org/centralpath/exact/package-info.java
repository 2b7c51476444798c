/** Takes a solution in doubles to an exact one: see {@link org.centralpath.exact.Exact}. */
@NullMarked
package org.centralpath.exact;

import org.jspecify.annotations.NullMarked;

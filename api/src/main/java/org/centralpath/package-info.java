/**
 * Linear programs and their solutions. Start at {@link org.centralpath.Model}; the solver itself is in {@code
 * org.centralpath.solver}.
 */
@NullMarked
package org.centralpath;

import org.jspecify.annotations.NullMarked;

/**
 * Centralpath as a linear optimizer of Commons Math 3. Start at {@link
 * org.centralpath.commonsmath.CentralpathOptimizer}.
 */
@NullMarked
package org.centralpath.commonsmath;

import org.jspecify.annotations.NullMarked;

/**
 * How the optimal value depends on the data. The slopes and intervals here belong to the model, not to the basis that
 * the solver happened to find. Start at {@link org.centralpath.sensitivity.Sensitivity#of}.
 */
@NullMarked
package org.centralpath.sensitivity;

import org.jspecify.annotations.NullMarked;

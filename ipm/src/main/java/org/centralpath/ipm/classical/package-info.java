/**
 * The classical interior-point methods, for study and comparison. They use nothing but the public interface for
 * methods.
 */
@NullMarked
package org.centralpath.ipm.classical;

import org.jspecify.annotations.NullMarked;

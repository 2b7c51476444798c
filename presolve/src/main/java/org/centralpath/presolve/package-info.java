/**
 * Presolve. Each rule is one class that holds its test, its record and its undo. A rule changes the {@code Workspace}
 * and leaves an {@code Undo} there; postsolve runs those backwards on a {@code Restoration}.
 */
@NullMarked
package org.centralpath.presolve;

import org.jspecify.annotations.NullMarked;

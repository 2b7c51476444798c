/** The simplex solver that keeps its basis from one problem to the next. */
@NullMarked
package org.centralpath.simplex.incremental;

import org.jspecify.annotations.NullMarked;

/** The race against other solvers. It is built only under the Maven profile {@code peers}. */
@NullMarked
package org.centralpath.benchmarks.race;

import org.jspecify.annotations.NullMarked;

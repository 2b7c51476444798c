/** The {@link org.centralpath.solver.Solver}, and the pipeline that takes a model to a proved solution. */
@NullMarked
package org.centralpath.solver;

import org.jspecify.annotations.NullMarked;

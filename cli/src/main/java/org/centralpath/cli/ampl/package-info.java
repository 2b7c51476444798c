/** The AMPL solver protocol, by which AMPL, Pyomo and JuMP call a program. */
@NullMarked
package org.centralpath.cli.ampl;

import org.jspecify.annotations.NullMarked;

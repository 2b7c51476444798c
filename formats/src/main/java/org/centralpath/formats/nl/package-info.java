/** The .nl and .sol files of the AMPL solver protocol, after Gay, "Writing .nl Files" (2005). */
@NullMarked
package org.centralpath.formats.nl;

import org.jspecify.annotations.NullMarked;

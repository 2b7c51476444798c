/** Reads and writes models, bases and solutions. A file that cannot be read as meant is refused with its line. */
@NullMarked
package org.centralpath.formats;

import org.jspecify.annotations.NullMarked;

/** Short programs that show the library at work. Run one with {@code examples/run NAME}. */
@NullMarked
package org.centralpath.examples;

import org.jspecify.annotations.NullMarked;

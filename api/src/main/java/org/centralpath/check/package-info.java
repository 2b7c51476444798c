/** The proof that every answer passes, for answers from anywhere. */
@NullMarked
package org.centralpath.check;

import org.jspecify.annotations.NullMarked;

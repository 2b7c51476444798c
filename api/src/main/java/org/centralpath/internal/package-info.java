/** The data that the solver's stages hand to one another. Not API: only sibling modules may use it. */
@NullMarked
package org.centralpath.internal;

import org.jspecify.annotations.NullMarked;

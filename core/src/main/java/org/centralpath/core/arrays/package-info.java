/** Array structures and conversions that the stages share, and that the model does not need. */
@NullMarked
package org.centralpath.core.arrays;

import org.jspecify.annotations.NullMarked;

/** Vectors, lists and sparse matrices on bare arrays. They know nothing of models. Not API. */
@NullMarked
package org.centralpath.internal.arrays;

import org.jspecify.annotations.NullMarked;

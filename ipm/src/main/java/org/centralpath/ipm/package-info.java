/** The interior-point methods. They reach their linear algebra only through the backend interface. */
@NullMarked
package org.centralpath.ipm;

import org.jspecify.annotations.NullMarked;

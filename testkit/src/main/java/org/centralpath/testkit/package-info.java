/** For the authors of backends: a contract to extend, and models to try. */
@NullMarked
package org.centralpath.testkit;

import org.jspecify.annotations.NullMarked;

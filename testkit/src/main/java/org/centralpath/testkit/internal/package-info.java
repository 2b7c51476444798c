/** What the project's own tests share. None of it is promised to anyone else. */
@NullMarked
package org.centralpath.testkit.internal;

import org.jspecify.annotations.NullMarked;

/** What the formats share with the command line. Not API. */
@NullMarked
package org.centralpath.formats.internal;

import org.jspecify.annotations.NullMarked;

/** The spelling of constants and counts in messages, files and options. */
@NullMarked
package org.centralpath.core.text;

import org.jspecify.annotations.NullMarked;

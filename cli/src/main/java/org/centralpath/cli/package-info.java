/** The {@code centralpath} command. Results go to standard output, and the log and all messages to standard error. */
@NullMarked
package org.centralpath.cli;

import org.jspecify.annotations.NullMarked;

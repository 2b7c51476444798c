/** The HTML page of {@code --report}: its data here, its style sheet and scripts among the resources. */
@NullMarked
package org.centralpath.cli.report;

import org.jspecify.annotations.NullMarked;

/** The tables of the verb {@code scenarios}: changes as spreadsheets save them, and outcomes. */
@NullMarked
package org.centralpath.cli.scenarios;

import org.jspecify.annotations.NullMarked;

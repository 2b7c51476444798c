/**
 * Centralpath as a solver of ojAlgo's models. Start at {@link
 * org.centralpath.ojalgo.CentralpathIntegration#register()}.
 */
@NullMarked
package org.centralpath.ojalgo;

import org.jspecify.annotations.NullMarked;

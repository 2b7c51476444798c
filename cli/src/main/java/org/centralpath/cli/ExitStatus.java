package org.centralpath.cli;

import org.centralpath.Status;

/** How the command ends, from the best to the worst. */
enum ExitStatus {
    PROVED(0),
    UNPROVED(1),
    REFUSED(2);

    final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    static ExitStatus of(Status status) {
        return status.isProved() ? PROVED : UNPROVED;
    }
}

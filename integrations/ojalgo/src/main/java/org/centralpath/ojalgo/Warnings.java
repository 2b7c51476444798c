package org.centralpath.ojalgo;

/** Where warnings go, since ojAlgo's result has no place for them. */
final class Warnings {
    private Warnings() {}

    static void log(String message) {
        System.getLogger(Warnings.class.getPackageName()).log(System.Logger.Level.WARNING, message);
    }
}

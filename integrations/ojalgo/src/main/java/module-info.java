/** Centralpath as a solver of ojAlgo's models. */
module org.centralpath.ojalgo {
    requires transitive ojalgo;
    requires transitive org.centralpath.solver;

    exports org.centralpath.ojalgo;
}

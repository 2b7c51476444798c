/** Exact answers in rational arithmetic, with certificates. */
module org.centralpath.exact {
    requires transitive org.centralpath.solver;
    requires org.centralpath.core;
    requires org.centralpath.simplex;

    exports org.centralpath.exact;
}

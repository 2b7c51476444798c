/** Megiddo's basis identification and the simplex methods that finish it. */
module org.centralpath.crossover {
    requires org.centralpath.api;
    requires org.centralpath.kernels;

    exports org.centralpath.crossover to
            org.centralpath.sensitivity,
            org.centralpath.solver;
}

/** Scaling and the interior-point methods. */
module org.centralpath.ipm {
    requires org.centralpath.api;

    exports org.centralpath.ipm.classical to
            org.centralpath.solver;
    exports org.centralpath.ipm to
            org.centralpath.sensitivity,
            org.centralpath.solver;
}

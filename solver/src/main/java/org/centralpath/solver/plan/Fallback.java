package org.centralpath.solver.plan;

/** The name and the log line of everything that a solve may do when the chosen method and backend fail. */
enum Fallback {
    MORE_REGULARIZATION("the Newton systems are solved inaccurately; raising the regularisation"),
    STABLER_BACKEND("the Newton systems are still solved inaccurately; the backend changes its way of working"),
    HOMOGENEOUS("no more progress; changing to the homogeneous self-dual form"),
    SIMPLEX("the interior-point method has not reached a proof; going on with the simplex method"),
    REFINE_BASIS("the basis has no proof; refining it on the original model"),

    FINISH_BASIS("the basis has no proof; crossing over from it on the original model"),
    NO_PRESOLVE("no proof on the original model; solving it without presolve"),
    NO_WARM_START("The solve is cold"),
    COLD_START("the warm start is poor; starting afresh"),
    TINY_PIVOTS("the basis has no proof, but is not singular; refining it however small its pivots are"),
    KEEP_NOISE("the answer has no proof on the model as written; solving it again with its rounding noise"),
    CONFIRM_STATUS("the interior solution stalled near the tolerance; confirming by a basis that there is an optimum");

    final String announcement;

    Fallback(String announcement) {
        this.announcement = announcement;
    }
}

package org.centralpath.kernels.backend;

/** The form in which the Newton system is factorised. */
enum SystemForm {
    /** The columns are eliminated first, which leaves {@code A P^-1 A' + Q}. */
    NORMAL_EQUATIONS(CholeskyBackend.NAME),

    /**
     * The inequalities are eliminated first, which leaves {@code P + A' Q^-1 A}. This form alone is not backward
     * stable, so it has no backend of its own and is reported as a variant of the augmented system.
     */
    DUAL_NORMAL_EQUATIONS(LdlBackend.NAME),

    /** Nothing is eliminated first. */
    AUGMENTED(LdlBackend.NAME);

    private final String backendName;

    SystemForm(String backendName) {
        this.backendName = backendName;
    }

    /** The backend that the statistics name for this form. */
    String backendName() {
        return backendName;
    }
}

package org.centralpath;

/** The reductions of presolve. */
public enum PresolveRule {
    EMPTY_ROW(true),
    EMPTY_COLUMN(true),
    FIXED_COLUMN(true),
    SINGLETON_ROW(true),
    REDUNDANT_ROW(true),
    FORCING_ROW(true),
    IMPLIED_BOUND(true),
    FREE_COLUMN_SINGLETON(true),
    DOMINATED_COLUMN(true),
    WEAKLY_DOMINATED_COLUMN(false),
    IMPLIED_EQUATION(true),
    DUAL_FIXING(false),
    DOUBLETON_EQUATION(false),
    FREE_COLUMN_SUBSTITUTION(true),
    SLACK_COLUMN(false),
    PARALLEL_ROWS(false),
    PARALLEL_COLUMNS(false),
    SPARSIFY(true),
    DEPENDENT_EQUATIONS(true),
    /** Splits dense columns into shorter, linked pieces. Off unless asked for. */
    SPLIT_DENSE_COLUMNS(true);

    private final boolean keepsStrictComplementarity;

    PresolveRule(boolean keepsStrictComplementarity) {
        this.keepsStrictComplementarity = keepsStrictComplementarity;
    }

    /** Whether the rule stays on when the solver is asked for a strictly complementary solution. */
    public boolean keepsStrictComplementarity() {
        return keepsStrictComplementarity;
    }
}

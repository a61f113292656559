/* The codes of findings, which a <justification> names. */
#pragma once

typedef enum {
    FINDING_CMC_UNDERSTATED,
    FINDING_NO_BUDGET,
    FINDING_RANGE_OVERLAP,
    FINDING_CERTIFICATE_EXPIRED,
    FINDING_ACCEPTED_MODIFIED,
    FINDING_STATED_MISMATCH,
    FINDING_CMC_DIGITS,
    FINDING_NO_REPEATABILITY,
    FINDING_COVERAGE_DOUBTFUL,
    FINDING_NONLINEAR,
    FINDING_CMC_LOWERED,
    FINDING_CMC_RAISED,
    FINDING_RANGE_CHANGED,
    FINDING_SCOPE_ADDED,
    FINDING_SCOPE_REMOVED,
    FINDING_BUDGET_JUMP,
    FINDING_SOURCE_REMOVED,
    FINDING_SOURCE_ADDED,
    FINDING_CMC_LOOSE,
    FINDING_CODE_COUNT
} FindingCode;

/* By FindingCode; the list ends with NULL. */
extern const char *const FINDING_CODES[FINDING_CODE_COUNT + 1];

/* Takes a name in any case. FINDING_CODE_COUNT when it is none. */
FindingCode finding_code_from(const char *name);

#include "budget/finding_code.h"

#include <glib.h>

const char *const FINDING_CODES[FINDING_CODE_COUNT + 1] = {
    [FINDING_CMC_UNDERSTATED] = "cmc-understated",
    [FINDING_NO_BUDGET] = "no-budget",
    [FINDING_RANGE_OVERLAP] = "range-overlap",
    [FINDING_CERTIFICATE_EXPIRED] = "certificate-expired",
    [FINDING_ACCEPTED_MODIFIED] = "accepted-modified",
    [FINDING_STATED_MISMATCH] = "stated-mismatch",
    [FINDING_CMC_DIGITS] = "cmc-digits",
    [FINDING_NO_REPEATABILITY] = "no-repeatability",
    [FINDING_COVERAGE_DOUBTFUL] = "coverage-doubtful",
    [FINDING_NONLINEAR] = "nonlinear",
    [FINDING_CMC_LOWERED] = "cmc-lowered",
    [FINDING_CMC_RAISED] = "cmc-raised",
    [FINDING_RANGE_CHANGED] = "range-changed",
    [FINDING_SCOPE_ADDED] = "scope-added",
    [FINDING_SCOPE_REMOVED] = "scope-removed",
    [FINDING_BUDGET_JUMP] = "budget-jump",
    [FINDING_SOURCE_REMOVED] = "source-removed",
    [FINDING_SOURCE_ADDED] = "source-added",
    [FINDING_CMC_LOOSE] = "cmc-loose",
};

FindingCode finding_code_from(const char *name)
{
    FindingCode code = 0;
    while (code < FINDING_CODE_COUNT && g_ascii_strcasecmp(name, FINDING_CODES[code]) != 0)
        code++;
    return code;
}

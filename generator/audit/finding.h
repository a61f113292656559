/* What the rules find. */
#pragma once

#include "base/diagnostics.h"
#include "budget/budget.h"

typedef struct {
    const char *code;
    Severity severity;
    const Budget *budget; /* last year's, for a row that is gone */
    Location where;
    const char *message;       /* plain text in the catalogue's language: what is wrong, and what to do */
    const char *justification; /* NULL when it has none */
    bool between_years;        /* it comes from the comparison with an earlier year */
} Finding;

typedef struct {
    const Finding *items;
    size_t count;
} Findings;

/* How many of this severity have no justification. */
size_t findings_open(Findings findings, Severity severity);

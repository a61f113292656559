/* A row of a budget's table as the source that it will be. */
#pragma once

#include "import/entry.h"

/* What all the rows of a budget are read against. */
typedef struct {
    const Job *job;
    const Unit *unit; /* the measurand's */
    double x;         /* the range's upper end, where figures are compared; else 1 */
} Frame;

typedef enum {
    TERM_SOURCE,
    TERM_SUBTOTAL, /* of the `member_count` terms that follow it */
    TERM_TOTAL,    /* of all the others, though it has no label */
} TermKind;

/* Texts are attributes' values, and NULL where the attribute is left out. */
typedef struct {
    Entry entry;
    TermKind kind;
    size_t member_count;

    const char *size_name, *size; /* "half-width", "0,05" */
    const char *k, *distribution, *beta, *sensitivity, *dof;
    const Unit *unit;
    bool is_contribution; /* the row gives nothing else */

    double u;            /* in `unit` */
    double contribution; /* in the measurand's unit, as the sheet has it; NaN when that cannot be told */
} Term;

/* These two check the row's figures against each other. They warn of what they guess, and give false after
 * an error. The first fills all up to `u`, but for `sensitivity`; the second, the rest. */
bool term_read_size(const Frame *frame, Term *term);
bool term_read_sensitivity(const Frame *frame, Term *term);

/* Marks the terms that only add up others. */
void terms_find_sums(const Frame *frame, Term *terms, size_t count);

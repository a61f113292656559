/* The correlations of a tape's budgets, as sets of linked variates. Private to this stage. */
#pragma once

#include "gum/expansion.h"

typedef struct {
    const CorrelatedSet *sets;
    size_t set_count;
    bool worst_case; /* an unknown coefficient was taken as ±1 */
} Correlations;

/* `slopes` are those of the result, whose signs choose the worst case. Marks the variates that it links. The
 * arena owns the sets. With `check`, an impossible matrix is an error. False after an error. */
bool correlations_build(Arena *arena, Expansion *expansion, const double *slopes, bool check,
                        Correlations *correlations);

/* aᵀ·R·b over the variates of one set, for vectors over all the variates. */
double set_covariance(const CorrelatedSet *set, const double *a, const double *b);

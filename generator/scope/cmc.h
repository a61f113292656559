/* A calibration and measurement capability: a function over a budget's ranges, exactly as it is printed. */
#pragma once

#include "budget/budget.h"

typedef struct {
    const Budget *budget; /* gives the ranges */
    CmcForm form;
    const Unit *unit;
    /* constant: a; relative: b·|x|; linear: a + b·|x|; quadrature: Q[a; b·x]; interval: from a to b.
     * `a` is in `unit`, and `b` in `unit` per unit of x (in `unit` for an interval). NaN where unused. */
    double a, b;
    const Expression **terms; /* as in CmcRequest, whether declared or derived */
    size_t term_count;
    double reading; /* stands for x in a budget with no range */
    bool derived, excludes_device;
} Cmc;

/* The CMC that a budget declares. The arena owns it; NULL after an error. */
const Cmc *cmc_declared(Arena *arena, const Budget *budget, Diagnostics *diagnostics);

/* Its value at a point of its ranges, in the measurand's unit. */
double cmc_at(const Cmc *cmc, const Point *point);

/* The values that a budget covers. */
#pragma once

#include "base/diagnostics.h"
#include "base/limits.h"
#include "quantity/unit.h"

typedef struct {
    double low, high; /* equal for a single point */
    bool low_open, high_open;
} Span;

typedef struct {
    const char *variable;
    const Unit *unit;
    Span span;
    bool low_implied;    /* written with no lower bound: from zero, printed as "up to" */
    const double *steps; /* the bounds between its cells, rising; each belongs to the cell below it */
    size_t step_count;
    Location where;
} Range;

/* A value for each of a budget's ranges, in that range's unit. */
typedef struct {
    double x[MAX_RANGES];
} Point;

static inline bool span_is_point(Span span)
{
    return span.low == span.high;
}

/* These three allow for the noise that a change of unit leaves in a bound. */
bool span_contains(Span span, double value);
bool span_equal(Span a, Span b);
/* False when the two share no value. */
bool span_intersect(Span a, Span b, Span *common);

Span span_convert(Span span, const Unit *from, const Unit *to);
/* The value of least magnitude. */
double span_nearest_zero(Span span);

static inline size_t range_cell_count(const Range *range)
{
    return range->step_count + 1;
}
Span range_cell(const Range *range, size_t index);
size_t range_cell_index(const Range *range, double value);

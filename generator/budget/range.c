#include "budget/range.h"

#include <math.h>

static bool same_bound(double a, double b)
{
    return fabs(a - b) <= 1e-13 * fmax(fabs(a), fabs(b));
}

bool span_contains(Span span, double value)
{
    if (same_bound(value, span.low))
        return !span.low_open;
    if (same_bound(value, span.high))
        return !span.high_open;
    return value > span.low && value < span.high;
}

bool span_equal(Span a, Span b)
{
    return same_bound(a.low, b.low) && same_bound(a.high, b.high) && a.low_open == b.low_open &&
           a.high_open == b.high_open;
}

bool span_intersect(Span a, Span b, Span *common)
{
    Span both = {fmax(a.low, b.low), fmin(a.high, b.high), false, false};
    both.low_open = !span_contains(a, both.low) || !span_contains(b, both.low);
    both.high_open = !span_contains(a, both.high) || !span_contains(b, both.high);
    if (same_bound(both.low, both.high))
        both.high = both.low;
    *common = both;
    return span_is_point(both) ? !both.low_open : both.low < both.high;
}

Span span_convert(Span span, const Unit *from, const Unit *to)
{
    span.low = unit_convert_point(span.low, from, to);
    span.high = unit_convert_point(span.high, from, to);
    return span;
}

double span_nearest_zero(Span span)
{
    return fmin(fmax(0, span.low), span.high);
}

Span range_cell(const Range *range, size_t index)
{
    Span cell = range->span;
    if (index > 0) {
        cell.low = range->steps[index - 1];
        cell.low_open = true;
    }
    if (index < range->step_count) {
        cell.high = range->steps[index];
        cell.high_open = false;
    }
    return cell;
}

size_t range_cell_index(const Range *range, double value)
{
    size_t index = 0;
    while (index < range->step_count && value > range->steps[index] &&
           !same_bound(value, range->steps[index]))
        index++;
    return index;
}

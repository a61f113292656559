#include "gum/simulation/summary.h"

#include "base/parallel.h"
#include "gum/simulation/selection.h"

#include <float.h>
#include <math.h>

enum {
    /* The histogram shows at least all but one in this many trials, on each side. */
    BULK_TAIL_DIVISOR = 40,
    /* Sums are taken over fixed shares and then added in order, whatever the number of threads. */
    SHARES = 64,
};

/* The interval from the value of rank `first`, counted from 0, to the one `covered` ranks above it. */
static Interval interval_from(const double *sorted, size_t first, size_t covered)
{
    return (Interval){sorted[first], sorted[first + covered]};
}

static double width(Interval interval)
{
    return interval.high - interval.low;
}

static Interval shifted(Interval interval, double offset)
{
    return (Interval){interval.low + offset, interval.high + offset};
}

static Interval hull(Interval a, Interval b)
{
    return (Interval){fmin(a.low, b.low), fmax(a.high, b.high)};
}

static Interval shortest_interval(const double *sorted, size_t count, size_t covered)
{
    Interval shortest = interval_from(sorted, 0, covered);
    for (size_t first = 1; first + covered < count; first++) {
        const Interval candidate = interval_from(sorted, first, covered);
        if (width(candidate) < width(shortest))
            shortest = candidate;
    }
    return shortest;
}

/* Twice as wide as the core, where there are trials: a heavy tail's extremes would squeeze all the rest into
 * one bin. */
static Interval histogram_span(Interval core, Interval extremes)
{
    const double margin = width(core) / 2;
    if (margin == 0)
        return extremes;
    return (Interval){fmax(core.low - margin, extremes.low), fmin(core.high + margin, extremes.high)};
}

typedef struct {
    double sum, sum_of_squares;
    size_t bins[HISTOGRAM_BINS];
} Tally;

/* One pass for the moments and the histogram. Values are multiplied by `scale`, a power of two, so that
 * their squares stay in range, and taken from `centre`, which is near the mean, so that nothing cancels. */
typedef struct {
    const double *values;
    size_t count;
    double scale, centre;
    Interval span;
    Tally shares[SHARES];
} Census;

static void tally_task(size_t share, void *context)
{
    Census *census = context;
    const double *end = census->values + census->count * (share + 1) / SHARES;
    const Interval span = census->span;
    const double bins_per_unit = HISTOGRAM_BINS / width(span);
    const bool has_bins = isnormal(bins_per_unit);
    Tally tally = {0};
    for (const double *value = census->values + census->count * share / SHARES; value < end; value++) {
        const double distance = *value * census->scale - census->centre;
        tally.sum += distance;
        tally.sum_of_squares += distance * distance;
        if (has_bins && *value >= span.low && *value <= span.high) {
            const int bin = (int)((*value - span.low) * bins_per_unit);
            tally.bins[MIN(bin, HISTOGRAM_BINS - 1)]++;
        }
    }
    census->shares[share] = tally;
}

static Tally take_census(Census *census)
{
    parallel_for(SHARES, tally_task, census);
    Tally total = {0};
    for (size_t share = 0; share < SHARES; share++) {
        total.sum += census->shares[share].sum;
        total.sum_of_squares += census->shares[share].sum_of_squares;
        for (size_t bin = 0; bin < HISTOGRAM_BINS; bin++)
            total.bins[bin] += census->shares[share].bins[bin];
    }
    return total;
}

static double scale_for(Interval extremes)
{
    return ldexp(1, -ilogb(fmax(fmax(-extremes.low, extremes.high), DBL_MIN)));
}

/* Sets the mean, u and the histogram of values whose tails are sorted. */
static void describe(const double *values, size_t count, Interval core, double offset, Simulation *simulation)
{
    const Interval extremes = {values[0], values[count - 1]};
    const double scale = scale_for(extremes);
    Census census = {.values = values,
                     .count = count,
                     .scale = scale,
                     .centre = (core.low * scale + core.high * scale) / 2,
                     .span = histogram_span(core, extremes)};
    const Tally total = take_census(&census);

    const double n = (double)count;
    simulation->mean = offset + (census.centre + total.sum / n) / scale;
    simulation->u = sqrt(fmax(total.sum_of_squares - total.sum * total.sum / n, 0) / (n - 1)) / scale;
    simulation->histogram_span = shifted(census.span, offset);
    for (size_t bin = 0; bin < HISTOGRAM_BINS; bin++) {
        const double fraction = (double)total.bins[bin] / n;
        simulation->density[bin] = fraction > 0 ? fraction * HISTOGRAM_BINS / width(census.span) : 0;
    }
}

bool summarise_trials(double *deviations, size_t count, double offset, double probability,
                      Simulation *simulation)
{
    /* JCGM 101's q. Every interval of q ranks starts in the first count − q values and ends in the last. */
    const size_t covered = (size_t)(probability * (double)count + 0.5);
    if (covered == 0 || covered >= count)
        return false;
    const size_t bulk_tail = count / BULK_TAIL_DIVISOR;
    sort_tails(deviations, count, MAX(count - covered, bulk_tail + 1));

    const Interval symmetric = interval_from(deviations, (count - covered - 1) / 2, covered);
    const Interval shortest = shortest_interval(deviations, count, covered);
    const Interval bulk = {deviations[bulk_tail], deviations[count - 1 - bulk_tail]};
    simulation->symmetric = shifted(symmetric, offset);
    simulation->shortest = shifted(shortest, offset);
    describe(deviations, count, hull(bulk, hull(symmetric, shortest)), offset, simulation);
    return true;
}

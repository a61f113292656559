#include "gum/simulation/summary.h"

#include "gum/simulation/selection.h"

#include <math.h>

/* The histogram leaves out at most this fraction of the trials on each side. */
#define BULK_TAIL 0.025

static double width(Interval interval)
{
    return interval.high - interval.low;
}

/* Adding 0 makes −0 and 0 one value, so that their order among the trials does not show. */
static Interval shifted(Interval interval, double offset)
{
    return (Interval){interval.low + offset + 0.0, interval.high + offset + 0.0};
}

static Interval hull(Interval a, Interval b)
{
    return (Interval){fmin(a.low, b.low), fmax(a.high, b.high)};
}

/* The interval that leaves out so many trials below it and above it, once the tails are sorted. */
static Interval leaving_out(const Sifted *sifted, size_t below, size_t above)
{
    return (Interval){sifted->kept[below], sifted->kept[sifted->kept_count - 1 - above]};
}

static Interval shortest_interval(const Sifted *sifted, size_t outside)
{
    Interval shortest = leaving_out(sifted, 0, outside);
    for (size_t below = 1; below <= outside; below++) {
        const Interval candidate = leaving_out(sifted, below, outside - below);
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

static int bin_at(double position)
{
    return (int)MIN(position, HISTOGRAM_BINS - 1);
}

/* The sieve's inner bins are much narrower than the histogram's. One that straddles two is shared out. */
static void count_middle(const Sifted *sifted, Interval span, double *counts)
{
    const double start = (sifted->span.low - span.low) / width(span) * HISTOGRAM_BINS;
    const double step = width(sifted->span) / width(span) * HISTOGRAM_BINS / SIEVE_BINS;
    for (int i = 1; i < SIEVE_BINS - 1; i++) {
        if (sifted->bins[i] == 0)
            continue;
        const double left = fmax(start + i * step, 0);
        const int bin = bin_at(left);
        const double share = fmin((bin + 1 - left) / step, 1);
        counts[bin] += share * (double)sifted->bins[i];
        counts[bin_at(bin + 1)] += (1 - share) * (double)sifted->bins[i];
    }
}

static void fill_density(const Sifted *sifted, Interval span, double *density)
{
    const double bins_per_unit = HISTOGRAM_BINS / width(span);
    if (!isnormal(bins_per_unit))
        return;
    double counts[HISTOGRAM_BINS] = {0};
    count_middle(sifted, span, counts);
    for (size_t i = 0; i < sifted->kept_count; i++)
        if (sifted->kept[i] >= span.low && sifted->kept[i] <= span.high)
            counts[bin_at((sifted->kept[i] - span.low) * bins_per_unit)]++;
    for (int bin = 0; bin < HISTOGRAM_BINS; bin++)
        density[bin] = counts[bin] / (double)sifted->count * bins_per_unit;
}

bool summarise_trials(const Trials *trials, double probability, Simulation *simulation)
{
    g_auto(Sifted) sifted = {0};
    *simulation = (Simulation){.trials = trials->count};
    simulation->out_of_memory = !sift_trials(trials, fmax(1 - probability, BULK_TAIL), &sifted);
    if (simulation->out_of_memory)
        return false;
    simulation->non_finite = trials->count - sifted.count;

    /* An interval runs from one rank to the rank q above it, and so holds q + 1 trials. */
    const size_t q = (size_t)(probability * (double)sifted.count + 0.5);
    if (q == 0 || q >= sifted.count)
        return false;
    const size_t outside = sifted.count - q - 1;
    const size_t bulk_tail = (size_t)(BULK_TAIL * (double)sifted.count);
    sort_tails(sifted.kept, sifted.kept_count, MAX(outside, bulk_tail) + 1);

    const Interval symmetric = leaving_out(&sifted, outside / 2, outside - outside / 2);
    const Interval shortest = shortest_interval(&sifted, outside);
    const Interval core = hull(leaving_out(&sifted, bulk_tail, bulk_tail), hull(symmetric, shortest));
    const Interval span = histogram_span(core, leaving_out(&sifted, 0, 0));
    simulation->mean = trials->offset + sifted.mean;
    simulation->u = sifted.u;
    simulation->symmetric = shifted(symmetric, trials->offset);
    simulation->shortest = shifted(shortest, trials->offset);
    simulation->histogram_span = shifted(span, trials->offset);
    fill_density(&sifted, span, simulation->density);
    return true;
}

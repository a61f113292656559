#include "gum/simulation/sieve.h"

#include "base/parallel.h"
#include "base/progress.h"
#include "gum/simulation/selection.h"

#include <math.h>
#include <stdatomic.h>

enum {
    LAST_BIN = SIEVE_BINS - 1,
    /* The pilot's margin, in standard errors. Should it fall short, the pass is repeated keeping every trial.
     */
    PILOT_MARGIN = 6,
};

/* A deviation is measured as deviation × scale − origin. The scale, a power of two, keeps squares in range,
 * and the origin is within a few u of the mean, so that the variance does not cancel. */
typedef struct {
    double scale, origin;
    double bins_per_unit; /* 0 puts every trial in the first bin */
} Ruler;

typedef struct {
    double sum, sum_of_squares;
} Sums;

typedef struct {
    const Trials *trials;
    Ruler ruler;
    Sifted *sifted;
    GMutex bins_lock;
    Sums *sums; /* of each batch, to be added in order */
    atomic_size_t done, kept_count;
    atomic_bool out_of_memory;
} Pass;

static size_t batch_count(const Trials *trials)
{
    return (trials->count + BATCH_SIZE - 1) / BATCH_SIZE;
}

static size_t batch_size(const Trials *trials, size_t batch)
{
    return MIN(trials->count - batch * BATCH_SIZE, BATCH_SIZE);
}

/* Returns how many of the batch's trials are finite, having moved those to the front. */
static size_t produce_finite(Pass *pass, size_t batch, double *deviations)
{
    const Trials trials = *pass->trials;
    const size_t size = batch_size(&trials, batch);
    if (pass->out_of_memory || !trials.produce(trials.context, batch, size, deviations)) {
        pass->out_of_memory = true;
        return 0;
    }
    size_t count = 0;
    for (size_t i = 0; i < size; i++)
        if (isfinite(trials.offset + deviations[i]))
            deviations[count++] = deviations[i];
    return count;
}

static void run_pilot(Pass *pass, double tail_fraction)
{
    double deviations[BATCH_SIZE];
    const size_t count = produce_finite(pass, 0, deviations);
    pass->ruler = (Ruler){.scale = 1};
    if (count == 0)
        return;
    const double expected = tail_fraction * (double)count;
    const size_t rank = MIN((size_t)(expected + PILOT_MARGIN * (sqrt(expected) + 1)), (count - 1) / 2);
    sort_tails(deviations, count, rank + 1);

    const Interval span = {deviations[rank], deviations[count - 1 - rank]};
    const double largest = fmax(-deviations[0], deviations[count - 1]);
    const double scale = isnormal(largest) ? ldexp(1, -ilogb(largest)) : 1;
    const double bins_per_unit = SIEVE_BINS / (span.high * scale - span.low * scale);
    const bool tails_meet = rank == (count - 1) / 2 || isinf(bins_per_unit);
    pass->ruler = (Ruler){scale, span.low * scale, tails_meet ? 0 : bins_per_unit};
    pass->sifted->span = span;
}

static int bin_at(double position)
{
    const double not_below = position > 0 ? position : 0;
    return (int)(not_below < LAST_BIN ? not_below : LAST_BIN);
}

static void sift_batch(size_t batch, void *context)
{
    Pass *pass = context;
    double deviations[BATCH_SIZE];
    const size_t count = produce_finite(pass, batch, deviations);
    const Ruler ruler = pass->ruler;
    Sums sums = {0};
    uint32_t bins[SIEVE_BINS] = {0};
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        const double distance = deviations[i] * ruler.scale - ruler.origin;
        const int bin = bin_at(distance * ruler.bins_per_unit);
        sums.sum += distance;
        sums.sum_of_squares += distance * distance;
        bins[bin]++;
        deviations[kept] = deviations[i];
        kept += bin == 0 || bin == LAST_BIN ? 1 : 0;
    }

    pass->sums[batch] = sums;
    memcpy(pass->sifted->kept + atomic_fetch_add(&pass->kept_count, kept), deviations, kept * sizeof(double));
    g_mutex_lock(&pass->bins_lock);
    for (size_t bin = 0; bin < SIEVE_BINS; bin++)
        pass->sifted->bins[bin] += bins[bin];
    g_mutex_unlock(&pass->bins_lock);
    const size_t size = batch_size(pass->trials, batch);
    progress_report("Monte Carlo", atomic_fetch_add(&pass->done, size) + size, pass->trials->count);
}

static void set_moments(const Pass *pass, Sifted *sifted)
{
    Sums total = {0};
    for (size_t batch = 0; batch < batch_count(pass->trials); batch++) {
        total.sum += pass->sums[batch].sum;
        total.sum_of_squares += pass->sums[batch].sum_of_squares;
    }
    const double n = (double)sifted->count;
    const double mean = total.sum / n;
    sifted->mean = (pass->ruler.origin + mean) / pass->ruler.scale;
    sifted->u = sqrt(fabs(total.sum_of_squares - total.sum * mean) / (n - 1)) / pass->ruler.scale;
}

static void run_pass(Pass *pass)
{
    Sifted *sifted = pass->sifted;
    memset(sifted->bins, 0, sizeof sifted->bins);
    pass->done = 0;
    pass->kept_count = 0;
    parallel_for(batch_count(pass->trials), sift_batch, pass);
    sifted->kept_count = pass->kept_count;
    sifted->count = 0;
    for (size_t bin = 0; bin < SIEVE_BINS; bin++)
        sifted->count += sifted->bins[bin];
    set_moments(pass, sifted);
}

static bool has_both_tails(const Sifted *sifted, double tail_fraction)
{
    const size_t shorter = MIN(sifted->bins[0], sifted->bins[LAST_BIN]);
    return sifted->kept_count == sifted->count ||
           (double)shorter >= tail_fraction * (double)sifted->count + 2;
}

bool sift_trials(const Trials *trials, double tail_fraction, Sifted *sifted)
{
    /* There is room for every trial, but only the pages that get written take memory. */
    *sifted = (Sifted){.kept = g_try_new(double, trials->count)};
    g_autofree Sums *sums = sifted->kept ? g_try_new(Sums, batch_count(trials)) : NULL;
    if (!sums)
        return trials->count == 0;

    Pass pass = {.trials = trials, .sifted = sifted, .sums = sums};
    g_mutex_init(&pass.bins_lock);
    run_pilot(&pass, tail_fraction);
    run_pass(&pass);
    if (!has_both_tails(sifted, tail_fraction)) {
        pass.ruler.bins_per_unit = 0;
        run_pass(&pass);
    }
    g_mutex_clear(&pass.bins_lock);
    return !pass.out_of_memory;
}

void sifted_clear(Sifted *sifted)
{
    g_clear_pointer(&sifted->kept, g_free);
}

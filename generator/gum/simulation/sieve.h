/* One pass over the trials that keeps only their tails. The intervals need nothing else exactly, and storing
 * every trial would take longer than running it. A pilot batch shows where the tails begin. */
#pragma once

#include "gum/monte_carlo.h"

enum { BATCH_SIZE = 1 << 14, SIEVE_BINS = 512 };

/* Trials in batches of BATCH_SIZE, the last one shorter. A trial's value is `offset` plus its deviation. */
typedef struct {
    size_t count;
    double offset;
    /* Called from any thread; gives the same deviations each time. Returns false when memory is short. */
    bool (*produce)(const void *context, size_t batch, size_t count, double *deviations);
    const void *context;
} Trials;

/* Of the deviations of the finite trials. */
typedef struct {
    size_t count;
    double mean, u;
    double *kept; /* the lowest and the highest, in no order */
    size_t kept_count;
    /* The others, counted in equal bins across `span`. The two outer bins count the kept ones instead. */
    Interval span;
    size_t bins[SIEVE_BINS];
} Sifted;

/* Keeps at least `tail_fraction` of the finite trials, and two more, at each end. Only the order of `kept`
 * depends on the threads. Returns false when memory is short. The caller clears `sifted` in any case. */
bool sift_trials(const Trials *trials, double tail_fraction, Sifted *sifted);
void sifted_clear(Sifted *sifted);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Sifted, sifted_clear)

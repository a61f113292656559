/* The propagation of distributions of JCGM 101. */
#pragma once

#include "gum/tape.h"

enum { HISTOGRAM_BINS = 60 };

typedef struct {
    double low, high;
} Interval;

typedef struct {
    size_t trials;
    uint64_t seed;
    size_t non_finite; /* trials with no result; the figures below are those of the others */
    bool out_of_memory;
    double mean, u;
    Interval symmetric, shortest;
    Interval histogram_span;        /* holds the bulk of the trials, and both intervals */
    double density[HISTOGRAM_BINS]; /* per unit of the measurand; all zero when no trial differs */
} Simulation;

/* One seed gives the same result on any number of threads and on any processor, but for the last bit of the
 * C library's functions in a model. `probability` is a fraction. Returns false, with only the counts and
 * `out_of_memory` set, when memory is short or too few trials are finite to give an interval. */
bool monte_carlo_run(const Tape *tape, size_t trials, uint64_t seed, double probability,
                     Simulation *simulation);

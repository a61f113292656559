/* From the trials' values to the figures of a simulation (JCGM 101, 7.6 and 7.7). */
#pragma once

#include "gum/simulation/sieve.h"

/* Sets everything but the seed, and returns as `monte_carlo_run` does. */
bool summarise_trials(const Trials *trials, double probability, Simulation *simulation);

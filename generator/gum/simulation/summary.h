/* From the trials' values to the figures of a simulation (JCGM 101, 7.6 and 7.7). */
#pragma once

#include "gum/monte_carlo.h"

/* Sets the mean, u, the intervals and the histogram of the values `offset` + `deviations`, which are finite
 * and get rearranged. Returns false, and sets nothing, when they are too few for an interval. */
bool summarise_trials(double *deviations, size_t count, double offset, double probability,
                      Simulation *simulation);

/* Automatic differentiation of a tape, in reverse mode. Private to this stage. */
#pragma once

#include "gum/expansion.h"

/* Sets `slopes[i]` to the derivative of step `output` by step i, for every step of the tape. */
void derivatives_first(const Expansion *expansion, uint32_t output, double *slopes);

/* The last step that feeds `output` and has no finite derivative, given those `slopes`. */
uint32_t derivatives_find_singularity(const Expansion *expansion, uint32_t output, const double *slopes);

/* How the gradient of `output` bends along a `direction` among the variates: for each variate i, `second`
 * receives ∂²f/∂zᵢ∂d and `third` ∂³f/∂zᵢ∂d². */
void derivatives_along(const Expansion *expansion, uint32_t output, const double *direction, double *second,
                       double *third);

/* Order statistics without a full sort. */
#pragma once

#include <stddef.h>

/* Rearranges the values, all finite, so that the first `tail` and the last `tail` are those of the
 * sorted array. Works in place, on all cores. */
void sort_tails(double *values, size_t count, size_t tail);

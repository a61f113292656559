/* Correlation matrices: size × size, symmetric, row by row. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Fills `factor` (size × size; may be NULL) with F such that F·Fᵀ is the matrix, which may be singular.
 * Returns false when it is not positive semi-definite; F then leaves its negative part out. */
bool matrix_factor(const double *matrix, size_t size, double *factor);

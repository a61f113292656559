/* The two rounded coefficients that cover a set of values most closely. Private to this stage. */
#pragma once

#include "base/decimal.h"

#include <stddef.h>

/* The curve gives a·weight_a + b·weight_b here, or the two in quadrature, and must reach `needed`. */
typedef struct {
    double weight_a, weight_b;
    double needed;
} Demand;

typedef struct {
    Decimal a, b;
} Coefficients;

double fit_value(Coefficients coefficients, const Demand *demand, bool in_quadrature);

/* Of all the pairs with `digits` digits that meet every demand, the one whose greatest ratio to a demand is
 * least. A coefficient whose weights are all zero is zero. False when no pair meets them. */
bool fit_cover(const Demand *demands, size_t count, bool in_quadrature, int digits,
               Coefficients *coefficients);

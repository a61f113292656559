/* The law of propagation of uncertainty over a tape. Private to this stage. */
#pragma once

#include "gum/correlation.h"

typedef struct {
    double variance; /* to first order */
    double dof;
    bool pooled_dof;
} Spread;

/* Fills `gradient`, by variate, from the `slopes` of every step. */
void propagation_gradient(const Expansion *expansion, const double *slopes, double *gradient);

/* GUM 5.2.2, with Welch-Satterthwaite. */
Spread propagation_first_order(const Expansion *expansion, const Correlations *correlations,
                               const double *gradient);

/* What the note to GUM 5.1.2 adds to the variance of a step, extended to correlated variates. */
double propagation_higher_order(const Expansion *expansion, const Correlations *correlations, uint32_t output,
                                const double *gradient);

/* The least degrees of freedom of the variates in use. */
double propagation_least_dof(const Expansion *expansion);

/* The sources whose shape decides that of the result, if any. `probability` is in per cent. */
Dominance propagation_dominance(const Expansion *expansion, const double *gradient, double variance,
                                double probability);

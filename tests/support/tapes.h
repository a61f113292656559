/* Tapes written by hand, for testing Monte Carlo without a budget. Functions return the step that they add.
 */
#pragma once

#include "gum/tape.h"

typedef struct TapeDraft TapeDraft;

TapeDraft *draft_new(void);
void draft_free(TapeDraft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TapeDraft, draft_free)

#define NORMAL ((Variate){.distribution = DISTRIBUTION_NORMAL})
#define RECTANGULAR ((Variate){.distribution = DISTRIBUTION_RECTANGULAR})
#define TRIANGULAR ((Variate){.distribution = DISTRIBUTION_TRIANGULAR})
#define ARCSINE ((Variate){.distribution = DISTRIBUTION_ARCSINE})
#define TRAPEZOIDAL(ratio) ((Variate){.distribution = DISTRIBUTION_TRAPEZOIDAL, .beta = (ratio)})
#define STUDENT(degrees) ((Variate){.is_student = true, .dof = (degrees)})

uint32_t draft_constant(TapeDraft *draft, double value);
/* value + u × a new variate. */
uint32_t draft_input(TapeDraft *draft, double value, double u, Variate variate);
uint32_t draft_unary(TapeDraft *draft, Operation operation, uint32_t operand);
uint32_t draft_binary(TapeDraft *draft, Operation operation, uint32_t left, uint32_t right);
/* Makes one set of all the variates so far. It keeps the pointer `matrix`. */
void draft_correlate(TapeDraft *draft, const double *matrix, double student_dof);

/* Valid until the draft changes. */
const Tape *draft_tape(TapeDraft *draft, uint32_t output);

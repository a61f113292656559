/* Deriving a CMC from its budget. */
#pragma once

#include "scope/cmc.h"
#include "scope/survey.h"

/* The CMC of the form that the budget asks for which, with its coefficients rounded as printed, covers U over
 * all its ranges most closely. The arena owns it; NULL after an error. */
const Cmc *cmc_derive(Arena *arena, const Budget *budget, Survey *survey, Diagnostics *diagnostics);

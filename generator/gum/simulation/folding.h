/* The first stage of compiling: constants are folded, and correlated variates built from independent ones. */
#pragma once

#include "gum/simulation/program.h"

/* A program in which instruction n writes slot n, the first being a placeholder for ZERO_SLOT. Some
 * instructions may not reach the output. The caller clears it. */
Program fold_tape(const Tape *tape);

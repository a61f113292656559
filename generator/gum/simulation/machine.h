/* Running a compiled program. */
#pragma once

#include "gum/simulation/program.h"
#include "gum/simulation/random.h"

/* Writes the output of `count` trials, less the program's output offset. A trial in which any operation has
 * no value gives NaN. Returns false when memory is short. */
bool machine_run(InstructionSet instructions, const Program *program, Random *random, size_t count,
                 double *deviations);

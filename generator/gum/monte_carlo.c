#include "gum/monte_carlo.h"

#include "gum/simulation/machine.h"
#include "gum/simulation/summary.h"

typedef struct {
    const Program *program;
    uint64_t seed;
} Experiment;

/* Each batch has a random stream of its own, so it does not matter which thread runs it. */
static bool run_batch(const void *context, size_t batch, size_t count, double *deviations)
{
    const Experiment *experiment = context;
    Random random;
    random_start(&random, experiment->seed, batch);
    return machine_run(best_instruction_set(), experiment->program, &random, count, deviations);
}

bool monte_carlo_run(const Tape *tape, size_t trials, uint64_t seed, double probability,
                     Simulation *simulation)
{
    g_auto(Program) program = program_compile(tape);
    const Experiment experiment = {&program, seed};
    const Trials all = {trials, program.output.offset, run_batch, &experiment};
    const bool has_interval = summarise_trials(&all, probability, simulation);
    simulation->seed = seed;
    return has_interval;
}

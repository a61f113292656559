#include "gum/monte_carlo.h"

#include "base/parallel.h"
#include "base/progress.h"
#include "gum/simulation/machine.h"
#include "gum/simulation/summary.h"

#include <math.h>
#include <stdatomic.h>

/* Each batch has a random stream of its own, so it does not matter which thread runs it. */
enum { BATCH_SIZE = 64 * BLOCK_SIZE };

typedef struct {
    const Program *program;
    uint64_t seed;
    size_t trials;
    double *deviations;
    atomic_size_t done, non_finite;
    atomic_bool out_of_memory;
} Job;

static size_t count_non_finite(const double *deviations, size_t count, double offset)
{
    size_t non_finite = 0;
    for (size_t i = 0; i < count; i++)
        non_finite += isfinite(offset + deviations[i]) ? 0 : 1;
    return non_finite;
}

static void drop_non_finite(double *deviations, size_t count, double offset)
{
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        deviations[kept] = deviations[i];
        kept += isfinite(offset + deviations[i]) ? 1 : 0;
    }
}

static void run_batch(size_t batch, void *context)
{
    Job *job = context;
    const size_t first = batch * BATCH_SIZE;
    const size_t count = MIN(job->trials - first, BATCH_SIZE);
    Random random;
    random_start(&random, job->seed, batch);
    if (!machine_run(best_instruction_set(), job->program, &random, count, job->deviations + first)) {
        job->out_of_memory = true;
        return;
    }
    job->non_finite += count_non_finite(job->deviations + first, count, job->program->output.offset);
    progress_report("Monte Carlo", job->done += count, job->trials);
}

bool monte_carlo_run(const Tape *tape, size_t trials, uint64_t seed, double probability,
                     Simulation *simulation)
{
    g_auto(Program) program = program_compile(tape);
    g_autofree double *deviations = g_try_new(double, trials);
    Job job = {.program = &program, .seed = seed, .trials = trials, .deviations = deviations};
    if (deviations)
        parallel_for((trials + BATCH_SIZE - 1) / BATCH_SIZE, run_batch, &job);
    else
        job.out_of_memory = trials > 0;

    *simulation = (Simulation){
        .trials = trials, .seed = seed, .non_finite = job.non_finite, .out_of_memory = job.out_of_memory};
    if (job.out_of_memory)
        return false;
    if (job.non_finite > 0)
        drop_non_finite(deviations, trials, program.output.offset);
    return summarise_trials(deviations, trials - job.non_finite, program.output.offset, probability,
                            simulation);
}

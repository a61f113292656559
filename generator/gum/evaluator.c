#include "gum/evaluator.h"

#include "gum/coverage.h"
#include "gum/derivatives.h"

#include <math.h>

Evaluator *evaluator_new(const Budget *budget, DeviceSources device, Diagnostics *diagnostics)
{
    Evaluator *evaluator = g_new0(Evaluator, 1);
    evaluator->budget = budget;
    evaluator->options = POLICY_SIMULATION;
    expansion_init(&evaluator->expansion, device, diagnostics);
    return evaluator;
}

void evaluator_free(Evaluator *evaluator)
{
    if (!evaluator)
        return;
    expansion_clear(&evaluator->expansion);
    arena_free(evaluator->correlation_memory);
    g_free(evaluator->slopes);
    g_free(evaluator->gradient);
    g_free(evaluator->sources);
    g_free(evaluator);
}

static bool fail(const Evaluator *evaluator, const char *message)
{
    const Budget *budget = evaluator->budget;
    return expansion_fail(&evaluator->expansion, evaluator->root,
                          budget->model ? budget->model->where : budget->where, "%s", message);
}

static bool report_singularity(const Evaluator *evaluator)
{
    const Expansion *expansion = &evaluator->expansion;
    const Origin *origin =
        &expansion
             ->origins[derivatives_find_singularity(expansion, evaluator->root->result, evaluator->slopes)];
    if (!origin->node)
        return fail(evaluator,
                    "the uncertainty is too large to be a finite number; check the sizes and their units");
    return expansion_fail(
        expansion, evaluator->root, origin->model->where,
        "\"%.*s\" has no finite derivative at the estimates, so no sensitivity coefficient; "
        "move the estimate, or rewrite the model",
        origin->node->end - origin->node->start, origin->model->text + origin->node->start);
}

static bool propagate(Evaluator *evaluator)
{
    Expansion *expansion = &evaluator->expansion;
    if (evaluator->capacity < expansion->step_count) {
        evaluator->capacity = expansion->step_capacity;
        evaluator->slopes = g_renew(double, evaluator->slopes, evaluator->capacity);
        evaluator->gradient = g_renew(double, evaluator->gradient, evaluator->capacity);
    }
    derivatives_first(expansion, evaluator->root->result, evaluator->slopes);
    propagation_gradient(expansion, evaluator->slopes, evaluator->gradient);
    if (expansion->has_correlations) {
        arena_free(evaluator->correlation_memory);
        evaluator->correlation_memory = arena_new();
        if (!correlations_build(evaluator->correlation_memory, expansion, evaluator->slopes,
                                !evaluator->has_run, &evaluator->correlations))
            return false;
    }
    evaluator->spread = propagation_first_order(expansion, &evaluator->correlations, evaluator->gradient);
    if (!isfinite(evaluator->spread.variance) || !isfinite(expansion->steps[evaluator->root->result].value))
        return report_singularity(evaluator);

    evaluator->higher_order = 0;
    if (expansion->order == 2)
        evaluator->higher_order = propagation_higher_order(expansion, &evaluator->correlations,
                                                           evaluator->root->result, evaluator->gradient);
    const double variance = evaluator->spread.variance + evaluator->higher_order;
    return (variance >= 0 && isfinite(variance)) ||
           fail(evaluator,
                "the higher-order terms give no usable variance; use order=\"1\" with k=\"monte-carlo\"");
}

bool evaluator_simulate(const Evaluator *evaluator, Simulation *simulation)
{
    const Expansion *expansion = &evaluator->expansion;
    const Policy *policy = &evaluator->budget->policy;
    const Tape tape = {.steps = expansion->steps,
                       .step_count = expansion->step_count,
                       .output = evaluator->root->result,
                       .variates = (const Variate *)(void *)expansion->variates->data,
                       .variate_count = expansion->variates->len,
                       .sets = evaluator->correlations.sets,
                       .set_count = evaluator->correlations.set_count};
    size_t trials = evaluator->options.trials ? evaluator->options.trials : policy->trials;
    trials = trials ? trials : DEFAULT_TRIALS;
    if (monte_carlo_run(&tape, trials, evaluator->options.seed, policy->probability / 100, simulation))
        return true;
    if (simulation->out_of_memory)
        return expansion_fail(expansion, evaluator->root, evaluator->budget->where,
                              "there is not enough memory for %zu Monte Carlo trials; ask for fewer", trials);
    return expansion_fail(
        expansion, evaluator->root, evaluator->budget->where,
        "%zu Monte Carlo trials, %zu of them not finite, give no interval at this probability; "
        "check the model and the number of trials",
        trials, simulation->non_finite);
}

static bool choose_by_shape(Evaluator *evaluator, Totals *totals)
{
    const Dominance dominance =
        propagation_dominance(&evaluator->expansion, evaluator->gradient, totals->u * totals->u,
                              evaluator->budget->policy.probability);
    if (dominance.count == 0 || dominance.sources[0]->distribution != DISTRIBUTION_RECTANGULAR)
        return false;
    evaluator->basis = dominance.count == 1 ? BASIS_RECTANGULAR : BASIS_TRAPEZOIDAL;
    totals->k = dominance.k;
    return true;
}

static bool expand(Evaluator *evaluator, Totals *totals)
{
    const Policy *policy = &evaluator->budget->policy;
    if (policy->coverage == COVERAGE_MONTE_CARLO) {
        const Simulation *simulation = &evaluator->simulation;
        if (!evaluator_simulate(evaluator, &evaluator->simulation))
            return false;
        evaluator->basis = BASIS_MONTE_CARLO;
        totals->expanded = (simulation->symmetric.high - simulation->symmetric.low) / 2;
        const double u = totals->u > 0 ? totals->u : simulation->u;
        totals->k = u > 0 ? totals->expanded / u : coverage_normal(policy->probability);
        return true;
    }
    if (policy->coverage == COVERAGE_FIXED) {
        evaluator->basis = BASIS_FIXED;
        totals->k = policy->k;
    } else if (policy->coverage != COVERAGE_DOMINANT || !choose_by_shape(evaluator, totals)) {
        const double dof = dof_truncated(totals->dof);
        const bool normal = isinf(dof) || dof > policy->normal_above;
        evaluator->basis = normal ? BASIS_NORMAL : BASIS_STUDENT;
        totals->k = coverage_student(policy->probability, normal ? INFINITY : dof);
    }
    totals->expanded = totals->k * totals->u;
    return isfinite(totals->expanded) ||
           fail(evaluator, "the expanded uncertainty is not a finite number; check k");
}

static bool run(Evaluator *evaluator, const Point *at, Totals *totals)
{
    evaluator->root = expansion_run(&evaluator->expansion, evaluator->budget, at);
    if (!evaluator->root || !propagate(evaluator))
        return false;
    const bool only_higher_order = evaluator->spread.variance == 0 && evaluator->higher_order > 0;
    *totals = (Totals){.value = evaluator->expansion.steps[evaluator->root->result].value,
                       .u = sqrt(evaluator->spread.variance + evaluator->higher_order),
                       .dof = only_higher_order ? propagation_least_dof(&evaluator->expansion)
                                                : evaluator->spread.dof};
    return expand(evaluator, totals);
}

bool evaluator_run(Evaluator *evaluator, const Point *at, Totals *totals)
{
    evaluator->has_failed = evaluator->has_failed || !run(evaluator, at, totals);
    evaluator->has_run = true;
    return !evaluator->has_failed;
}

double evaluator_u_of(const Evaluator *evaluator, uint32_t step, double *dof)
{
    const Expansion *expansion = &evaluator->expansion;
    g_autofree double *slopes = g_new(double, expansion->step_count);
    g_autofree double *gradient = g_new(double, expansion->variates->len);
    derivatives_first(expansion, step, slopes);
    propagation_gradient(expansion, slopes, gradient);
    const Spread spread = propagation_first_order(expansion, &evaluator->correlations, gradient);
    const bool bends = expansion->order == 2 && expansion->instances->len > 1;
    if (dof)
        *dof = spread.dof;
    return sqrt(fmax(
        0, spread.variance +
               (bends ? propagation_higher_order(expansion, &evaluator->correlations, step, gradient) : 0)));
}

const SourceResult *evaluator_sources(Evaluator *evaluator)
{
    const Budget *budget = evaluator->budget;
    const double variance = evaluator->spread.variance + evaluator->higher_order;
    if (!evaluator->sources)
        evaluator->sources = g_new(SourceResult, budget->source_count);
    for (size_t i = 0; i < budget->source_count; i++) {
        const Source *source = &budget->sources[i];
        const SourceTrace *trace = &evaluator->root->sources[i];
        SourceResult *result = &evaluator->sources[i];
        *result =
            (SourceResult){.size = trace->size, .divisor = trace->divisor, .u = trace->u, .dof = source->dof};
        if (source->size_kind == SIZE_BUDGET) {
            result->u = evaluator_u_of(evaluator, trace->deviation, &result->dof);
            result->size = result->u / source->conversion;
            result->divisor = 1;
        }
        const double slope = evaluator->slopes[trace->deviation];
        result->sensitivity = isfinite(slope) ? slope : 0;
        result->contribution = result->sensitivity * result->u;
        result->share = variance > 0 ? result->contribution * result->contribution / variance : 0;
    }
    return evaluator->sources;
}

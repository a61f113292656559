#include "gum/correlation.h"

#include "gum/derivatives.h"
#include "gum/matrix.h"

#include <math.h>

/* A variate that some correlation touches. */
typedef struct {
    uint32_t variate;
    size_t set; /* the first member of its set */
    bool is_unknown, is_unpaired;
    Location where;
} Member;

/* One side of a correlation, as a combination of members. */
typedef struct {
    uint32_t step;
    double *weights;      /* by member */
    size_t unknown_group; /* the first side that unknown coefficients link it to */
} Side;

typedef struct {
    Arena *arena;
    Expansion *expansion;
    const double *slopes;
    Member members[MAX_CORRELATED];
    size_t member_count, capacity;
    double *matrix; /* `capacity` square, without its diagonal */
    Side sides[MAX_CORRELATED];
    size_t side_count;
    bool worst_case;
} Linker;

static double *entry(const Linker *linker, size_t row, size_t column)
{
    return &linker->matrix[row * linker->capacity + column];
}

static bool find_member(Linker *linker, uint32_t variate, Location where, size_t *index)
{
    for (*index = 0; *index < linker->member_count; (*index)++) {
        if (linker->members[*index].variate == variate)
            return true;
    }
    if (linker->member_count == linker->capacity)
        return false;
    linker->members[linker->member_count++] = (Member){.variate = variate, .set = *index, .where = where};
    return true;
}

static uint32_t step_of(const Instance *instance, const Correlate *correlate, CorrelationKind kind)
{
    const Input *input = instance->budget->sources[correlate->first_source].input;
    const bool is_input = input && input->symbol == correlate->symbol && kind != CORRELATION_READINGS;
    return is_input ? instance->input_steps[input - instance->budget->inputs]
                    : instance->sources[correlate->first_source].deviation;
}

static Side *find_side(Linker *linker, uint32_t step, Location where)
{
    for (size_t i = 0; i < linker->side_count; i++) {
        if (linker->sides[i].step == step)
            return &linker->sides[i];
    }
    const Expansion *expansion = linker->expansion;
    g_autofree double *slopes = g_new(double, expansion->step_count);
    derivatives_first(expansion, step, slopes);
    double *weights = ARENA_NEW(linker->arena, double, linker->capacity);
    bool fits = linker->side_count < MAX_CORRELATED;
    for (uint32_t i = 0; i < expansion->variates->len && fits; i++) {
        const double weight = slopes[expansion_variate_step(expansion, i)];
        size_t member = 0;
        if (weight != 0 && (fits = find_member(linker, i, where, &member)))
            weights[member] = weight;
    }
    if (!fits) {
        report_error(expansion->diagnostics, where, "over %d sources are correlated", MAX_CORRELATED);
        return NULL;
    }
    linker->sides[linker->side_count] = (Side){step, weights, linker->side_count};
    return &linker->sides[linker->side_count++];
}

/* The correlation of each of a side's members with the side as a whole. */
static void find_loadings(const Linker *linker, const Side *side, double *loadings)
{
    double variance = 0;
    for (size_t i = 0; i < linker->member_count; i++) {
        loadings[i] = side->weights[i];
        for (size_t j = 0; j < linker->member_count && side->weights[i] != 0; j++)
            loadings[i] += *entry(linker, i, j) * side->weights[j];
        variance += side->weights[i] * loadings[i];
    }
    for (size_t i = 0; i < linker->member_count; i++)
        loadings[i] = variance > 0 ? loadings[i] / sqrt(variance) : 0;
}

static void join_sets(Linker *linker, size_t a, size_t b)
{
    const size_t kept = MIN(linker->members[a].set, linker->members[b].set);
    const size_t dropped = MAX(linker->members[a].set, linker->members[b].set);
    for (size_t i = 0; i < linker->member_count && kept != dropped; i++) {
        if (linker->members[i].set == dropped)
            linker->members[i].set = kept;
    }
}

static bool are_linked(const Linker *linker, const Side *a, const Side *b)
{
    for (size_t i = 0; i < linker->member_count; i++) {
        for (size_t j = 0; j < linker->member_count && a->weights[i] != 0; j++) {
            if (b->weights[j] != 0 && (i == j || *entry(linker, i, j) != 0))
                return true;
        }
    }
    return false;
}

/* Spreads the coefficient of two sides over their members. */
static void link_sides(Linker *linker, const Side *a, const Side *b, double r, CorrelationKind kind)
{
    double loadings_a[MAX_CORRELATED];
    double loadings_b[MAX_CORRELATED];
    find_loadings(linker, a, loadings_a);
    find_loadings(linker, b, loadings_b);
    for (size_t i = 0; i < linker->member_count; i++) {
        for (size_t j = 0; j < linker->member_count && loadings_a[i] != 0; j++) {
            /* Paired readings share their degrees of freedom even where they happen to give r = 0. */
            if (loadings_b[j] == 0 || (r == 0 && kind != CORRELATION_READINGS))
                continue;
            *entry(linker, i, j) = *entry(linker, j, i) = r * loadings_a[i] * loadings_b[j];
            join_sets(linker, i, j);
            Member *const pair[] = {&linker->members[i], &linker->members[j]};
            for (size_t side = 0; side < 2; side++) {
                pair[side]->is_unknown = pair[side]->is_unknown || kind == CORRELATION_UNKNOWN;
                pair[side]->is_unpaired = pair[side]->is_unpaired || kind != CORRELATION_READINGS;
            }
        }
    }
}

static bool add_correlation(Linker *linker, const Instance *instance, const Correlation *correlation)
{
    Side *a = find_side(linker, step_of(instance, &correlation->a, correlation->kind), correlation->where);
    Side *b = a ? find_side(linker, step_of(instance, &correlation->b, correlation->kind), correlation->where)
                : NULL;
    if (!b)
        return false;
    if (are_linked(linker, a, b))
        return report_error(
            linker->expansion->diagnostics, correlation->where,
            "\"%s\" and \"%s\" are correlated already, through a budget that they share; remove this",
            correlation->a.symbol, correlation->b.symbol);
    if (correlation->kind != CORRELATION_UNKNOWN) {
        link_sides(linker, a, b, correlation->r, correlation->kind);
        return true;
    }
    const size_t dropped = b->unknown_group;
    for (size_t i = 0; i < linker->side_count; i++) {
        if (linker->sides[i].unknown_group == dropped)
            linker->sides[i].unknown_group = a->unknown_group;
    }
    return true;
}

/* NIT-DICLA-021, D.10: within each group, the contributions add up as magnitudes. */
static void link_worst_cases(Linker *linker)
{
    for (const Side *a = linker->sides; a < linker->sides + linker->side_count; a++) {
        for (const Side *b = linker->sides; b < a; b++) {
            if (a->unknown_group != b->unknown_group || are_linked(linker, a, b))
                continue;
            const bool opposed = (linker->slopes[a->step] < 0) != (linker->slopes[b->step] < 0);
            link_sides(linker, a, b, opposed ? -1 : 1, CORRELATION_UNKNOWN);
            linker->worst_case = true;
        }
    }
}

static bool is_within_input(const Budget *budget, const Correlation *correlation)
{
    const Input *input = budget->sources[correlation->a.first_source].input;
    return input && input == budget->sources[correlation->b.first_source].input;
}

/* An input's own correlations come before those of the input as a whole. */
static bool add_instance(Linker *linker, const Instance *instance)
{
    const Budget *budget = instance->budget;
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < budget->correlation_count; i++) {
            const Correlation *correlation = &budget->correlations[i];
            if (is_within_input(budget, correlation) == (pass == 0) &&
                !add_correlation(linker, instance, correlation))
                return false;
        }
    }
    link_worst_cases(linker);
    return true;
}

/* The members of a set, with or without those of an unknown coefficient. */
static CorrelatedSet gather(const Linker *linker, size_t first, bool with_unknown)
{
    size_t indices[MAX_CORRELATED];
    CorrelatedSet set = {0};
    for (size_t i = first; i < linker->member_count; i++) {
        if (linker->members[i].set == first && (with_unknown || !linker->members[i].is_unknown))
            indices[set.size++] = i;
    }
    uint32_t *variates = ARENA_NEW(linker->arena, uint32_t, set.size);
    double *matrix = ARENA_NEW(linker->arena, double, set.size *set.size);
    for (size_t i = 0; i < set.size; i++) {
        const Member *member = &linker->members[indices[i]];
        variates[i] = member->variate;
        const double dof =
            member->is_unpaired ? INFINITY : expansion_variate(linker->expansion, member->variate)->dof;
        set.student_dof = fmax(set.student_dof, dof);
        for (size_t j = 0; j < set.size; j++)
            matrix[i * set.size + j] = i == j ? 1 : *entry(linker, indices[i], indices[j]);
    }
    set.variates = variates;
    set.matrix = matrix;
    return set;
}

static bool collect_sets(const Linker *linker, bool check, Correlations *correlations)
{
    CorrelatedSet *sets = ARENA_NEW(linker->arena, CorrelatedSet, linker->member_count);
    *correlations = (Correlations){sets, 0, linker->worst_case};
    for (size_t first = 0; first < linker->member_count; first++) {
        const CorrelatedSet set = gather(linker, first, true);
        if (set.size < 2)
            continue;
        const CorrelatedSet known = check ? gather(linker, first, false) : (CorrelatedSet){0};
        if (known.size > 2 && !matrix_factor(known.matrix, known.size, NULL))
            return report_error(linker->expansion->diagnostics, linker->members[first].where,
                                "these correlations are impossible together: their matrix is not positive "
                                "semi-definite; check their signs and sizes");
        sets[correlations->set_count++] = set;
        for (size_t i = 0; i < set.size; i++)
            g_array_index(linker->expansion->variates, Variate, set.variates[i]).is_correlated = true;
    }
    return true;
}

static bool is_first_of_its_budget(const GPtrArray *instances, guint index)
{
    for (guint i = 0; i < index; i++) {
        if (((const Instance *)instances->pdata[i])->budget ==
            ((const Instance *)instances->pdata[index])->budget)
            return false;
    }
    return true;
}

bool correlations_build(Arena *arena, Expansion *expansion, const double *slopes, bool check,
                        Correlations *correlations)
{
    for (guint i = 0; i < expansion->variates->len; i++)
        g_array_index(expansion->variates, Variate, i).is_correlated = false;
    const size_t capacity = MIN(expansion->variates->len, (size_t)MAX_CORRELATED);
    Linker linker = {.arena = arena,
                     .expansion = expansion,
                     .slopes = slopes,
                     .capacity = capacity,
                     .matrix = ARENA_NEW(arena, double, capacity *capacity)};
    for (guint i = 0; i < expansion->instances->len; i++) {
        if (is_first_of_its_budget(expansion->instances, i) &&
            !add_instance(&linker, expansion->instances->pdata[i]))
            return false;
    }
    return collect_sets(&linker, check, correlations);
}

double set_covariance(const CorrelatedSet *set, const double *a, const double *b)
{
    double sum = 0;
    for (size_t i = 0; i < set->size; i++) {
        for (size_t j = 0; j < set->size; j++)
            sum += a[set->variates[i]] * set->matrix[i * set->size + j] * b[set->variates[j]];
    }
    return sum;
}

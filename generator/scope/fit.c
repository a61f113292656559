#include "scope/fit.h"

#include <math.h>

/* `ROUND_UP` lets a value stand this far above its rounding. */
static const double SLACK = 5e-12;

typedef struct {
    const Demand *demands;
    size_t count;
    bool in_quadrature;
    int digits;
    double least_scale; /* ratios are taken against no less: against a U of zero, every curve is infinitely
                           loose */
} Problem;

static double curve(double a, double b, const Demand *demand, bool in_quadrature)
{
    const double first = a * demand->weight_a;
    const double second = b * demand->weight_b;
    return in_quadrature ? sqrt(first * first + second * second) : first + second;
}

double fit_value(Coefficients coefficients, const Demand *demand, bool in_quadrature)
{
    return curve(decimal_value(coefficients.a), decimal_value(coefficients.b), demand, in_quadrature);
}

/* The least rounded b that goes with `a`. */
static bool least_b(const Problem *problem, double a, Decimal *b)
{
    double least = 0;
    for (const Demand *demand = problem->demands; demand < problem->demands + problem->count; demand++) {
        const double needed = demand->needed * (1 - SLACK);
        const double have = a * demand->weight_a;
        if (have >= needed)
            continue;
        const double lack = problem->in_quadrature ? sqrt((needed - have) * (needed + have)) : needed - have;
        if (!(lack / demand->weight_b <= least))
            least = lack / demand->weight_b;
    }
    if (!isfinite(least))
        return false;
    *b = decimal_round(least, problem->digits, ROUND_UP);
    return true;
}

/* The greatest ratio, with a little of the mean one to settle ties. */
static double looseness(const Problem *problem, double a, double b)
{
    double greatest = 0;
    double sum = 0;
    for (const Demand *demand = problem->demands; demand < problem->demands + problem->count; demand++) {
        const double ratio =
            curve(a, b, demand, problem->in_quadrature) / fmax(demand->needed, problem->least_scale);
        greatest = ratio > greatest ? ratio : greatest;
        sum += ratio;
    }
    return greatest + 1e-6 * sum / (double)problem->count;
}

static Decimal next_below(Decimal decimal, int digits)
{
    const int64_t least = digits == 1 ? 1 : 10;
    return decimal.digits > least ? (Decimal){decimal.digits - 1, decimal.exponent}
                                  : (Decimal){10 * least - 1, decimal.exponent - 1};
}

bool fit_cover(const Demand *demands, size_t count, bool in_quadrature, int digits,
               Coefficients *coefficients)
{
    Problem problem = {demands, count, in_quadrature, digits, 0};
    double least = INFINITY;
    double greatest = 0;
    double a_alone = 0; /* that covers all that it has a weight in */
    for (size_t i = 0; i < count; i++) {
        least = fmin(least, demands[i].needed);
        greatest = fmax(greatest, demands[i].needed);
        if (demands[i].weight_a > 0)
            a_alone = fmax(a_alone, demands[i].needed / fmax(demands[i].weight_a, 0.01));
    }
    if (!(greatest > 1e-150 && greatest < 1e150))
        return false;
    problem.least_scale = least > 0 ? 0 : greatest / 20;
    const double negligible = fmax(fmax(least, problem.least_scale), greatest * 1e-15) / 1000;

    /* As a falls the b that it needs rises, until none will do. */
    double best = INFINITY;
    Coefficients pair = {.a = decimal_round(a_alone, digits, ROUND_UP)};
    while (least_b(&problem, decimal_value(pair.a), &pair.b)) {
        const double score = looseness(&problem, decimal_value(pair.a), decimal_value(pair.b));
        if (score < best * (1 - 1e-14)) {
            best = score;
            *coefficients = pair;
        }
        if (pair.a.digits == 0)
            break;
        pair.a = decimal_value(pair.a) > negligible ? next_below(pair.a, digits) : (Decimal){0, 0};
    }
    return isfinite(best);
}

#include "gum/derivatives.h"

#include <math.h>
#include <string.h>

/* The first three derivatives of a function of one operand, or of a power with a fixed exponent. */
static void curve_derivatives(const Step *steps, const Step *step, double derivatives[3])
{
    const double a = steps[step->left].value;
    if (step->operation != OP_POWER) {
        operation_derivatives(step->operation, a, derivatives);
        return;
    }
    const double exponent = steps[step->right].value;
    double factor = 1;
    for (int i = 0; i < 3; i++) {
        factor *= exponent - i;
        derivatives[i] = factor == 0 ? 0 : factor * pow(a, exponent - i - 1);
    }
}

static bool picks_left(const Step *steps, const Step *step)
{
    return step->value == steps[step->left].value;
}

/* The derivatives of a step by its left and its right operand. */
static inline void partials(const Step *steps, const Step *step, double *by_left, double *by_right)
{
    const double a = steps[step->left].value;
    const double b = steps[step->right].value;
    double derivatives[3];
    *by_left = 1;
    *by_right = 0;
    switch (step->operation) {
    case OP_ADD:
        *by_right = 1;
        break;
    case OP_SUBTRACT:
        *by_right = -1;
        break;
    case OP_MULTIPLY:
        *by_left = b;
        *by_right = a;
        break;
    case OP_DIVIDE:
        *by_left = 1 / b;
        *by_right = -step->value / b;
        break;
    case OP_MIN:
    case OP_MAX:
        *by_left = picks_left(steps, step);
        *by_right = 1 - *by_left;
        break;
    case OP_QUADRATURE:
        *by_left = a / step->value;
        *by_right = b / step->value;
        break;
    default:
        curve_derivatives(steps, step, derivatives);
        *by_left = derivatives[0];
        break;
    }
}

void derivatives_first(const Expansion *expansion, uint32_t output, double *slopes)
{
    memset(slopes, 0, expansion->step_count * sizeof *slopes);
    slopes[output] = 1;
    for (size_t i = output + 1; i-- > 0;) {
        const Step *step = &expansion->steps[i];
        if (slopes[i] == 0 || operation_arity(step->operation) == 0)
            continue;
        double by_left = 0;
        double by_right = 0;
        partials(expansion->steps, step, &by_left, &by_right);
        slopes[step->left] += slopes[i] * by_left;
        slopes[step->right] += slopes[i] * by_right;
    }
}

uint32_t derivatives_find_singularity(const Expansion *expansion, uint32_t output, const double *slopes)
{
    for (uint32_t i = output + 1; i-- > 0;) {
        const Step *step = &expansion->steps[i];
        if (slopes[i] == 0 || operation_arity(step->operation) == 0 || !expansion->origins[i].varies)
            continue;
        double by_left = 0;
        double by_right = 0;
        partials(expansion->steps, step, &by_left, &by_right);
        if (!isfinite(by_left + by_right))
            return i;
    }
    return output;
}

/* The Taylor series c0 + c1·t + c2·t² of a value along a direction. */
typedef struct {
    double c0, c1, c2;
} Jet;

/* What does not move stays still, even under an infinite derivative. */
static double times(double a, double b)
{
    return a == 0 || b == 0 ? 0 : a * b;
}

static Jet jet_sum(Jet a, double sign, Jet b)
{
    return (Jet){a.c0 + sign * b.c0, a.c1 + sign * b.c1, a.c2 + sign * b.c2};
}

static Jet jet_product(Jet a, Jet b)
{
    return (Jet){times(a.c0, b.c0), times(a.c0, b.c1) + times(a.c1, b.c0),
                 times(a.c0, b.c2) + times(a.c1, b.c1) + times(a.c2, b.c0)};
}

/* f(a), from f and its first two derivatives at a.c0. */
static Jet jet_apply(Jet a, double f, double first, double second)
{
    return (Jet){f, times(first, a.c1), times(first, a.c2) + times(second, a.c1 * a.c1) / 2};
}

static Jet jet_reciprocal(Jet a)
{
    const double r = 1 / a.c0;
    return jet_apply(a, r, -r * r, 2 * r * r * r);
}

/* A step's series, with those of its derivatives by each operand. */
typedef struct {
    Jet value, by_left, by_right;
} JetStep;

static JetStep jet_step(const Step *steps, const Step *step, Jet a, Jet b)
{
    const Jet one = {1, 0, 0};
    const Jet zero = {0, 0, 0};
    switch (step->operation) {
    case OP_ADD:
        return (JetStep){jet_sum(a, 1, b), one, one};
    case OP_SUBTRACT:
        return (JetStep){jet_sum(a, -1, b), one, {-1, 0, 0}};
    case OP_MULTIPLY:
        return (JetStep){jet_product(a, b), b, a};
    case OP_DIVIDE: {
        const Jet reciprocal = jet_reciprocal(b);
        const Jet quotient = jet_product(a, reciprocal);
        return (JetStep){quotient, reciprocal, jet_sum(zero, -1, jet_product(quotient, reciprocal))};
    }
    case OP_MIN:
    case OP_MAX:
        return picks_left(steps, step) ? (JetStep){a, one, zero} : (JetStep){b, zero, one};
    default: {
        double d[3];
        curve_derivatives(steps, step, d);
        return (JetStep){jet_apply(a, step->value, d[0], d[1]), jet_apply(a, d[0], d[1], d[2]), zero};
    }
    }
}

void derivatives_along(const Expansion *expansion, uint32_t output, const double *direction, double *second,
                       double *third)
{
    g_autofree JetStep *forward = g_new0(JetStep, output + 1);
    g_autofree Jet *slopes = g_new0(Jet, expansion->step_count);
    for (size_t i = 0; i <= output; i++) {
        const Step *step = &expansion->steps[i];
        if (step->operation == OP_VARIABLE)
            forward[i].value.c1 = direction[step->left];
        else if (expansion->origins[i].varies)
            forward[i] =
                jet_step(expansion->steps, step, forward[step->left].value, forward[step->right].value);
        else
            forward[i].value.c0 = step->value;
    }

    slopes[output].c0 = 1;
    for (size_t i = output + 1; i-- > 0;) {
        const Step *step = &expansion->steps[i];
        if (step->operation == OP_VARIABLE || !expansion->origins[i].varies)
            continue;
        slopes[step->left] = jet_sum(slopes[step->left], 1, jet_product(slopes[i], forward[i].by_left));
        slopes[step->right] = jet_sum(slopes[step->right], 1, jet_product(slopes[i], forward[i].by_right));
    }
    for (size_t i = 0; i < expansion->variates->len; i++) {
        second[i] = slopes[expansion_variate_step(expansion, i)].c1;
        third[i] = 2 * slopes[expansion_variate_step(expansion, i)].c2;
    }
}

#include "gum/coverage.h"

#include <gsl/gsl_cdf.h>
#include <math.h>
#include <stddef.h>

/* Above this the series below is exact to twelve digits, and far quicker than GSL's iteration. */
enum { LARGE_DOF = 1000 };

static double normal_quantile(double probability)
{
    return gsl_cdf_ugaussian_Qinv((1 - probability / 100) / 2);
}

double coverage_normal(double probability)
{
    static const double whole_sigmas[] = {68.27, 95.45, 99.73};
    for (int i = 0; i < 3; i++) {
        if (probability == whole_sigmas[i])
            return i + 1;
    }
    return normal_quantile(probability);
}

/* Abramowitz and Stegun, 26.7.5. */
static double student_series(double z, double dof)
{
    const double s = z * z;
    const double first = (s + 1) / 4;
    const double second = ((5 * s + 16) * s + 3) / 96;
    const double third = (((3 * s + 19) * s + 17) * s - 15) / 384;
    const double fourth = ((((79 * s + 776) * s + 1482) * s - 1920) * s - 945) / 92160;
    return z * (1 + (first + (second + (third + fourth / dof) / dof) / dof) / dof);
}

double coverage_student(double probability, double dof)
{
    /* A search along a range asks for the same few again and again. */
    static _Thread_local struct {
        double probability, dof, k;
    } known[LARGE_DOF + 1];

    if (isinf(dof))
        return coverage_normal(probability);
    if (dof > LARGE_DOF)
        return student_series(normal_quantile(probability), dof);
    const size_t slot = (size_t)dof;
    if (known[slot].probability != probability || known[slot].dof != dof) {
        known[slot].probability = probability;
        known[slot].dof = dof;
        known[slot].k = gsl_cdf_tdist_Qinv((1 - probability / 100) / 2, dof);
    }
    return known[slot].k;
}

double coverage_trapezoid(double probability, double beta)
{
    const double p = probability / 100;
    const double half_width = beta > p / (2 - p) ? p * (1 + beta) / 2 : 1 - sqrt((1 - p) * (1 - beta * beta));
    return half_width / sqrt((1 + beta * beta) / 6);
}

double coverage_arcsine(double probability)
{
    return M_SQRT2 * sin(M_PI_2 * probability / 100);
}

double dof_truncated(double dof)
{
    /* One source of 9 degrees of freedom may come out of Welch-Satterthwaite as 8,999999999999998. */
    const double whole = floor(dof * (1 + 1e-12));
    return whole < 1 ? dof : whole;
}

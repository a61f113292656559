#include "budget/policy.h"

#include <math.h>

const Policy DEFAULT_POLICY = {
    .probability = 95.45,
    .coverage = COVERAGE_STUDENT,
    .normal_above = INFINITY,
    .order = 1,
    .digits = 2,
    .rounding = ROUND_UNCERTAINTY,
    .tolerance = 5,
    .change = 20,
};

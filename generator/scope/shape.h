/* Which of the CMC forms a declared expression has. */
#pragma once

#include "budget/budget.h"

typedef struct {
    CmcForm form; /* constant, relative, linear, quadrature or formula */
    double a, b;
} Shape;

Shape shape_of(const Expression *expression);

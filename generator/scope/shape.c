#include "scope/shape.h"

#include <math.h>

/* c[0] + c[1]·x + c[2]·x², or the square root of that. Anything else has NaN in it. */
typedef struct {
    double c[3];
    bool is_root;
} Polynomial;

static const Polynomial OTHER = {{NAN, NAN, NAN}, false};
static const Polynomial X = {{0, 1, 0}, false};

static Polynomial constant(double value)
{
    return (Polynomial){{value, 0, 0}, false};
}

static bool is_constant(Polynomial p)
{
    return !p.is_root && p.c[1] == 0 && p.c[2] == 0;
}

static Polynomial scaled(Polynomial p, double factor)
{
    if (p.is_root && factor < 0)
        return OTHER;
    for (int i = 0; i < 3; i++)
        p.c[i] *= p.is_root ? factor * factor : factor;
    return p;
}

static Polynomial sum(Polynomial a, Polynomial b)
{
    return a.is_root || b.is_root ? OTHER
                                  : (Polynomial){{a.c[0] + b.c[0], a.c[1] + b.c[1], a.c[2] + b.c[2]}, false};
}

static Polynomial product(Polynomial a, Polynomial b)
{
    if (is_constant(a) || is_constant(b))
        return is_constant(a) ? scaled(b, a.c[0]) : scaled(a, b.c[0]);
    if (a.is_root || b.is_root || a.c[2] != 0 || b.c[2] != 0)
        return OTHER;
    return (Polynomial){{a.c[0] * b.c[0], a.c[0] * b.c[1] + a.c[1] * b.c[0], a.c[1] * b.c[1]}, false};
}

static Polynomial square(Polynomial p)
{
    return p.is_root ? (Polynomial){{p.c[0], p.c[1], p.c[2]}, false} : product(p, p);
}

static Polynomial root(Polynomial p)
{
    return p.is_root ? OTHER : (Polynomial){{p.c[0], p.c[1], p.c[2]}, true};
}

static Polynomial combine(Operation operation, Polynomial a, Polynomial b)
{
    if (is_constant(a) && is_constant(b))
        return constant(operation_apply(operation, a.c[0], b.c[0]));
    switch (operation) {
    case OP_ADD:
        return sum(a, b);
    case OP_MULTIPLY:
        return product(a, b);
    case OP_DIVIDE:
        return is_constant(b) ? scaled(a, 1 / b.c[0]) : OTHER;
    case OP_ABS:
        return !a.is_root && a.c[0] == 0 && a.c[1] > 0 && a.c[2] == 0 ? a : OTHER;
    case OP_SQRT:
        return root(a);
    case OP_QUADRATURE:
        return root(sum(square(a), square(b)));
    case OP_POWER:
        if (is_constant(b) && b.c[0] == 2)
            return square(a);
        return is_constant(b) && b.c[0] == 0.5 ? root(a) : OTHER;
    default:
        return OTHER;
    }
}

static Polynomial polynomial_of(const Node *node)
{
    Polynomial p = constant(node->number.value);
    if (node->operation == OP_VARIABLE)
        p = node->slot == 0 ? X : OTHER;
    else if (node->left)
        p = combine(node->operation, polynomial_of(node->left),
                    node->right ? polynomial_of(node->right) : constant(0));
    return scaled(node->of_reading ? product(p, X) : p, node->scale);
}

/* 0,31 × 0,01 is not 0,0031 in doubles. */
static double as_typed(double value)
{
    const double trimmed = decimal_value(decimal_trimmed(value));
    return fabs(trimmed - value) <= 1e-15 * value ? trimmed : value;
}

Shape shape_of(const Expression *expression)
{
    const Polynomial p = polynomial_of(expression_root(expression));
    const double a = p.is_root ? sqrt(p.c[0]) : p.c[0];
    const double b = p.is_root ? sqrt(p.c[2]) : p.c[1];
    if (!(a >= 0 && b >= 0 && isfinite(a + b)) || p.c[p.is_root ? 1 : 2] != 0)
        return (Shape){CMC_FORMULA, NAN, NAN};
    CmcForm form = p.is_root ? CMC_QUADRATURE : CMC_LINEAR;
    if (a == 0 || b == 0)
        form = b == 0 ? CMC_CONSTANT : CMC_RELATIVE;
    return (Shape){form, as_typed(a), as_typed(b)};
}

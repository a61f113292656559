/* Properties of the engine, on budgets drawn from a fixed seed. */
#include "support/budgets.h"

#include <math.h>

enum { INPUTS = 3 };

/* Every piece keeps its value positive and moderate, so any nesting of them has derivatives. */
static const char *random_model(Arena *arena, GRand *random, int depth)
{
    static const char *const leaves[] = {"a", "b", "c", "1,5"};
    static const char *const pieces[][3] = {
        {"(", " + ", ")"},
        {"(", " * ", ")"},
        {"(", " / ", ")"},
        {"Q[", "; ", "]"},
        {"(1 + atan(", "))^(0,5 + atan(", "))"},
        {"sqrt(", NULL, ")"},
        {"exp(-atan(", NULL, "))"},
        {"ln(2 + ", NULL, ")"},
        {"log10(10 + ", NULL, ")"},
        {"(2 - sin(", NULL, "))"},
        {"(2 + cos(", NULL, "))"},
        {"tan(atan(", NULL, ") / 2)"},
        {"asin(1 / (2 + ", NULL, "))"},
        {"acos(1 / (2 + ", NULL, "))"},
        {"(", NULL, ")^-1,5"},
        {"abs(-", NULL, ")"},
        {"max(0; ", NULL, ")"},
        {"min(", NULL, "; 1e9)"},
    };
    if (depth == 0)
        return leaves[g_rand_int_range(random, 0, G_N_ELEMENTS(leaves))];
    const char *const *piece = pieces[g_rand_int_range(random, 0, G_N_ELEMENTS(pieces))];
    const char *first = random_model(arena, random, depth - 1);
    return arena_printf(arena, "%s%s%s%s%s", piece[0], first, piece[1] ? piece[1] : "",
                        piece[1] ? random_model(arena, random, depth - 1) : "", piece[2]);
}

static double slope(const Expression *model, double *slots, int input, double step)
{
    double *value = &slots[FIRST_INPUT_SLOT + input];
    const double centre = *value;
    *value = centre + step;
    const double above = expression_evaluate(model, slots);
    *value = centre - step;
    const double below = expression_evaluate(model, slots);
    *value = centre;
    return (above - below) / (2 * step);
}

/* The note to GUM 5.1.2, by finite differences, for inputs of u = 1. */
static double higher_order_terms(const Expression *model, double *slots)
{
    const double step = 2e-3;
    double sum = 0;
    for (int i = 0; i < INPUTS; i++) {
        for (int j = 0; j < INPUTS; j++) {
            double slopes[3];
            for (int side = 0; side < 3; side++) {
                slots[FIRST_INPUT_SLOT + j] += (side - 1) * step;
                slopes[side] = slope(model, slots, i, step);
                slots[FIRST_INPUT_SLOT + j] -= (side - 1) * step;
            }
            sum += pow((slopes[2] - slopes[0]) / (2 * step), 2) / 2 +
                   slopes[1] * (slopes[2] - 2 * slopes[1] + slopes[0]) / (step * step);
        }
    }
    return sum;
}

static void derivatives_match_finite_differences(void **state)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int trial = 0; trial < 300; trial++) {
        double slots[FIRST_INPUT_SLOT + INPUTS] = {0};
        const char *inputs = "";
        for (int i = 0; i < INPUTS; i++) {
            slots[FIRST_INPUT_SLOT + i] = g_rand_double_range(random, 0.8, 2);
            inputs = arena_printf(((Fixture *)*state)->arena,
                                  "%s<input symbol='%c' value='%.17g'><source u='0,01'/></input>", inputs,
                                  'a' + i, slots[FIRST_INPUT_SLOT + i]);
        }
        const Result *result = evaluate(*state, "<model>a + %s</model>%s",
                                        random_model(((Fixture *)*state)->arena, random, 3), inputs);
        const Expression *model = result->budget->model;
        for (int i = 0; i < INPUTS; i++) {
            const double expected = slope(model, slots, i, 1e-6);
            assert_near(result->sources[i].sensitivity, expected, 1e-6 * (1 + fabs(expected)));
        }
        const double expected = higher_order_terms(model, slots);
        assert_near((pow(result->second_order_u, 2) - pow(result->u, 2)) / 1e-8, expected,
                    1e-3 * (1 + fabs(expected)));
    }
}

static void the_units_of_inputs_change_nothing(void **state)
{
    static const struct {
        const char *name;
        double size;
    } masses[] = {{"kg", 1}, {"g", 1e-3}, {"mg", 1e-6}, {"t", 1e3}},
      lengths[] = {{"m", 1}, {"mm", 1e-3}, {"µm", 1e-6}, {"in", 0.0254}};
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int trial = 0; trial < 100; trial++) {
        const double m = g_rand_double_range(random, 1, 9);
        const double d = g_rand_double_range(random, 0.1, 0.9);
        const int units[] = {g_rand_int_range(random, 0, 4), g_rand_int_range(random, 0, 4),
                             g_rand_int_range(random, 0, 4)};
        const Result *result =
            evaluate(*state,
                     "<measurand unit='g/cm³'/><model>6 * m / (pi * d^3)</model>"
                     "<input symbol='m' unit='%s' value='%.17g'><source u='0,1 %%'/></input>"
                     "<input symbol='d' unit='%s' value='%.17g'><source unit='%s' u='%.17g'/></input>",
                     masses[units[0]].name, m / masses[units[0]].size, lengths[units[1]].name,
                     d / lengths[units[1]].size, lengths[units[2]].name, 1e-4 / lengths[units[2]].size);
        const double density = 6 * m / (M_PI * d * d * d) / 1000;
        assert_near(result->value, density, 1e-12 * density);
        assert_near(result->u, density * hypot(1e-3, 3e-4 / d), 1e-12 * density);
    }
}

static void the_order_of_sources_changes_nothing(void **state)
{
    enum { SOURCES = 8 };
    Arena *arena = ((Fixture *)*state)->arena;
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (int trial = 0; trial < 100; trial++) {
        const char *sources[SOURCES + 1] = {NULL};
        for (int i = 0; i < SOURCES; i++)
            sources[i] = arena_printf(arena, "<source symbol='s%d' half-width='%g' dof='%d'/>", i,
                                      g_rand_double_range(random, 0.1, 0.9), g_rand_int_range(random, 1, 30));
        const Result *results[2];
        for (int order = 0; order < 2; order++) {
            for (int i = SOURCES - 1; i > 0; i--) {
                const int other = g_rand_int_range(random, 0, i + 1);
                const char *moved = sources[i];
                sources[i] = sources[other];
                sources[other] = moved;
            }
            g_autofree char *all = g_strjoinv("", (char **)sources);
            results[order] = evaluate(*state, "%s<correlation between='s0 s1 s2' r='0,4'/>", all);
        }
        assert_near(results[0]->dof, results[1]->dof, 1e-10);
        assert_near(results[0]->expanded, results[1]->expanded, 1e-13);
    }
}

static void monte_carlo_meets_the_gum_on_linear_normal_models(void **state)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    for (int trial = 0; trial < 10; trial++) {
        const Result *result =
            evaluate(*state,
                     "<policy monte-carlo='400000'/><model>%.3e * a - %.3e * b + c / 4</model>"
                     "<input symbol='a' value='100'><source u='1'/><source u='0,5'/></input>"
                     "<input symbol='b' value='-3'><source u='2'/></input><input symbol='c' "
                     "value='7'><source u='3'/></input>"
                     "<correlation between='a b' r='%.2f'/>",
                     g_rand_double_range(random, 0.1, 3), g_rand_double_range(random, 0.1, 3),
                     g_rand_double_range(random, -1, 1));
        /* Five standard errors of each estimate at this many trials. */
        const Simulation *simulation = &result->cross_check->simulation;
        assert_near(simulation->mean, result->value, 0.008 * result->u);
        assert_near(simulation->u, result->u, 0.006 * result->u);
        assert_near(simulation->symmetric.low, result->value - result->expanded, 0.022 * result->u);
        assert_near(simulation->symmetric.high, result->value + result->expanded, 0.022 * result->u);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        FIXTURE_TEST(derivatives_match_finite_differences),
        FIXTURE_TEST(the_units_of_inputs_change_nothing),
        FIXTURE_TEST(the_order_of_sources_changes_nothing),
        FIXTURE_TEST(monte_carlo_meets_the_gum_on_linear_normal_models),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

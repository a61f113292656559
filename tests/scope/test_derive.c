/* Derived CMCs against U on a dense grid, which shares nothing with the search that derived them. */
#include "support/budgets.h"

#include <math.h>

enum { GRID = 3000 };

static double grid_value(Span span, int index)
{
    const double part = (double)index / GRID;
    if (index % 2 == 0)
        return span.low + (span.high - span.low) * part;
    return span.low > 0 ? span.low * pow(span.high / span.low, part) : span.high * pow(1e-6, part);
}

static double curve(const Cmc *cmc, double a, double b, double x)
{
    const Span span = cmc->budget->ranges[0].span;
    if (cmc->form == CMC_INTERVAL)
        return a + (b - a) * (x - span.low) / (span.high - span.low);
    return cmc->form == CMC_QUADRATURE ? hypot(a, b * x) : a + b * fabs(x);
}

/* The least of CMC / U, with these coefficients. */
static double least_ratio(const Fixture *fixture, const Cmc *cmc, double a, double b)
{
    g_autoptr(Evaluator) evaluator = evaluator_new(cmc->budget, WITH_DEVICE, fixture->diagnostics);
    double least = INFINITY;
    for (int i = 0; i <= GRID; i++) {
        const Point at = {{grid_value(cmc->budget->ranges[0].span, i)}};
        Totals totals;
        assert_true(evaluator_run(evaluator, &at, &totals));
        least = fmin(least, curve(cmc, a, b, at.x[0]) / totals.expanded);
    }
    return least;
}

static double one_step_less(double coefficient)
{
    return coefficient - pow(10, floor(log10(coefficient * (1 - 1e-9))) - 1);
}

static const char *random_sources(Arena *arena, GRand *random, double high)
{
    const char *sources = arena_printf(arena, "<source u='%g' dof='%d'/>",
                                       g_rand_double_range(random, 0.01, 1), g_rand_int_range(random, 1, 12));
    for (int count = g_rand_int_range(random, 1, 4); count > 0; count--) {
        const double size = pow(10, g_rand_double_range(random, -1.5, 1));
        const double place = g_rand_double_range(random, 0.1, 0.9);
        const char *const shapes[] = {
            arena_printf(arena, "%.4e * x", size / high),
            arena_printf(arena, "%.4e * abs(x - %.4e)", size / high, place * high),
            arena_printf(arena, "%.4e * sqrt(abs(x / %.4e))", size, high),
            arena_printf(arena, "%.4e * (x / %.4e)^2", size, high),
            arena_printf(arena, "%.4e / (1 + 2500 * (x / %.4e - %.2f)^2)", size, high, place),
        };
        sources = arena_printf(arena, "%s<source u='%s' dof='%d'/>", sources,
                               shapes[g_rand_int_range(random, 0, G_N_ELEMENTS(shapes))],
                               g_rand_int_range(random, 1, 60));
    }
    return sources;
}

static void derived_cmcs_cover_and_stay_tight(void **state)
{
    static const char *const forms[] = {"constant", "linear", "quadrature", "interval", "relative"};
    static const double ranges[][2] = {{1, 25}, {0.001, 1000}, {90, 100}, {0, 300}, {-50, 200}};
    const Fixture *fixture = *state;
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    for (int trial = 0; trial < 250; trial++) {
        const char *form = forms[trial % 5];
        const double *range = ranges[g_rand_int_range(random, 0, g_str_equal(form, "relative") ? 3 : 5)];
        const char *sources = random_sources(fixture->arena, random, range[1]);
        const Cmc *cmc =
            build_row(fixture, "<measurand unit='mm'/><range from='%g' to='%g'/>%s<cmc form='%s'/>", range[0],
                      range[1], sources, form)
                ->cmc;
        const double a = isnan(cmc->a) ? 0 : cmc->a;
        const double b = isnan(cmc->b) ? 0 : cmc->b;
        const bool covers = least_ratio(fixture, cmc, a, b) >= 1 - 1e-10;
        /* The grid may miss the very point, next to a jump, that forbids a smaller coefficient. */
        const bool tight = (a == 0 || least_ratio(fixture, cmc, one_step_less(a), b) < 1.002) &&
                           (b == 0 || least_ratio(fixture, cmc, a, one_step_less(b)) < 1.002);
        if (!covers || !tight)
            fail_msg("%s %g, %g %s on %g to %g: %s", form, a, b, covers ? "is loose" : "does not cover",
                     range[0], range[1], sources);
        assert_near(cmc_at(cmc, &(Point){{range[0]}}), curve(cmc, a, b, range[0]),
                    1e-12 * (a + b * range[1]));
    }
}

static void the_search_finds_a_jump_between_the_ends(void **state)
{
    /* The degrees of freedom are (1 + x²)², so k is 13,97 until x² = √2 − 1, and 4,53 after. */
    const Row *row =
        build_row(*state, "<range to='1'/><source u='1' dof='1'/><source u='x'/><cmc declared='14'/>");
    assert_near(row->tightest.at.x[0], sqrt(sqrt(2) - 1), 1e-8);
    assert_near(row->tightest.expanded, 13.968 * pow(2, 0.25), 0.001);
}

static void the_search_finds_a_narrow_dip_in_the_degrees_of_freedom(void **state)
{
    const Row *row = build_row(*state, "<range to='100'/><source u='1' dof='1'/><source u='0,1' "
                                       "sensitivity='x - 37,3'/><cmc declared='20'/>");
    assert_near(row->tightest.expanded, 13.968 * pow(2, 0.25), 0.001);
}

static void a_second_range_is_searched_too(void **state)
{
    const char *budget = "<range variable='U' from='1' to='10' steps='5'/><range variable='f' from='10' "
                         "to='1000' steps='100'/>"
                         "<source u='U / (1 + ((f - 300) / 40)^2)'/>";
    assert_near(build_row(*state, "%s<cmc/>", budget)->cmc->a, 20, 0);
    const Cmc *matrix = build_row(*state, "%s<cmc form='matrix'/>", budget)->cmc;
    /* At f = 100 the denominator is 26. */
    assert_near(cmc_at(matrix, &(Point){{2, 50}}), 0.39, 0);
    assert_near(cmc_at(matrix, &(Point){{2, 900}}), 10, 0);
    assert_near(cmc_at(matrix, &(Point){{6, 50}}), 0.77, 0);
}

static void components_are_added_in_quadrature(void **state)
{
    const Cmc *cmc = build_row(*state, "<range to='100'/><source u='0,3 + 0,005 * x'/><source "
                                       "u='0,4'/><source u='0,012 * x'/><cmc fit='components'/>")
                         ->cmc;
    assert_near(cmc->a, 1.0, 0);
    assert_near(cmc->b, 0.026, 0);
}

static void the_device_can_be_left_out(void **state)
{
    const Row *row =
        build_row(*state, "<source u='3'/><source u='4' device='true'/><cmc excludes-device='true'/>");
    assert_near(row->cmc->a, 6, 0);
    assert_near(row->result->expanded, 10, 1e-12);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        FIXTURE_TEST(derived_cmcs_cover_and_stay_tight),
        FIXTURE_TEST(the_search_finds_a_jump_between_the_ends),
        FIXTURE_TEST(the_search_finds_a_narrow_dip_in_the_degrees_of_freedom),
        FIXTURE_TEST(a_second_range_is_searched_too),
        FIXTURE_TEST(components_are_added_in_quadrature),
        FIXTURE_TEST(the_device_can_be_left_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "gum/coverage.h"
#include "support/budgets.h"

#include <gsl/gsl_cdf.h>
#include <math.h>

static void student_matches_the_published_tables(void **state UNUSED)
{
    /* NIT-DICLA-021, table E.1, and the GUM's table G.2 as RELACRE guide 25 prints it. */
    static const double dofs[] = {1, 2, 3, 4, 5, 6, 7, 8, 10, 20, 50, INFINITY};
    static const struct {
        double probability, k[12];
    } rows[] = {
        {95.45, {13.97, 4.53, 3.31, 2.87, 2.65, 2.52, 2.43, 2.37, 2.28, 2.13, 2.05, 2.00}},
        {95, {12.71, 4.30, 3.18, 2.78, 2.57, 2.45, 2.36, 2.31, 2.23, 2.09, 2.01, 1.96}},
        {99, {63.66, 9.92, 5.84, 4.60, 4.03, 3.71, 3.50, 3.36, 3.17, 2.85, 2.68, 2.576}},
    };
    for (size_t row = 0; row < G_N_ELEMENTS(rows); row++) {
        for (size_t i = 0; i < G_N_ELEMENTS(dofs); i++)
            assert_near(coverage_student(rows[row].probability, dofs[i]), rows[row].k[i], 0.005);
    }
    assert_near(coverage_normal(95.45), 2, 0);
}

static void the_series_for_many_degrees_inverts_the_distribution(void **state UNUSED)
{
    static const double dofs[] = {1001, 1500, 10000, 1e6};
    for (size_t i = 0; i < G_N_ELEMENTS(dofs); i++)
        assert_near(2 * gsl_cdf_tdist_Q(coverage_student(99, dofs[i]), dofs[i]), 0.01, 1e-10);
}

static void shapes_give_their_factors(void **state UNUSED)
{
    /* EA-4/02, S9 and S10, and the GUM's G.1.3 and note to G.2.2. */
    assert_near(coverage_trapezoid(95, 1), 1.65, 0.005);
    assert_near(coverage_trapezoid(95, 1.0 / 3), 1.83, 0.005);
    assert_near(coverage_trapezoid(99, 1), 1.71, 0.005);
    assert_near(coverage_trapezoid(75, 0), sqrt(6) / 2, 1e-12);
    assert_near(coverage_arcsine(50), 1, 1e-12);
}

static void the_policy_chooses_k(void **state)
{
    static const struct {
        const char *policy;
        double dof, k;
    } cases[] = {
        {"", 9, 2.3198},
        {"", 9.9, 2.3198},
        {"normal-above='50'", 50.9, 2.0513},
        {"normal-above='50'", 51, 2},
        {"k='2,5'", 9, 2.5},
        {"probability='95'", 9, 2.2622},
        {"k='dominant'", 9, 2.3198},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_near(
            evaluate(*state, "<policy %s/><source u='0,1' dof='%g'/>", cases[i].policy, cases[i].dof)->k,
            cases[i].k, 1e-4);
    /* Three terms of 3 degrees make 9, whichever way the last bit falls. */
    assert_near(
        evaluate(*state, "<source u='0,7' dof='3'/><source u='0,7' dof='3'/><source u='0,7' dof='3'/>")->k,
        2.3198, 1e-4);
}

static void a_simulation_can_give_k(void **state)
{
    const Result *result =
        evaluate(*state, "<policy k='monte-carlo' probability='95'/><source half-width='1'/>");
    assert_near(result->expanded, 0.95, 0.002);
    assert_near(result->k, 0.95 * sqrt(3), 0.004);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        FIXTURE_TEST(student_matches_the_published_tables),
        FIXTURE_TEST(the_series_for_many_degrees_inverts_the_distribution),
        FIXTURE_TEST(shapes_give_their_factors),
        FIXTURE_TEST(the_policy_chooses_k),
        FIXTURE_TEST(a_simulation_can_give_k),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

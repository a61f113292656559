#include "support/testing.h"

#include "gum/matrix.h"

#include <math.h>

enum { SIZE = 3 };

static void assert_factors(const double *matrix)
{
    double factor[SIZE * SIZE];
    assert_true(matrix_factor(matrix, SIZE, factor));
    for (int row = 0; row < SIZE; row++) {
        for (int column = 0; column < SIZE; column++) {
            double product = 0;
            for (int k = 0; k < SIZE; k++)
                product += factor[row * SIZE + k] * factor[column * SIZE + k];
            assert_near(product, matrix[row * SIZE + column], 1e-14);
        }
    }
}

static void factors_a_definite_matrix(void **state UNUSED)
{
    assert_factors((const double[]){1, -0.36, 0.86, -0.36, 1, -0.65, 0.86, -0.65, 1});
}

static void factors_singular_matrices(void **state UNUSED)
{
    assert_factors((const double[]){1, 1, -1, 1, 1, -1, -1, -1, 1});
    assert_factors((const double[]){1, -0.5, -0.5, -0.5, 1, -0.5, -0.5, -0.5, 1});
}

static void refuses_impossible_correlations(void **state UNUSED)
{
    assert_false(matrix_factor((const double[]){1, 0.9, 0.9, 0.9, 1, -0.9, 0.9, -0.9, 1}, SIZE, NULL));
    assert_false(matrix_factor((const double[]){1, 1.000001, 1.000001, 1}, 2, NULL));
    assert_false(matrix_factor((const double[]){1, NAN, NAN, 1}, 2, NULL));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(factors_a_definite_matrix),
        cmocka_unit_test(factors_singular_matrices),
        cmocka_unit_test(refuses_impossible_correlations),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

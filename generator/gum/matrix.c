#include "gum/matrix.h"

#include <glib.h>
#include <gsl/gsl_eigen.h>
#include <math.h>

/* Rounding leaves a singular matrix's zero eigenvalues this far from zero, for each row. */
#define EIGENVALUE_NOISE 1e-13

static bool all_finite(const double *numbers, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!isfinite(numbers[i]))
            return false;
    return true;
}

/* The eigenvectors are the columns of `vectors`. */
static void decompose(const double *matrix, size_t size, double *values, double *vectors)
{
    g_autofree double *scratch = g_memdup2(matrix, size * size * sizeof *matrix);
    gsl_matrix_view scratch_view = gsl_matrix_view_array(scratch, size, size);
    gsl_vector_view values_view = gsl_vector_view_array(values, size);
    gsl_matrix_view vectors_view = gsl_matrix_view_array(vectors, size, size);
    gsl_eigen_symmv_workspace *workspace = gsl_eigen_symmv_alloc(size);
    gsl_eigen_symmv(&scratch_view.matrix, &values_view.vector, &vectors_view.matrix, workspace);
    gsl_eigen_symmv_free(workspace);
}

/* F = V·√Λ rather than Cholesky's factor, which a singular matrix (r = 1) lacks. */
bool matrix_factor(const double *matrix, size_t size, double *factor)
{
    if (size == 0)
        return true;
    g_autofree double *values = g_new0(double, size);
    g_autofree double *vectors = g_new0(double, size *size);
    /* GSL's iteration need not end on a NaN. */
    bool is_valid = all_finite(matrix, size * size);
    if (is_valid)
        decompose(matrix, size, values, vectors);

    const double noise = EIGENVALUE_NOISE * (double)size;
    for (size_t column = 0; column < size; column++) {
        if (values[column] < -noise)
            is_valid = false;
        const double length = values[column] > noise ? sqrt(values[column]) : 0;
        for (size_t row = 0; factor && row < size; row++)
            factor[row * size + column] = vectors[row * size + column] * length;
    }
    return is_valid;
}

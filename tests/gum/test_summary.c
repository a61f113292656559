/* Intervals by selection against JCGM 101, 7.7, applied to the letter after a full sort. */
#include "support/testing.h"

#include "gum/simulation/summary.h"

#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

typedef enum { FLAT, SKEWED, CAUCHY, TWO_HUMPS, FEW_VALUES, CLIPPED, CONSTANT, ASCENDING, SHAPE_COUNT } Shape;

static double shaped(Shape shape, double uniform, size_t index)
{
    switch (shape) {
    case FLAT:
        return uniform;
    case SKEWED:
        return -log1p(-uniform);
    case CAUCHY:
        return tan(G_PI * (uniform - 0.5));
    case TWO_HUMPS:
        return uniform < 0.3 ? uniform : 10 + uniform * uniform;
    case FEW_VALUES:
        return floor(5 * uniform);
    case CLIPPED:
        return fmax(uniform, 0.99);
    case CONSTANT:
        return -2.5;
    default:
        /* The pilot batch misleads. */
        return (double)index;
    }
}

static double *sample(Shape shape, size_t count)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)count);
    double *values = g_new(double, count);
    for (size_t i = 0; i < count; i++)
        values[i] = shaped(shape, g_rand_double(random), i);
    return values;
}

static bool copy_batch(const void *values, size_t batch, size_t count, double *deviations)
{
    memcpy(deviations, (const double *)values + batch * BATCH_SIZE, count * sizeof *deviations);
    return true;
}

static bool summarise(const double *values, size_t count, double offset, double probability,
                      Simulation *simulation)
{
    return summarise_trials(&(Trials){count, offset, copy_batch, values}, probability, simulation);
}

/* Ranks count from 1, as in the standard. */
static void assert_intervals(const double *values, const double *sorted, size_t count, double probability)
{
    Simulation simulation;
    const size_t q = (size_t)round(probability * (double)count);
    assert_int_equal(summarise(values, count, 0, probability, &simulation), q > 0 && q < count);
    if (q == 0 || q >= count)
        return;

    const size_t r = (count - q) % 2 == 0 ? (count - q) / 2 : (count - q + 1) / 2;
    assert_near(simulation.symmetric.low, sorted[r - 1], 0);
    assert_near(simulation.symmetric.high, sorted[r + q - 1], 0);
    size_t best = 1;
    for (size_t s = 1; s <= count - q; s++)
        if (sorted[s + q - 1] - sorted[s - 1] < sorted[best + q - 1] - sorted[best - 1])
            best = s;
    assert_near(simulation.shortest.low, sorted[best - 1], 0);
    assert_near(simulation.shortest.high, sorted[best + q - 1], 0);
    assert_true(simulation.histogram_span.low <= fmin(simulation.symmetric.low, simulation.shortest.low));
    assert_true(simulation.histogram_span.high >= fmax(simulation.symmetric.high, simulation.shortest.high));
}

static void intervals_are_those_of_a_full_sort(void **state UNUSED)
{
    static const size_t counts[] = {1, 2, 3, 13, 100, 101, 4999, 70001};
    static const double probabilities[] = {0.01, 0.5, 0.6827, 0.95, 0.9545, 0.99, 0.99999};
    for (Shape shape = FLAT; shape < SHAPE_COUNT; shape++) {
        for (size_t i = 0; i < G_N_ELEMENTS(counts); i++) {
            g_autofree double *values = sample(shape, counts[i]);
            g_autofree double *sorted = sample(shape, counts[i]);
            gsl_sort(sorted, 1, counts[i]);
            for (size_t j = 0; j < G_N_ELEMENTS(probabilities); j++)
                assert_intervals(values, sorted, counts[i], probabilities[j]);
        }
    }
}

enum { COUNT = 100000 };

static void moments_are_those_of_two_passes(void **state UNUSED)
{
    for (Shape shape = FLAT; shape < SHAPE_COUNT; shape++) {
        g_autofree double *values = sample(shape, COUNT);
        const double mean = gsl_stats_mean(values, 1, COUNT);
        const double u = gsl_stats_sd_m(values, 1, COUNT, mean);
        Simulation simulation;
        assert_true(summarise(values, COUNT, 0, 0.95, &simulation));
        assert_near(simulation.mean, mean, 1e-11 * u);
        assert_near(simulation.u, u, 1e-11 * u);
    }
}

/* Alternate values at centre ± half-width. */
static void assert_spread(double centre, double half_width)
{
    g_autofree double *values = g_new(double, COUNT);
    for (size_t i = 0; i < COUNT; i++)
        values[i] = centre + (i % 2 ? half_width : -half_width);
    Simulation simulation;
    assert_true(summarise(values, COUNT, 0, 0.95, &simulation));
    assert_near(simulation.mean, centre, 1e-12 * half_width);
    assert_near(simulation.u, half_width * sqrt(COUNT / (COUNT - 1.0)), 1e-12 * half_width);
}

static void moments_neither_cancel_nor_overflow(void **state UNUSED)
{
    assert_spread(5e7, 30);
    assert_spread(1e15, 1);
    assert_spread(0, 1e-200);
    assert_spread(0, 1.5e308);
}

static void the_histogram_is_the_density(void **state UNUSED)
{
    g_autofree double *values = sample(CAUCHY, COUNT);
    Simulation simulation;
    assert_true(summarise(values, COUNT, 100, 0.95, &simulation));
    const Interval span = simulation.histogram_span;
    assert_true(span.low > 70 && span.high < 130);
    const double step = (span.high - span.low) / HISTOGRAM_BINS;
    for (int bin = 0; bin < HISTOGRAM_BINS; bin++) {
        const double left = span.low - 100 + bin * step;
        const double expected = COUNT * (atan(left + step) - atan(left)) / G_PI;
        assert_near(COUNT * simulation.density[bin] * step, expected, 4 * sqrt(expected));
    }
}

static void the_histogram_of_a_bounded_output_holds_every_trial(void **state UNUSED)
{
    static const Shape shapes[] = {FLAT, FEW_VALUES, CLIPPED};
    for (size_t i = 0; i < G_N_ELEMENTS(shapes); i++) {
        g_autofree double *values = sample(shapes[i], COUNT);
        Simulation simulation;
        assert_true(summarise(values, COUNT, 0, 0.95, &simulation));
        const Interval span = simulation.histogram_span;
        assert_near(gsl_stats_mean(simulation.density, 1, HISTOGRAM_BINS) * (span.high - span.low), 1, 1e-12);
    }
}

static void little_more_than_the_tails_is_kept(void **state UNUSED)
{
    g_autofree double *values = sample(CAUCHY, COUNT);
    g_auto(Sifted) sifted = {0};
    assert_true(sift_trials(&(Trials){COUNT, 0, copy_batch, values}, 0.05, &sifted));
    assert_in_range(sifted.kept_count, COUNT / 10, COUNT / 7);
}

static void a_pilot_without_a_finite_trial_does_no_harm(void **state UNUSED)
{
    g_autofree double *values = sample(SKEWED, COUNT);
    Simulation expected;
    assert_true(summarise(values + BATCH_SIZE, COUNT - BATCH_SIZE, 0, 0.95, &expected));
    for (size_t i = 0; i < BATCH_SIZE; i++)
        values[i] = i % 2 ? NAN : -INFINITY;
    Simulation simulation;
    assert_true(summarise(values, COUNT, 0, 0.95, &simulation));
    assert_int_equal(simulation.non_finite, BATCH_SIZE);
    assert_near(simulation.u, expected.u, 1e-12);
    assert_near(simulation.shortest.high, expected.shortest.high, 0);
    /* Here every trial was kept and binned exactly; there most were shared out from the sieve's bins. */
    for (int bin = 0; bin < HISTOGRAM_BINS; bin++)
        assert_near(simulation.density[bin], expected.density[bin], 0.01 * expected.density[bin]);
}

static bool fail_late(const void *values, size_t batch, size_t count, double *deviations)
{
    return batch != 3 && copy_batch(values, batch, count, deviations);
}

static void a_batch_that_lacks_memory_fails_the_run(void **state UNUSED)
{
    g_autofree double *values = sample(FLAT, COUNT);
    Simulation simulation;
    assert_false(summarise_trials(&(Trials){COUNT, 0, fail_late, values}, 0.95, &simulation));
    assert_true(simulation.out_of_memory);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(intervals_are_those_of_a_full_sort),
        cmocka_unit_test(moments_are_those_of_two_passes),
        cmocka_unit_test(moments_neither_cancel_nor_overflow),
        cmocka_unit_test(the_histogram_is_the_density),
        cmocka_unit_test(the_histogram_of_a_bounded_output_holds_every_trial),
        cmocka_unit_test(little_more_than_the_tails_is_kept),
        cmocka_unit_test(a_pilot_without_a_finite_trial_does_no_harm),
        cmocka_unit_test(a_batch_that_lacks_memory_fails_the_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

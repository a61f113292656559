#include "quantity/unit.h"
#include "support/testing.h"

#include <math.h>

static void converts_usual_spellings(void **state UNUSED)
{
    /* The SI Brochure, and NIST SP 811 for the rest. */
    static const struct {
        const char *from, *to;
        double ratio;
    } cases[] = {
        {"\u00B5m", "mm", 1e-3},  {"\u03BCm", "mm", 1e-3},
        {"um", "nm", 1e3},        {"k\u2126", "\u03A9", 1e3},
        {"mohm", "Ω", 1e-3},      {"mK", "°C", 1e-3},
        {"ºC", "K", 1},           {"°F", "K", 5.0 / 9},
        {"K⁻¹", "1/°C", 1},       {"µm/(m·K)", "K^-1", 1e-6},
        {"ppm", "%", 1e-4},       {"µV/V", "ppm", 1},
        {"%hr", "%RH", 1},        {"Nm", "N·m", 1},
        {"kN.m", "N m", 1e3},     {"g/cm3", "kg/m³", 1e3},
        {"N/mm²", "MPa", 1},      {"bar", "kPa", 100},
        {"psi", "Pa", 6894.757},  {"kgf/cm²", "kPa", 98.0665},
        {"°", "rad", M_PI / 180}, {"″", "°", 1.0 / 3600},
        {"mL/min", "L/h", 0.06},  {"dBm", "dB", 1},
        {"mmH2O", "Pa", 9.80665}, {"m/s²", "mm/s^2", 1e3},
        {"mbar", "hPa", 1},       {"t", "kg", 1e3},
        {"Hz", "rpm", 60},        {"rot/min", "min⁻¹", 1},
        {"gon", "°", 0.9},        {"mgon", "″", 3.24},
        {"mAh", "C", 3.6},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const Unit *from = unit_find(cases[i].from);
        const Unit *to = unit_find(cases[i].to);
        if (!from || !to || !unit_convertible(from, to))
            fail_msg("%s to %s", cases[i].from, cases[i].to);
        assert_near(unit_ratio(from, to), cases[i].ratio, 1e-7 * cases[i].ratio);
    }
}

static void keeps_different_kinds_apart(void **state UNUSED)
{
    static const char *const pairs[][2] = {{"Hz", "s"}, {"pH", "H"},    {"dB", "%"},
                                           {"°", "%"},  {"{UFC}", "1"}, {"Nm", "nm"}};
    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++)
        assert_false(unit_convertible(unit_find(pairs[i][0]), unit_find(pairs[i][1])));
}

static void refuses_what_is_no_unit(void **state UNUSED)
{
    static const char *const spellings[] = {
        "5 mm", "mm/2", "K @ 273", "hours since 2000", "gr", "furlongz", "lg(re mW)", "ton", "oz", "."};
    for (size_t i = 0; i < G_N_ELEMENTS(spellings); i++) {
        if (unit_find(spellings[i]))
            fail_msg("%s", spellings[i]);
    }
}

static void prints_one_spelling(void **state UNUSED)
{
    assert_string_equal(unit_find("ºC")->symbol, "°C");
    assert_string_equal(unit_find("kg/m3")->symbol, "kg/m³");
    assert_ptr_equal(unit_find("um"), unit_find("µm"));
}

static void offsets_only_places_on_a_scale(void **state UNUSED)
{
    assert_near(unit_ratio(unit_find("°C"), unit_find("K")), 1, 0);
    assert_near(unit_convert_point(273.15, unit_find("K"), unit_find("°C")), 0, 0);
    assert_near(unit_convert_point(212, unit_find("°F"), unit_find("°C")), 100, 1e-9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(converts_usual_spellings),       cmocka_unit_test(keeps_different_kinds_apart),
        cmocka_unit_test(refuses_what_is_no_unit),        cmocka_unit_test(prints_one_spelling),
        cmocka_unit_test(offsets_only_places_on_a_scale),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

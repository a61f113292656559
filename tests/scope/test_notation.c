#include "scope/notation.h"
#include "support/budgets.h"

#include <math.h>

static const char *spaced(Arena *arena, const Rich *rich)
{
    g_autoptr(GString) text = g_string_new(rich_plain(rich));
    g_string_replace(text, "\u00A0", " ", 0);
    return arena_strdup(arena, text->str);
}

static void writes_the_examples_of_appendix_f(void **state)
{
    /* NIT-DICLA-021, appendix F. The value is the CMC at the upper end, in the measurand's unit. */
    const struct {
        const char *unit, *range, *cmc, *range_text, *cmc_text;
        CmcForm form;
        double value;
    } cases[] = {
        {"g", "at='1'", "declared='0,016 mg'", "1 g", "0,016 mg", CMC_CONSTANT, 1.6e-5},
        {"pF", "at='10'", "declared='0,02 %'", "10 pF", "0,02 %", CMC_RELATIVE, 0.002},
        {"Ω", "at='1'", "unit='mΩ' declared='0,24'", "1 Ω", "0,24 mΩ", CMC_CONSTANT, 2.4e-4},
        {"V", "from='10' to='100'", "declared='0,002'", "10 V até 100 V", "0,002 V", CMC_CONSTANT, 0.002},
        {"kN", "to='100'", "declared='0,31 %'", "até 100 kN", "0,31 %", CMC_RELATIVE, 0.31},
        {"kN", "above='100' to='500'", "unit='%' declared='0,43'", "> 100 kN até 500 kN", "0,43 %",
         CMC_RELATIVE, 2.15},
        {"MPa", "above='1' to='100'", "declared='0,01 + 10 ppm'", "> 1 MPa até 100 MPa", "0,01 MPa + 10 ppm",
         CMC_LINEAR, 0.011},
        {"mm", "above='100' to='1000'", "unit='µm' declared='1,3 + L/300'", "> 100 mm até 1000 mm",
         "(1,3 + L/300) µm, L em mm", CMC_LINEAR, 0.0013 + 1.0 / 300},
        {"mm", "from='0,5' to='100'", "unit='µm' declared='Q[28; 0,5 L]'", "0,5 mm até 100 mm",
         "Q[28; 0,5·L] µm, L em mm", CMC_QUADRATURE, hypot(0.028, 0.05)},
        {"mm", "from='0,5' to='100'", "declared='√(28² + (0,5 L)²) µm'", "0,5 mm até 100 mm",
         "√(28² + (0,5·L)²) µm, L em mm", CMC_QUADRATURE, hypot(0.028, 0.05)},
        {"dBm", "from='-100' below='-80'", "unit='dB' declared='2,0'", "≥ −100 dBm até < −80 dBm", "2,0 dB",
         CMC_CONSTANT, 2},
        {"°C", "to='200'", "declared='0,3' declared-to='0,5'", "até 200 °C", "de 0,3 °C até 0,5 °C",
         CMC_INTERVAL, 0.5},
        {"kN", "to='100'", "declared='0,31 %' excludes-device='true'", "até 100 kN", "* 0,31 %", CMC_RELATIVE,
         0.31},
        {"°C", "from='-40' to='-10'", "declared='0,1 + 0,002 * abs(L)'", "−40 °C até −10 °C",
         "(0,1 + 0,002·|L|) °C, L em °C", CMC_LINEAR, 0.12},
        {"A", "to='10'", "declared='max(0,01 %; 0,002)'", "até 10 A", "max(0,01 %; 0,002 A)", CMC_FORMULA,
         0.002},
        {"mm", "to='10'", "declared='1 + 0,1 L^2'", "até 10 mm", "(1 + 0,1·L²) mm, L em mm", CMC_FORMULA, 11},
    };
    const Fixture *fixture = *state;
    const Catalog *catalog =
        catalog_load(fixture->arena, LANGUAGE_PT_BR, NULL, LANGUAGE_PT_BR, fixture->diagnostics);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const Row *row = build_row(fixture, "<measurand unit='%s'/><range variable='L' %s/><cmc %s/>",
                                   cases[i].unit, cases[i].range, cases[i].cmc);
        assert_string_equal(spaced(fixture->arena, notation_ranges(fixture->arena, row->budget, catalog)),
                            cases[i].range_text);
        assert_string_equal(spaced(fixture->arena, notation_cmc(fixture->arena, row->cmc, false, catalog)),
                            cases[i].cmc_text);
        assert_int_equal(row->cmc->form, cases[i].form);
        assert_near(cmc_at(row->cmc, &row->result->at), cases[i].value, 1e-12 * cases[i].value);
    }
}

static void writes_derived_cmcs_and_plus_minus(void **state)
{
    static const char *const cases[][3] = {
        {"form='linear'", "0,0007 + 4,6e-6 * x", "± (0.0014 + 9.2 × 10⁻⁶·x) V, x in V"},
        {"form='linear' unit='ppm'", "0,005 + 5 ppm", "± (0.010 V + 10 ppm)"},
        {"form='relative'", "0,155 %", "± 0.31 %"},
        {"form='relative' unit='µV'", "2,5 ppm", "± 5.0 µV/V"},
        {"form='quadrature' unit='mV'", "Q[0,014; 0,00025 * x]", "± Q[28; 0.50·x] mV, x in V"},
        {"form='interval'", "0,15 + x/1000", "from ± 0.30 V to ± 0.50 V"},
        {"", "0,07", "± 0.14 V"},
    };
    const Fixture *fixture = *state;
    const Catalog *catalog =
        catalog_load(fixture->arena, LANGUAGE_EN, NULL, LANGUAGE_EN, fixture->diagnostics);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const Row *row = build_row(fixture, "<measurand unit='V'/><range to='100'/><source u='%s'/><cmc %s/>",
                                   cases[i][1], cases[i][0]);
        assert_string_equal(spaced(fixture->arena, notation_cmc(fixture->arena, row->cmc, true, catalog)),
                            cases[i][2]);
    }
}

static void a_matrix_has_a_value_a_cell(void **state)
{
    const Row *row =
        build_row(*state, "<measurand unit='V'/><range variable='U' from='1' to='100' steps='10'/>"
                          "<range variable='f' unit='Hz' from='50' to='1e5' steps='1 kHz; 10 kHz'/>"
                          "<cmc form='matrix' unit='mV' declared='1; 2; 3 | 4; 5; 0,01 %%'/>");
    assert_near(cmc_at(row->cmc, &(Point){{10, 1000}}), 0.001, 1e-15);
    assert_near(cmc_at(row->cmc, &(Point){{10.001, 1001}}), 0.005, 1e-15);
    assert_near(cmc_at(row->cmc, &(Point){{80, 1e5}}), 0.008, 1e-15);
}

static void bad_declarations_are_refused(void **state)
{
    static const char *const cases[][2] = {
        {"<range to='9'/><cmc form='relative' declared='0,3'/>", "constant, not relative"},
        {"<range to='9'/><cmc declared='1 - x'/>", "negative at x"},
        {"<cmc declared='0'/>", "is zero"},
        {"<cmc/>", "no uncertainty to derive"},
        {"<source u='1'/><cmc form='linear'/>", "needs a <range>"},
        {"<measurand unit='N'/><range to='9'/><source u='1'/><cmc form='relative'/>",
         "use form=\"linear\" or \"quadrature\""},
        {"<measurand unit='N'/><range above='0' to='9'/><source u='1'/><cmc form='relative'/>",
         "reaches zero"},
        {"<measurand unit='N'/><range from='-9' to='9'/><source u='0,001 + 1 %'/><cmc form='relative'/>",
         "reaches zero"},
        {"<measurand unit='N'/><cmc unit='mm' declared='1'/>", "does not suit"},
        {"<range to='9' steps='3'/><range variable='f' to='9' steps='3; 6'/><cmc form='matrix' declared='1; "
         "2 | 3; 4 | 5; 6'/>",
         "2 rows"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_contains(refusal(*state, cases[i][0]), cases[i][1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        FIXTURE_TEST(writes_the_examples_of_appendix_f),
        FIXTURE_TEST(writes_derived_cmcs_and_plus_minus),
        FIXTURE_TEST(a_matrix_has_a_value_a_cell),
        FIXTURE_TEST(bad_declarations_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

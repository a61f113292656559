#include "support/budgets.h"

#include <math.h>

static void sizes_give_their_standard_uncertainties(void **state)
{
    const struct {
        const char *source;
        double u, dof;
    } cases[] = {
        {"u='0,3'", 0.3, INFINITY},
        {"u='0,3' distribution='triangular' dof='∞'", 0.3, INFINITY},
        {"expanded='0,6' k='2' dof='9'", 0.3, 9},
        {"expanded='2,262157' probability='95' dof='9'", 1, 9},
        {"expanded='1,959964' probability='95 %'", 1, INFINITY},
        {"half-width='3' reliability='90'", sqrt(3), 50},
        {"half-width='6' distribution='TRIANGULAR' reliability='75'", sqrt(6), 8},
        {"half-width='2' distribution='Arco-seno'", sqrt(2), INFINITY},
        {"half-width='6' distribution='trapezoidal' beta='0,5'", sqrt(7.5), INFINITY},
        {"width='6' distribution='Retangular'", sqrt(3), INFINITY},
        {"resolution='6' unit='µm'", sqrt(3) / 1000, INFINITY},
        {"s='0,6' n='4' dof='19'", 0.3, 19},
        {"u='2' unit='K' sensitivity='0,5'", 2, INFINITY},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const Result *result = evaluate(*state, "<measurand unit='mm'/><source %s/>", cases[i].source);
        assert_near(result->sources[0].u, cases[i].u, 1e-6 * cases[i].u);
        assert_near(result->sources[0].dof, cases[i].dof, 0);
    }
}

static void readings_give_a_mean_and_its_uncertainty(void **state)
{
    static const char *const lists[] = {"1,5 2,5\n3,5 4,5", "1,5; 2,5; 3,5; 4,5;", "1.5, 2.5, 3.5, 4.5",
                                        "15 × 10⁻¹ 2,5 3,5 45e-1"};
    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++) {
        const Result *result = evaluate(
            *state, "<model>x</model><input symbol='x'><source><readings>%s</readings></source></input>",
            lists[i]);
        assert_near(result->value, 3, 1e-15);
        assert_near(result->u, sqrt(5.0 / 3) / 2, 1e-15);
        assert_near(result->dof, 3, 1e-12);
    }
    assert_near(evaluate(*state, "<source n='1'><readings>99 100 101</readings></source>")->u, 1, 1e-15);
    assert_near(
        evaluate(*state, "<source><readings n='1'>1000000000,1 1000000000,2 1000000000,3</readings></source>")
            ->u,
        0.1, 1e-6);
}

static void a_relative_size_is_a_part_of_the_reading(void **state)
{
    assert_near(
        evaluate(*state,
                 "<measurand unit='N'/><range variable='F' unit='kN' from='-2' to='-1'/><source u='1 %%'/>")
            ->u,
        10, 1e-12);
    assert_near(evaluate(*state, "<measurand unit='g' value='500'/><source unit='mg' u='10 ppm'/>")->u, 0.005,
                1e-15);
    assert_near(
        evaluate(*state, "<model>2*x</model><input symbol='x' value='50'><source u='2 %%'/></input>")->u, 2,
        1e-15);
    assert_near(evaluate(*state, "<measurand unit='%%hr'/><source u='±0,25 %%hr'/>")->u, 0.25, 0);
}

static void bad_input_names_its_line_and_cause(void **state)
{
    static const char *const cases[][2] = {
        {"<source u='1'\n dfo='3'/>",
         "3: error: unknown attribute \"dfo\" on <source>; did you mean \"dof\"?"},
        {"<sorce u='1'/>", "2: error: unknown element <sorce> in <budget>; did you mean \"source\"?"},
        {"<source U='1' k='2'/>", "did you mean \"expanded\""},
        {"<source u='1'>2</source>", "stray text"},
        {"<source u='-1'/>", "negative"},
        {"<source u='1' half-width='1'/>", "two sizes"},
        {"<source name='x'/>", "no size"},
        {"<source u='1' dof=''/>", "dof is empty"},
        {"<source u='1' dof='0'/>", "positive"},
        {"<source u='1' k='2'/>", "no effect"},
        {"<source u='1' reliability='0,9'/>", "in per cent"},
        {"<source expanded='1'/>", "either k or probability"},
        {"<source s='1'/>", "needs n"},
        {"<source half-width='1' distribution='normal'/>", "has no half-width"},
        {"<source half-width='1' distribution='retangulr'/>", "did you mean \"rectangular\""},
        {"<source half-width='1' distribution='trapezoidal'/>", "needs beta"},
        {"<source><readings>1</readings></source>", "at least two"},
        {"<source><readings>1 000,2 1 000,3</readings></source>", "grouped"},
        {"<source><readings>1 000,2; 1 000,3</readings></source>", "grouped"},
        {"<source><readings>100 101,5 100 101,7</readings></source>", "grouped"},
        {"<source><readings>10,000 1 10,000 2</readings></source>", "grouped"},
        {"<source symbol='a' u='1'/>\n<source symbol='a' u='1'/>", "3: error: duplicate symbol"},
        {"<measurand unit='mm'/><source u='1' unit='K'/>", "give a sensitivity"},
        {"<measurand unit='mmm/'/>", "unknown unit"},
        {"<measurand unit='%'/><range variable='w' from='1' to='9'/><source u='0,31 %'/>",
         "write \"0,31\" for that many %, or \"0,0031 * w\""},
        {"<source u='1 %'/>", "there is none"},
        {"<measurand unit='V'/><range variable='V' to='10'/><source u='0,002 V'/>", "the symbol or the unit"},
        {"<range from='2' to='1'/>", "reversed"},
        {"<range from='2'/>", "needs to or below"},
        {"<range unit='°C' from='0' to='300 K'/>", "no offset"},
        {"<measurand/><measurand/>", "takes one <measurand>"},
        {"<policy digits='3'/>", "1 or 2"},
        {"<policy probability='0,95'/>", "in per cent"},
        {"<policy monte-carlo='1e12'/>", "number of trials"},
        {"<tolerance lower='2' upper='1'/>", "reversed"},
        {"<cmc declared='U &lt; 0,3'/>", "open interval"},
        {"<cmc declared='U < 0,3'/>", "never a bound"},
        {"<justification finding='cmc-lowerd'>x</justification>", "did you mean \"cmc-lowered\""},
        {"<model>x</model><input symbol='x'><source u='1'/></input>", "needs a value"},
        {"<input symbol='x' value='1'><source u='1'/></input>", "no <model>"},
        {"<model>a</model><input symbol='a' value='b'/><input symbol='b' value='a'/>", "depends on itself"},
        {"<range variable='L' to='20'/><source u='1 - L/10'/>", "at L\u00A0=\u00A020, the size"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_contains(refusal(*state, cases[i][0]), cases[i][1]);
}

static void one_run_reports_every_error(void **state)
{
    const char *messages =
        refusal(*state, "<source u='-1'/>\n<source u='1' dfo='2'/>\n<range from='2' to='1'/>");
    assert_contains(messages, "2: error");
    assert_contains(messages, "3: error");
    assert_contains(messages, "4: error");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        FIXTURE_TEST(sizes_give_their_standard_uncertainties),
        FIXTURE_TEST(readings_give_a_mean_and_its_uncertainty),
        FIXTURE_TEST(a_relative_size_is_a_part_of_the_reading),
        FIXTURE_TEST(bad_input_names_its_line_and_cause),
        FIXTURE_TEST(one_run_reports_every_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "base/date.h"
#include "base/files.h"
#include "base/rich.h"
#include "base/text.h"
#include "support/budgets.h"

#include <string.h>

static void cleans_spaces_and_accents(void **state)
{
    const char *typed = " Resoluc\u0327a\u0303o\u00A0\u200B do\r\n\tpadrão ";
    assert_string_equal(text_clean(((Fixture *)*state)->arena, typed, strlen(typed)), "Resolução do padrão");
}

static void compares_as_people_do(void **state UNUSED)
{
    assert_true(text_same("CALIBRAÇÃO", "calibracao"));
    assert_false(text_same("a", NULL));
    assert_true(text_compare("peso 2 kg", "Peso 10 kg") < 0);
    assert_true(text_compare("0,01 mg", "0,1 mg") < 0);
    assert_true(text_compare("Água", "Balança") < 0);
}

static void suggests_only_what_is_close(void **state UNUSED)
{
    static const char *const names[] = {"dof", "sensitivity", "u", NULL};
    assert_string_equal(text_closest("dfo", names), "dof");
    assert_string_equal(text_closest("Sensitivty", names), "sensitivity");
    assert_null(text_closest("x", names));
}

static void reads_dates_year_or_day_first(void **state UNUSED)
{
    Date date;
    assert_true(date_parse("01/02/2024", &date));
    assert_string_equal(date_iso(date).text, "2024-02-01");
    assert_true(date_parse("2024-2-29", &date));
    assert_int_equal(date_days_between(date, (Date){2025, 3, 1}), 366);
    assert_false(date_parse("2025-02-29", &date));
    assert_false(date_parse("01/02/24", &date));
    assert_false(date_parse("02/13/2024", &date));
}

static void checksums_ignore_line_ends(void **state)
{
    Arena *arena = ((Fixture *)*state)->arena;
    /* FIPS 180-2, appendix B.1. */
    assert_string_equal(text_checksum(arena, "abc\r\n", 5),
                        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    assert_string_equal(text_checksum(arena, "a\r\nb\rc", 6), text_checksum(arena, "a\nb\nc", 5));
    assert_string_not_equal(text_checksum(arena, "a\nb", 3), text_checksum(arena, "ab", 2));
}

static void an_id_gives_no_path(void **state UNUSED)
{
    g_autofree char *name = file_name_from("../../Pressão/..");
    assert_string_equal(name, "pressao");
}

static void sets_a_symbol_in_runs(void **state)
{
    const Rich *rich = rich_add_symbol(rich_new(((Fixture *)*state)->arena), "δL_s,D·2");
    assert_string_equal(rich->first->text, "δL");
    assert_int_equal(rich->first->style, STYLE_ITALIC);
    assert_string_equal(rich->first->next->text, "s,D");
    assert_int_equal(rich->first->next->style, STYLE_SUBSCRIPT);
    assert_int_equal(rich->last->style, STYLE_PLAIN);
    assert_string_equal(rich_plain(rich), "δL_s,D·2");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        FIXTURE_TEST(cleans_spaces_and_accents),   FIXTURE_TEST(compares_as_people_do),
        FIXTURE_TEST(suggests_only_what_is_close), FIXTURE_TEST(reads_dates_year_or_day_first),
        FIXTURE_TEST(checksums_ignore_line_ends),  FIXTURE_TEST(an_id_gives_no_path),
        FIXTURE_TEST(sets_a_symbol_in_runs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

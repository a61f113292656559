#include "support/budgets.h"

#include "budget/budget_reader.h"

#include <string.h>

int fixture_set_up(void **state)
{
    Fixture *fixture = g_new(Fixture, 1);
    *fixture = (Fixture){arena_new(), diagnostics_new()};
    *state = fixture;
    return 0;
}

int fixture_tear_down(void **state)
{
    Fixture *fixture = *state;
    arena_free(fixture->arena);
    diagnostics_free(fixture->diagnostics);
    g_free(fixture);
    return 0;
}

const char *fixture_messages(const Fixture *fixture)
{
    size_t count = 0;
    const Diagnostic *entries = diagnostics_sorted(fixture->diagnostics, &count);
    const char *text = "";
    for (size_t i = 0; i < count; i++)
        text = arena_printf(fixture->arena, "%s%d: %s: %s\n", text, entries[i].where.line,
                            severity_name(entries[i].severity), entries[i].message);
    diagnostics_clear(fixture->diagnostics);
    return text;
}

const Budget *try_budget(const Fixture *fixture, const char *body)
{
    const char *text = arena_printf(fixture->arena, "<budget format='1' id='b'>\n%s\n</budget>", body);
    return budget_read_text(fixture->arena, text, strlen(text), "b.xml", lab_stand_in(), (Date){0},
                            fixture->diagnostics);
}

static bool try_row(const Fixture *fixture, const char *body, Row *row)
{
    const Budget *budget = try_budget(fixture, body);
    if (!budget)
        return false;
    const Point at = budget_upper_end(budget);
    return row_build(fixture->arena, budget, &at, POLICY_SIMULATION, row, fixture->diagnostics);
}

G_GNUC_PRINTF(2, 0)
static const Row *must_build(const Fixture *fixture, const char *format, va_list arguments)
{
    const char *body = arena_adopt(fixture->arena, g_strdup_vprintf(format, arguments), g_free);
    Row *row = ARENA_NEW(fixture->arena, Row, 1);
    if (!try_row(fixture, body, row))
        fail_msg("%s\n%s", body, fixture_messages(fixture));
    return row;
}

const Result *evaluate(const Fixture *fixture, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const Row *row = must_build(fixture, format, arguments);
    va_end(arguments);
    return row->result;
}

const Row *build_row(const Fixture *fixture, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const Row *row = must_build(fixture, format, arguments);
    va_end(arguments);
    return row;
}

const char *refusal(const Fixture *fixture, const char *body)
{
    Row row;
    if (try_row(fixture, body, &row))
        fail_msg("this was not refused: %s", body);
    return fixture_messages(fixture);
}

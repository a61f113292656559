/* Budgets written inline. A fixture's arena owns all that these return. */
#pragma once

#include "scope/scope.h"
#include "support/testing.h"

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
} Fixture;

int fixture_set_up(void **state);
int fixture_tear_down(void **state);
#define FIXTURE_TEST(test) cmocka_unit_test_setup_teardown(test, fixture_set_up, fixture_tear_down)

/* Every diagnostic so far as "line: severity: message" lines. Empties the list. */
const char *fixture_messages(const Fixture *fixture);

/* `body` stands inside a <budget>, from line 2. NULL after an error. */
const Budget *try_budget(const Fixture *fixture, const char *body);
/* These fail the test on any error. The format is printf's. */
const Result *evaluate(const Fixture *fixture, const char *format, ...) G_GNUC_PRINTF(2, 3);
const Row *build_row(const Fixture *fixture, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* The messages of a budget that must fail to be read or evaluated. */
const char *refusal(const Fixture *fixture, const char *body);

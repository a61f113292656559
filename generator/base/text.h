/* Cleaning and comparing UTF-8 text. */
#pragma once

#include "base/arena.h"

#include <stdbool.h>

/* Composes accents, turns each run of white space of any kind into one space, trims, and drops invisible
 * and control characters. */
char *text_clean(Arena *arena, const char *text, size_t length);

/* Lower case without accents, for comparing keywords and sorting. The caller frees it. */
char *text_fold(const char *text);
/* Whether two texts are equal once folded. NULL equals only NULL. */
bool text_same(const char *a, const char *b);
/* Orders folded texts, with runs of digits by their value. NULL comes first. */
int text_compare(const char *a, const char *b);

/* The candidate that `word` is likely a mistyping of, or NULL. The list ends with NULL. */
const char *text_closest(const char *word, const char *const *candidates);
/* `; did you mean "x"?` or, with no close candidate, `; use one of: a, b`. The caller frees it. */
char *text_suggestion(const char *word, const char *const *candidates);

/* The line, from 1, on which `place` stands in `text`. */
int text_line_at(const char *text, const char *place);

/* The value of a superscript digit, or -1. */
int text_superscript_digit(gunichar character);
/* Appends a whole number in superscript characters, which survive copying from a PDF. */
void text_append_superscript(GString *out, int number);

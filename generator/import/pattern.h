/* Regular expressions over the text of cells. A pattern is a string literal, and is compiled once. A text
 * longer than MAX_PATTERN_BYTES is prose, and matches nothing. */
#pragma once

#include "base/arena.h"

#include <stdbool.h>

enum { MAX_PATTERN_BYTES = 600, MAX_GROUPS = 6 };

typedef struct {
    const char *group[MAX_GROUPS]; /* the whole match, then each group; "" for one that took no part */
    const char *before, *after;
} Match;

bool pattern_matches(const char *pattern, const char *text);
/* The first match. The arena owns its texts. */
bool pattern_find(Arena *arena, const char *pattern, const char *text, Match *match);
/* Replaces every match, and trims. The result is `text` itself or the arena's. */
const char *pattern_replace(Arena *arena, const char *pattern, const char *text, const char *replacement);

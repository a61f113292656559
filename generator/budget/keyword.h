/* The keywords of attribute values, in English and in Portuguese. */
#pragma once

#include <stdbool.h>

/* `spellings` are folded, and separated by `|`; the first is the format's own. Lists end with NULL there. */
typedef struct {
    const char *spellings;
    int value;
} Keyword;

extern const Keyword DISTRIBUTION_KEYWORDS[];
extern const Keyword INFINITY_KEYWORDS[];

/* Matches in any case, with or without accents, and with a space for a hyphen. */
bool keyword_find(const Keyword *keywords, const char *text, int *value);
/* A suggestion for a text that is none of them, as from `text_suggestion`. The caller frees it. */
char *keyword_suggestion(const Keyword *keywords, const char *text);

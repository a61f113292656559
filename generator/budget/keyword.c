#include "budget/keyword.h"

#include "base/text.h"
#include "budget/budget.h"

#include <string.h>

const Keyword DISTRIBUTION_KEYWORDS[] = {
    {"normal|n|gaussian|gaussiana|gauss|t-student|student", DISTRIBUTION_NORMAL},
    {"rectangular|r|retangular|uniform|uniforme|rect|ret", DISTRIBUTION_RECTANGULAR},
    {"triangular|t|triangle|tri", DISTRIBUTION_TRIANGULAR},
    {"arcsine|u|u-shaped|arco-seno|arcoseno|arcosseno|arcsin|em-u|forma-de-u", DISTRIBUTION_ARCSINE},
    {"trapezoidal|p|trapezoid|trapezio", DISTRIBUTION_TRAPEZOIDAL},
    {NULL, 0},
};

const Keyword INFINITY_KEYWORDS[] = {{"inf|∞|+∞|infinite|infinity|infinito|infinitos", 0}, {NULL, 0}};

static bool is_among(const char *spellings, const char *word)
{
    const size_t length = strlen(word);
    for (const char *at = spellings; *at;) {
        const size_t span = strcspn(at, "|");
        if (span == length && memcmp(at, word, length) == 0)
            return true;
        at += span + (at[span] == '|');
    }
    return false;
}

bool keyword_find(const Keyword *keywords, const char *text, int *value)
{
    g_autofree char *word = g_strdelimit(text_fold(text), " _", '-');
    for (; keywords->spellings; keywords++) {
        if (is_among(keywords->spellings, word)) {
            *value = keywords->value;
            return true;
        }
    }
    return false;
}

char *keyword_suggestion(const Keyword *keywords, const char *text)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (; keywords->spellings; keywords++)
        g_ptr_array_add(names, g_strndup(keywords->spellings, strcspn(keywords->spellings, "|")));
    g_ptr_array_add(names, NULL);
    return text_suggestion(text, (const char *const *)names->pdata);
}

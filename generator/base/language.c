#include "base/language.h"

#include <glib.h>

const char *language_tag(Language language)
{
    static const char *const tags[LANGUAGE_COUNT] = {"pt-PT", "pt-BR", "en"};
    return tags[language];
}

bool language_parse(const char *tag, Language *language)
{
    g_autofree char *spelled = g_strdelimit(g_strdup(tag), "_", '-');
    for (Language candidate = 0; candidate < LANGUAGE_COUNT; candidate++) {
        if (g_ascii_strcasecmp(spelled, language_tag(candidate)) == 0) {
            *language = candidate;
            return true;
        }
    }
    return false;
}

char language_decimal_mark(Language language)
{
    return language == LANGUAGE_EN ? '.' : ',';
}

const char *text_in(Text text, Language language)
{
    const bool english = text.english && (language == LANGUAGE_EN || !text.native);
    return english ? text.english : text.native;
}

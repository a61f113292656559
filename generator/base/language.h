/* The languages of reports, and users' text with its English twin. */
#pragma once

#include <stdbool.h>

typedef enum { LANGUAGE_PT_PT, LANGUAGE_PT_BR, LANGUAGE_EN, LANGUAGE_COUNT } Language;

/* "pt-PT", "pt-BR" or "en". */
const char *language_tag(Language language);
/* Takes a tag in any case, with `-` or `_`. */
bool language_parse(const char *tag, Language *language);
char language_decimal_mark(Language language);

typedef struct {
    const char *native;  /* NULL when not given */
    const char *english; /* NULL when not given */
} Text;

/* The twin that suits the language, else the other, else NULL. */
const char *text_in(Text text, Language language);

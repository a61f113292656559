#include "base/rich.h"

#include <stdbool.h>
#include <string.h>

Rich *rich_new(Arena *arena)
{
    Rich *rich = ARENA_NEW(arena, Rich, 1);
    rich->arena = arena;
    return rich;
}

Rich *rich_from(Arena *arena, const char *text)
{
    return rich_add(rich_new(arena), text, STYLE_PLAIN);
}

static Rich *add_run(Rich *rich, const char *text, size_t length, unsigned style, const char *target)
{
    if (length == 0)
        return rich;
    Run *run = ARENA_NEW(rich->arena, Run, 1);
    *run = (Run){arena_strndup(rich->arena, text, length), style, arena_strdup(rich->arena, target), NULL};
    *(rich->last ? &rich->last->next : &rich->first) = run;
    rich->last = run;
    return rich;
}

Rich *rich_add_link(Rich *rich, const char *text, unsigned style, const char *target)
{
    return text ? add_run(rich, text, strlen(text), style, target) : rich;
}

Rich *rich_add(Rich *rich, const char *text, unsigned style)
{
    return rich_add_link(rich, text, style, NULL);
}

static bool is_letter(const char *at)
{
    return g_unichar_isalpha(g_utf8_get_char(at));
}

/* A symbol may be a product, as in δθ_s·α, so a subscript ends at an operator or a space. */
static bool continues_subscript(const char *at)
{
    return *at && (strchr("_,.", *at) || is_letter(at) || g_ascii_isdigit(*at));
}

Rich *rich_add_symbol(Rich *rich, const char *symbol)
{
    for (const char *at = symbol; at && *at;) {
        const char *start = at;
        unsigned style = STYLE_SUBSCRIPT;
        if (*at == '_' && at > symbol && continues_subscript(at + 1)) {
            for (at = ++start; continues_subscript(at);)
                at = g_utf8_next_char(at);
        } else {
            const bool letters = is_letter(at);
            style = letters ? STYLE_ITALIC : STYLE_PLAIN;
            do
                at = g_utf8_next_char(at);
            while (*at && *at != '_' && is_letter(at) == letters);
        }
        add_run(rich, start, (size_t)(at - start), style, NULL);
    }
    return rich;
}

Rich *rich_append(Rich *rich, const Rich *other)
{
    for (const Run *run = other ? other->first : NULL; run; run = run->next)
        rich_add_link(rich, run->text, run->style, run->target);
    return rich;
}

const char *rich_plain(const Rich *rich)
{
    g_autoptr(GString) text = g_string_new(NULL);
    unsigned previous = STYLE_PLAIN;
    for (const Run *run = rich->first; run; run = run->next) {
        const unsigned begun = run->style & ~previous;
        if (begun & (STYLE_SUBSCRIPT | STYLE_SUPERSCRIPT))
            g_string_append_c(text, begun & STYLE_SUBSCRIPT ? '_' : '^');
        g_string_append(text, run->text);
        previous = run->style;
    }
    return arena_strdup(rich->arena, text->str);
}

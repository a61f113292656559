/* Text in runs of one style. It carries no markup, so users' text is never interpreted. */
#pragma once

#include "base/arena.h"

typedef enum {
    STYLE_PLAIN = 0,
    STYLE_ITALIC = 1 << 0,
    STYLE_BOLD = 1 << 1,
    STYLE_SUBSCRIPT = 1 << 2,
    STYLE_SUPERSCRIPT = 1 << 3,
} Style;

typedef struct Run {
    const char *text;
    unsigned style;     /* Style flags */
    const char *target; /* the anchor that it links to, or NULL */
    struct Run *next;
} Run;

typedef struct {
    Arena *arena; /* owns the runs, and the copies of their texts */
    Run *first, *last;
} Rich;

Rich *rich_new(Arena *arena);
/* A new text of one plain run; an empty one for NULL. */
Rich *rich_from(Arena *arena, const char *text);

/* Each of these returns `rich`, and adds nothing for NULL. */
Rich *rich_add(Rich *rich, const char *text, unsigned style);
Rich *rich_add_link(Rich *rich, const char *text, unsigned style, const char *target);
/* A quantity's symbol: italic letters, with what follows `_` as an upright subscript. */
Rich *rich_add_symbol(Rich *rich, const char *symbol);
Rich *rich_append(Rich *rich, const Rich *other);

/* Without styles, in the same arena: a subscript follows `_`, a superscript `^`. */
const char *rich_plain(const Rich *rich);

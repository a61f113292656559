#include "document/review/chapters.h"
#include "document/review/section.h"

/* "pt" for "pt-BR". */
static const char *base_language(const Composer *composer, const char *tag)
{
    return arena_adopt(composer->arena, g_ascii_strdown(tag, 2), g_free);
}

static void add_title(const Composer *composer, Blocks *blocks, const char *tag, bool is_first)
{
    const char *title = word_for(composer, "review-abstract", base_language(composer, tag));
    add_unnumbered_heading(blocks, is_first ? 1 : 2, plain(composer, title), NULL)->unlisted = true;
}

/* The abstract in the report's language, else one in another variety of it, else NULL. */
static const Abstract *leading_abstract(const Composer *composer)
{
    const Year *year = composer->scope->year;
    const char *tag = language_tag(composer->language);
    const Abstract *found = NULL;
    for (size_t i = 0; i < year->abstract_count; i++) {
        const Abstract *abstract = &year->abstracts[i];
        if (g_ascii_strcasecmp(abstract->language, tag) == 0)
            return abstract;
        if (g_ascii_strncasecmp(abstract->language, tag, 2) == 0)
            found = abstract;
    }
    return found;
}

void abstracts_add(const Composer *composer, Blocks *blocks)
{
    const Abstract *leading = leading_abstract(composer);
    add_title(composer, blocks, language_tag(composer->language), true);
    if (leading)
        add_text(blocks, PARAGRAPH_BODY, leading->text);
    section_add(composer, leading ? NULL : blocks, "abstract.md");

    const Year *year = composer->scope->year;
    for (size_t i = 0; i < year->abstract_count; i++) {
        const Abstract *abstract = &year->abstracts[i];
        if (abstract == leading)
            continue;
        add_title(composer, blocks, abstract->language, false);
        add_text(blocks, PARAGRAPH_BODY, abstract->text);
    }
}

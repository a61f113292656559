#include "document/review/chapters.h"
#include "document/review/section.h"
#include "document/scope_table.h"

static void add_cmc_table(Blocks *blocks, void *context)
{
    const Composer *composer = context;
    const Listing *listing = composer->listing;
    Table *table = scope_table(composer->arena, listing, composer->labels);
    table->style = TABLE_COMPACT;
    add_captioned(blocks, table, plain(composer, listing->title), "cmc-table");
    add_text(blocks, PARAGRAPH_SMALL, listing->coverage);
    if (listing->category_note)
        add_text(blocks, PARAGRAPH_SMALL, listing->category_note);
}

void capabilities_add(const Composer *composer, Blocks *blocks)
{
    static const MarkdownBlock table = {"cmc_table", add_cmc_table};
    const bool any = composer->listing->entry_count > 0;
    section_add_with(composer, any ? blocks : NULL, "cmc.md", &table, 1, composer);
    section_add(composer, any ? NULL : blocks, "cmc-none.md");
}

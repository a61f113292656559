#include "document/review/links.h"

#include "base/files.h"

typedef struct {
    GHashTable *anchors, *targets;
} Names;

static void gather(const Blocks *blocks, const Names *names)
{
    for (const Block *block = blocks->first; block; block = block->next) {
        if (block->anchor)
            g_hash_table_add(names->anchors, (void *)block->anchor);
        if (block->kind == BLOCK_GROUP)
            gather(&block->group, names);
        for (const ListItem *item = block->kind == BLOCK_LIST ? block->list.first : NULL; item;
             item = item->next)
            gather(&item->content, names);
        const Rich *text = block->kind == BLOCK_PARAGRAPH ? block->paragraph.text : NULL;
        for (const Run *run = text ? text->first : NULL; run; run = run->next)
            if (run->target)
                g_hash_table_add(names->targets, (void *)run->target);
    }
}

void links_check(const Composer *composer, const Blocks *body)
{
    g_autoptr(GHashTable) anchors = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) targets = g_hash_table_new(g_str_hash, g_str_equal);
    gather(body, &(Names){anchors, targets});

    const Location where = {folder_find(composer->arena, composer->scope->lab->folder, "templates"), 0};
    g_autofree const char **names = (const char **)g_hash_table_get_keys_as_array(targets, NULL);
    for (const char **name = names; *name; name++)
        if (!g_hash_table_contains(anchors, *name))
            report_warning(
                composer->diagnostics, where,
                "the review refers to #%s, which is not in it; write {#%s} after the heading or the "
                "equation that is meant, or take out the reference",
                *name, *name);
}

#include "document/scope_table.h"

/* The document tree and the core both have a Row and a Point. */
#define Row TableRow
#define Point ChartPoint
#include "document/table.h"
#undef Point
#undef Row

typedef struct {
    Arena *arena;
    const Listing *listing;
    const char *const *anchors;
    Table *table;
} Builder;

static void start_table(Builder *builder)
{
    const Listing *listing = builder->listing;
    const struct {
        const char *key;
        bool shown;
        Column column;
    } candidates[] = {
        {"column.number", true, {.alignment = ALIGN_RIGHT, .no_wrap = true}},
        {"column.equipment", true, {.grows = true}},
        {"listing.range-and-conditions", true, {.grows = true}},
        {"column.cmc", true, {.no_wrap = true}},
        {"column.method", listing->has_methods, {.alignment = ALIGN_LEFT}},
        {"listing.short-category", listing->has_categories, {.alignment = ALIGN_CENTRE}},
    };
    Column columns[G_N_ELEMENTS(candidates)];
    size_t count = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(candidates); i++)
        if (candidates[i].shown)
            columns[count++] = candidates[i].column;

    builder->table = table_new(builder->arena, TABLE_RULED, columns, count);
    TableRow *heads = table_add_row(builder->table, ROW_HEADER);
    for (size_t i = 0; i < G_N_ELEMENTS(candidates); i++)
        if (candidates[i].shown)
            row_add_text(heads, catalog_text(listing->catalog, candidates[i].key));
}

static const Rich *number_of(const Builder *builder, const ListingEntry *entry)
{
    const char *number = arena_printf(builder->arena, "%zu", entry->number);
    if (!builder->anchors)
        return rich_from(builder->arena, number);
    return rich_add_link(rich_new(builder->arena), number, STYLE_PLAIN,
                         builder->anchors[entry->row - builder->listing->scope->rows]);
}

static const Rich *equipment_of(const Builder *builder, const ListingEntry *entry)
{
    Rich *text = rich_from(builder->arena, entry->equipment);
    if (builder->listing->has_tests && entry->service)
        rich_add(rich_add(text, "\n", STYLE_PLAIN), entry->service, STYLE_ITALIC);
    return text;
}

static const Rich *range_of(const Builder *builder, const ListingEntry *entry, size_t line)
{
    const Wording *range = &entry->lines[line].range;
    if (!entry->conditions || line > 0)
        return range->rich;
    Rich *text = rich_append(rich_new(builder->arena), range->rich);
    rich_add(text, *range->plain ? "\n" : NULL, STYLE_PLAIN);
    return rich_add(text, entry->conditions, STYLE_ITALIC);
}

static void add_unless_merged(TableRow *row, bool merged, const Rich *text)
{
    if (merged)
        row_add_merged(row);
    else
        row_add(row, text);
}

/* `above` is the entry before it in its area, or NULL. */
static void add_entry(const Builder *builder, const ListingEntry *entry, const ListingEntry *above)
{
    Arena *arena = builder->arena;
    const Listing *listing = builder->listing;
    bool flagged = builder->anchors && entry->has_open_error;
    bool same_equipment = above && listing_same_equipment(above, entry);
    bool same_method = same_equipment && g_strcmp0(above->method, entry->method) == 0;

    for (size_t line = 0; line < entry->line_count; line++) {
        TableRow *row = table_add_row(builder->table, flagged ? ROW_FLAGGED : ROW_BODY);
        add_unless_merged(row, line > 0, number_of(builder, entry));
        add_unless_merged(row, line > 0 || same_equipment, equipment_of(builder, entry));
        row_add(row, range_of(builder, entry, line));
        row_add(row, entry->lines[line].cmc.rich);
        if (listing->has_methods)
            add_unless_merged(row, line > 0 || same_method, rich_from(arena, entry->method));
        if (listing->has_categories)
            add_unless_merged(row, line > 0, rich_from(arena, entry->row->budget->category));
        if (entry->row->cmc->excludes_device)
            row->footnote = rich_from(arena, listing->asterisk_note);
    }
}

Table *scope_table(Arena *arena, const Listing *listing, const char *const *anchors)
{
    Builder builder = {.arena = arena, .listing = listing, .anchors = anchors};
    start_table(&builder);
    for (size_t i = 0; i < listing->area_count; i++) {
        const ListingArea *area = &listing->areas[i];
        if (area->name)
            table_add_wide_row(builder.table, ROW_BAND, rich_from(arena, area->name));
        for (size_t j = 0; j < area->entry_count; j++)
            add_entry(&builder, &area->entries[j], j > 0 ? &area->entries[j - 1] : NULL);
    }
    return builder.table;
}

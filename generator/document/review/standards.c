/* The chapter on traceability. */
#include "audit/traceability.h"
#include "document/review/chapters.h"
#include "document/review/section.h"

typedef struct {
    const Composer *composer;
    const Trace *traces;
    size_t count;
} Register;

/* "A.1–A.14, A.20": three or more in a row are given by their ends. */
static void add_users(const Composer *composer, Rich *text, const Trace *trace, char annex)
{
    const Row *const *rows = trace->rows;
    for (size_t first = 0; first < trace->row_count; first++) {
        if (annex_of(composer, rows[first]) != annex)
            continue;
        size_t last = first;
        while (last + 1 < trace->row_count && rows[last + 1] == rows[last] + 1 &&
               annex_of(composer, rows[last + 1]) == annex)
            last++;
        join(text, ", ", budget_link(composer, rows[first]));
        if (last > first)
            join(text, last > first + 1 ? "–" : ", ", budget_link(composer, rows[last]));
        first = last;
    }
}

static Rich *users_of(const Composer *composer, const Trace *trace)
{
    Rich *text = plain(composer, NULL);
    add_users(composer, text, trace, 'A');
    add_users(composer, text, trace, 'B');
    return text;
}

static Rich *date_text(const Composer *composer, Date date)
{
    return plain(composer, date.year ? catalog_short_date(composer->catalog, composer->arena, date) : "–");
}

static void add_trace(const Composer *composer, Table *table, const Trace *trace)
{
    static const Certificate none = {0};
    const Certificate *certificate = trace->certificate ? trace->certificate : &none;
    const char *name = text_in(trace->standard->name, composer->language);
    Rich *due = date_text(composer, certificate->due);
    if (trace->expired)
        join(due, "\n", bold(composer, catalog_text(composer->catalog, "review-standards.expired")));

    TableRow *row = table_add_row(table, trace->expired ? ROW_FLAGGED : ROW_BODY);
    row_add_text(row, name ? name : trace->standard->id);
    row_add_text(row, certificate->number);
    row_add_text(row, certificate->issuer);
    row_add(row, date_text(composer, certificate->date));
    row_add(row, due);
    row_add(row, users_of(composer, trace));
}

static void add_standards_table(Blocks *blocks, void *context)
{
    static const HeadedColumn columns[] = {
        {"review-standards.standard", {.grows = true}},
        {"review-standards.certificate", {.no_wrap = true}},
        {"review-standards.issuer", {.alignment = ALIGN_LEFT}},
        {"review-standards.date", {.no_wrap = true}},
        {"review-standards.due", {.no_wrap = true}},
        {"review-summary.budgets", {.alignment = ALIGN_LEFT}},
    };
    const Register *standards = context;
    const Composer *composer = standards->composer;
    Table *table = headed_table(composer, TABLE_COMPACT, columns, G_N_ELEMENTS(columns));
    for (size_t i = 0; i < standards->count; i++)
        add_trace(composer, table, &standards->traces[i]);
    add_captioned(blocks, table, phrase(composer, "review-standards.caption"), "standards-table");
}

void standards_add(const Composer *composer, Blocks *blocks)
{
    static const MarkdownBlock table = {"standards", add_standards_table};
    Register standards = {.composer = composer};
    standards.traces = traceability_build(composer->arena, composer->scope, &standards.count);
    const bool any = standards.count > 0;
    section_add_with(composer, any ? blocks : NULL, "traceability.md", &table, 1, &standards);
    section_add(composer, any ? NULL : blocks, "traceability-none.md");
}

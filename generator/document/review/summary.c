/* The summary keeps to one page however many findings there are: it has one row for each kind of finding,
 * and the kinds share a fixed number of lines. */
#include "document/review/chapters.h"
#include "document/review/section.h"

#include <string.h>

enum {
    LINES = 22,            /* for naming budgets */
    LINE_LENGTH = 58,      /* in characters */
    KINDS_WITH_ADVICE = 7, /* with more, there is no room to say what to do */
};

/* The open findings of one code. */
typedef struct {
    const Finding *first;
    size_t count;
} Kind;

static bool is_open(const Finding *finding)
{
    return !finding->justification && finding->severity != SEVERITY_NOTE;
}

static void count_finding(GArray *kinds, const Finding *finding)
{
    for (guint i = 0; i < kinds->len; i++) {
        Kind *kind = &g_array_index(kinds, Kind, i);
        if (strcmp(kind->first->code, finding->code) == 0) {
            kind->count++;
            return;
        }
    }
    const Kind kind = {finding, 1};
    g_array_append_val(kinds, kind);
}

static int gravest_first(const void *left, const void *right)
{
    const Kind *a = left;
    const Kind *b = right;
    if (a->first->severity != b->first->severity)
        return a->first->severity < b->first->severity ? -1 : 1;
    return (a->count < b->count) - (a->count > b->count);
}

/* The caller frees the array. */
static GArray *open_kinds(Findings findings)
{
    GArray *kinds = g_array_new(FALSE, FALSE, sizeof(Kind));
    for (size_t i = 0; i < findings.count; i++)
        if (is_open(&findings.items[i]))
            count_finding(kinds, &findings.items[i]);
    g_array_sort(kinds, gravest_first);
    return kinds;
}

static Rich *budget_line(const Composer *composer, const Budget *budget)
{
    const Row *row = row_of(composer, budget);
    const char *title = rich_plain(budget_title(composer, budget));
    if (g_utf8_strlen(title, -1) > LINE_LENGTH) {
        g_autofree char *start = g_utf8_substring(title, 0, LINE_LENGTH - 1);
        title = arena_printf(composer->arena, "%s…", g_strchomp(start));
    }
    return join(row ? budget_link(composer, row) : plain(composer, NULL), "\u2002", plain(composer, title));
}

/* The budgets with a kind of finding, in at most `lines` lines. */
static Rich *affected_budgets(const Composer *composer, const Kind *kind, size_t lines)
{
    const Findings findings = composer->audit->findings;
    g_autoptr(GPtrArray) budgets = g_ptr_array_new();
    for (const Finding *finding = kind->first; finding < findings.items + findings.count; finding++) {
        const bool repeated = budgets->len > 0 && budgets->pdata[budgets->len - 1] == finding->budget;
        if (is_open(finding) && finding->budget && !repeated && strcmp(finding->code, kind->first->code) == 0)
            g_ptr_array_add(budgets, (void *)finding->budget);
    }
    const size_t named = budgets->len <= lines ? budgets->len : lines - 1;
    Rich *text = plain(composer, NULL);
    for (size_t i = 0; i < named; i++)
        join(text, "\n", budget_line(composer, budgets->pdata[i]));
    if (named < budgets->len)
        join(text, "\n",
             phrase_with(composer, named ? "review-summary.more" : "review-summary.unnamed", "count",
                         exact(composer, (double)(budgets->len - named), NULL), NULL));
    return text;
}

static Rich *kind_text(const Composer *composer, const Kind *kind, bool with_advice)
{
    Rich *text = bold(composer, word_for(composer, "finding-title", kind->first->code));
    if (with_advice)
        join(text, "\n", plain(composer, word_for(composer, "review-advice", kind->first->code)));
    return text;
}

/* An equal part of the lines that the smaller kinds leave unused. */
static size_t lines_for_each(const GArray *kinds)
{
    for (size_t lines = LINES; lines > 1; lines--) {
        size_t total = 0;
        for (guint i = 0; i < kinds->len; i++)
            total += MIN(g_array_index(kinds, Kind, i).count, lines);
        if (total <= LINES)
            return lines;
    }
    return 1;
}

static void add_open_findings(Blocks *blocks, void *context)
{
    static const HeadedColumn columns[] = {
        {"review-findings.severity", {.no_wrap = true}},
        {"review-findings.finding", {.grows = true}},
        {"review-summary.count", {.alignment = ALIGN_RIGHT}},
        {"review-summary.budgets", {.no_wrap = true}},
    };
    const Composer *composer = context;
    g_autoptr(GArray) kinds = open_kinds(composer->audit->findings);
    if (kinds->len == 0)
        return;

    Table *table = headed_table(composer, TABLE_COMPACT, columns, G_N_ELEMENTS(columns));
    const size_t lines = lines_for_each(kinds);
    for (guint i = 0; i < kinds->len; i++) {
        const Kind *kind = &g_array_index(kinds, Kind, i);
        const Severity severity = kind->first->severity;
        TableRow *row = table_add_row(table, severity == SEVERITY_ERROR ? ROW_FLAGGED : ROW_BODY);
        row_add_text(row, word_for(composer, "severity", severity_name(severity)));
        row_add(row, kind_text(composer, kind, kinds->len <= KINDS_WITH_ADVICE));
        row_add(row, exact(composer, (double)kind->count, NULL));
        row_add(row, affected_budgets(composer, kind, lines));
    }
    add_paragraph(blocks, PARAGRAPH_CAPTION, phrase(composer, "review-summary.to-settle"));
    add_table(blocks, table);
}

static void add_verdict(Blocks *blocks, void *context)
{
    const Composer *composer = context;
    const size_t errors = findings_open(composer->audit->findings, SEVERITY_ERROR);
    const size_t warnings = findings_open(composer->audit->findings, SEVERITY_WARNING);
    Rich *text = bold(composer, rich_plain(phrase_count(composer, "review-summary.errors", errors)));
    join(text, " ", phrase_count(composer, "review-summary.warnings", warnings));
    ParagraphStyle style = warnings ? PARAGRAPH_WARNING : PARAGRAPH_SUCCESS;
    add_paragraph(blocks, errors ? PARAGRAPH_ERROR : style, text);
}

/* "3 errors", left out when there are none. */
static void tally(const Composer *composer, Rich *list, const char *key, size_t count)
{
    if (count)
        join(list, "; ", phrase_with(composer, key, "count", exact(composer, (double)count, NULL), NULL));
}

static Rich *or_none(const Composer *composer, Rich *list)
{
    return list->first ? list : phrase(composer, "review-summary.none");
}

static Rich *findings_tally(const Composer *composer)
{
    const Findings findings = composer->audit->findings;
    size_t counts[SEVERITY_NOTE + 1] = {0};
    size_t justified = 0;
    for (size_t i = 0; i < findings.count; i++) {
        counts[findings.items[i].severity]++;
        justified += findings.items[i].justification != NULL;
    }
    Rich *list = plain(composer, NULL);
    tally(composer, list, "review-tally.errors", counts[SEVERITY_ERROR]);
    tally(composer, list, "review-tally.warnings", counts[SEVERITY_WARNING]);
    tally(composer, list, "review-tally.notes", counts[SEVERITY_NOTE]);
    tally(composer, list, "review-tally.justified", justified);
    return or_none(composer, list);
}

static Rich *changes_tally(const Composer *composer)
{
    size_t raised = 0;
    size_t lowered = 0;
    size_t ranges = 0;
    size_t added = 0;
    size_t removed = 0;
    for (size_t i = 0; i < composer->audit->change_count; i++) {
        const Change *change = &composer->audit->changes[i];
        raised += change->raised;
        lowered += change->lowered;
        ranges += change->range_changed;
        added += change->added;
        removed += change->removed;
    }
    Rich *list = plain(composer, NULL);
    tally(composer, list, "review-tally.raised", raised);
    tally(composer, list, "review-tally.lowered", lowered);
    tally(composer, list, "review-tally.ranges", ranges);
    tally(composer, list, "review-tally.added", added);
    tally(composer, list, "review-tally.removed", removed);
    return or_none(composer, list);
}

static void add_key_figures(Blocks *blocks, void *context)
{
    const Composer *composer = context;
    const Catalog *catalog = composer->catalog;
    Table *facts = table_new_facts(composer->arena);
    table_add_fact(facts, catalog_text(catalog, "review-summary.reviewed"),
                   join(phrase_count(composer, "review-count.budgets", composer->scope->row_count), "; ",
                        phrase_count(composer, "review-count.cmcs", composer->listing->entry_count)));
    if (composer->audit->prior) {
        const char *year = arena_printf(composer->arena, "%d", composer->audit->prior->year);
        table_add_fact(facts,
                       catalog_format(catalog, composer->arena, "review-summary.since", "year", year, NULL),
                       changes_tally(composer));
    }
    table_add_fact(facts, catalog_text(catalog, "review-summary.findings"), findings_tally(composer));
    table_add_fact(facts, catalog_text(catalog, "review-cover.status"), cover_status(composer));
    add_table(blocks, facts);
}

void summary_add(const Composer *composer, Blocks *blocks)
{
    static const MarkdownBlock parts[] = {
        {"verdict", add_verdict},
        {"key_figures", add_key_figures},
        {"open_findings", add_open_findings},
    };
    section_add_with(composer, blocks, "summary.md", parts, G_N_ELEMENTS(parts), composer);
}

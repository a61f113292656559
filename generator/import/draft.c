#include "import/draft.h"

#include "budget/budget_reader.h"
#include "scope/scope.h"

#include <string.h>

enum { INDENT = 2, LINE_WIDTH = 110, MAX_DEPTH = 4 };

struct Draft {
    Job *job;
    const char *id;
    GString *xml;
    GPtrArray *rows; /* the SheetRow of each line */
    const SheetRow *row;
    const char *open[MAX_DEPTH];
    size_t depth;
    size_t line_start;
    bool in_tag;
};

static void new_line(Draft *draft, size_t indent)
{
    g_string_append_c(draft->xml, '\n');
    g_ptr_array_add(draft->rows, (gpointer)draft->row);
    draft->line_start = draft->xml->len;
    g_string_append_printf(draft->xml, "%*s", (int)indent, "");
}

static void new_child_line(Draft *draft, size_t indent)
{
    if (draft->in_tag)
        g_string_append_c(draft->xml, '>');
    draft->in_tag = false;
    new_line(draft, indent);
}

Draft *draft_new(Job *job, const SheetRow *row, const char *id)
{
    Draft *draft = g_new(Draft, 1);
    *draft = (Draft){.job = job, .id = id, .rows = g_ptr_array_new(), .row = row};
    draft->xml = g_string_new("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    g_ptr_array_add(draft->rows, (gpointer)row);

    g_autofree char *file = g_filename_display_basename(job->sheet->path);
    const char *name = job->sheet->name;
    draft_comment(draft, arena_printf(job->arena, "Imported from %s%s%s, row %d.", file,
                                      name ? ", sheet " : "", name ? name : "", row->number));
    draft_start(draft, row, "budget");
    draft_attribute(draft, "format", "1");
    draft_attribute(draft, "id", id);
    return draft;
}

void draft_free(Draft *draft)
{
    g_string_free(draft->xml, true);
    g_ptr_array_unref(draft->rows);
    g_free(draft);
}

void draft_start(Draft *draft, const SheetRow *row, const char *name)
{
    g_assert(draft->depth < MAX_DEPTH);
    draft->row = row;
    new_child_line(draft, INDENT * draft->depth);
    g_string_append_printf(draft->xml, "<%s", name);
    draft->open[draft->depth++] = name;
    draft->in_tag = true;
}

void draft_attribute(Draft *draft, const char *name, const char *value)
{
    if (!value)
        return;
    size_t used = (size_t)g_utf8_strlen(draft->xml->str + draft->line_start, -1);
    size_t indent = INDENT * (draft->depth - 1) + strlen(draft->open[draft->depth - 1]) + 1;
    if (used > indent &&
        used + strlen(name) + (size_t)g_utf8_strlen(value, -1) + strlen(" =\"\"/>") > LINE_WIDTH)
        new_line(draft, indent);
    xml_append_attribute(draft->xml, name, value);
}

void draft_unit(Draft *draft, const Unit *unit)
{
    if (unit)
        draft_attribute(draft, "unit", *unit->symbol ? unit_spelling(draft->job->arena, unit) : "1");
}

void draft_end(Draft *draft)
{
    const char *name = draft->open[--draft->depth];
    if (draft->in_tag) {
        g_string_append(draft->xml, "/>");
    } else {
        new_line(draft, INDENT * draft->depth);
        g_string_append_printf(draft->xml, "</%s>", name);
    }
    draft->in_tag = false;
}

void draft_note(Draft *draft, const SheetRow *row, const char *text)
{
    if (!text)
        return;
    draft->row = row;
    new_child_line(draft, INDENT * draft->depth);
    g_string_append(draft->xml, "<note>");
    xml_append_text(draft->xml, text);
    g_string_append(draft->xml, "</note>");
}

void draft_comment(Draft *draft, const char *text)
{
    new_child_line(draft, INDENT * draft->depth);
    g_string_append(draft->xml, "<!-- ");
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        bool is_allowed = character >= ' ' && character != 0xFFFE && character != 0xFFFF;
        g_string_append_unichar(draft->xml, is_allowed ? character : ' ');
        if (at[0] == '-' && at[1] == '-')
            g_string_append_c(draft->xml, ' ');
    }
    g_string_append(draft->xml, " -->");
}

void draft_blank_line(Draft *draft)
{
    new_child_line(draft, 0);
}

static void evaluate(const Draft *draft, Diagnostics *diagnostics)
{
    g_autoptr(Arena) arena = arena_new();
    Lab lab = *lab_stand_in();
    lab.language = job_language(draft->job);
    const Budget *budget =
        budget_read_text(arena, draft->xml->str, draft->xml->len, draft->id, &lab, (Date){0}, diagnostics);
    if (!budget)
        return;
    Point at = budget_upper_end(budget);
    Row row;
    row_build(arena, budget, &at, POLICY_SIMULATION, &row, diagnostics);
}

void draft_finish(Draft *draft)
{
    draft_end(draft);
    g_string_append_c(draft->xml, '\n');
    g_autoptr(Diagnostics) found = diagnostics_new();
    if (draft->xml->len > MAX_FILE_BYTES)
        report_error(found, NO_LOCATION, "the table makes a file of over %d MB; shorten it",
                     MAX_FILE_BYTES >> 20);
    else
        evaluate(draft, found);

    size_t count = 0;
    const Diagnostic *entries = diagnostics_sorted(found, &count);
    for (size_t i = 0; i < count; i++) {
        int line = CLAMP(entries[i].where.line, 1, (int)draft->rows->len);
        const SheetRow *row = draft->rows->pdata[line - 1];
        if (entries[i].severity == SEVERITY_ERROR)
            job_error(draft->job, row, "%s", entries[i].message);
        else
            job_warning(draft->job, row, "%s", entries[i].message);
    }
    ImportedFile file = {draft->id, arena_strdup(draft->job->arena, draft->xml->str)};
    if (diagnostics_error_count(found) == 0)
        g_array_append_val(draft->job->files, file);
}

#include "render/columns.h"

#include <stdbool.h>
#include <string.h>

enum { MOST_COLUMNS = 12, GAP = 2 };

struct Columns {
    const char *alignments;
    size_t count;
    GPtrArray *rows; /* each a list of cells; NULL for a rule */
    size_t widths[MOST_COLUMNS];
    bool has_rule, used[MOST_COLUMNS];
};

static void free_row(void *cells)
{
    g_strfreev(cells);
}

Columns *columns_new(const char *alignments)
{
    Columns *columns = g_new0(Columns, 1);
    columns->alignments = alignments;
    columns->count = MIN(strlen(alignments), (size_t)MOST_COLUMNS);
    columns->rows = g_ptr_array_new_with_free_func(free_row);
    return columns;
}

void columns_free(Columns *columns)
{
    g_ptr_array_unref(columns->rows);
    g_free(columns);
}

static size_t width_of(const char *text)
{
    size_t width = 0;
    for (; *text; text = g_utf8_next_char(text)) {
        const gunichar character = g_utf8_get_char(text);
        width += g_unichar_iszerowidth(character) ? 0 : 1 + (size_t)g_unichar_iswide(character);
    }
    return width;
}

void columns_add(Columns *columns, const char *const *cells)
{
    char **row = g_new0(char *, columns->count + 1);
    for (size_t i = 0; i < columns->count; i++) {
        row[i] = g_strdup(cells[i] ? cells[i] : "");
        columns->widths[i] = MAX(columns->widths[i], width_of(row[i]));
        columns->used[i] = columns->used[i] || (columns->has_rule && row[i][0] != '\0');
    }
    g_ptr_array_add(columns->rows, row);
}

void columns_add_rule(Columns *columns)
{
    columns->has_rule = true;
    g_ptr_array_add(columns->rows, NULL);
}

static void repeat(GString *out, const char *text, size_t count)
{
    while (count-- > 0)
        g_string_append(out, text);
}

static void write_row(const Columns *columns, char *const *row, GString *out)
{
    for (size_t i = 0; i < columns->count; i++) {
        if (columns->has_rule && !columns->used[i])
            continue;
        const size_t padding = columns->widths[i] - (row ? width_of(row[i]) : 0);
        const bool right = columns->alignments[i] == 'r';
        repeat(out, " ", GAP);
        g_string_append(out, row && !right ? row[i] : "");
        repeat(out, row ? " " : "─", padding);
        g_string_append(out, row && right ? row[i] : "");
    }
    while (out->len > 0 && out->str[out->len - 1] == ' ')
        g_string_truncate(out, out->len - 1);
    g_string_append_c(out, '\n');
}

void columns_write(const Columns *columns, GString *out)
{
    for (guint i = 0; i < columns->rows->len; i++)
        write_row(columns, columns->rows->pdata[i], out);
}

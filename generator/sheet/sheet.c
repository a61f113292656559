#include "sheet/sheet.h"

#include "base/files.h"
#include "base/limits.h"
#include "sheet/formats.h"

#include <string.h>

enum { LETTERS = 26, MAX_COLUMN_LETTERS = 3 };

const Workbook *workbook_parse(Arena *arena, const char *bytes, size_t length, const char *path,
                               Diagnostics *diagnostics)
{
    g_autoptr(Grid) grid = grid_new(arena, path, diagnostics);
    g_autoptr(GString) text = encoding_decode(bytes, length, path, NULL, diagnostics);
    if (!text)
        return NULL;
    csv_fill(grid, text->str, text->len);
    return grid_finish(grid);
}

const Workbook *workbook_read(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    g_autoptr(GString) bytes = file_read(path, MAX_WORKBOOK_BYTES, diagnostics);
    return bytes ? workbook_parse(arena, bytes->str, bytes->len, path, diagnostics) : NULL;
}

ColumnName sheet_column_name(size_t column)
{
    ColumnName name = {{0}};
    size_t length = 0;
    for (size_t rest = column + 1; rest > 0; rest = (rest - 1) / LETTERS)
        name.text[length++] = (char)('A' + (rest - 1) % LETTERS);
    g_strreverse(name.text);
    return name;
}

size_t sheet_column_parse(const char *text, size_t *column)
{
    size_t length = 0;
    size_t number = 0;
    for (; g_ascii_isupper(text[length]); length++) {
        if (length == MAX_COLUMN_LETTERS)
            return 0;
        number = number * LETTERS + (size_t)(text[length] - 'A') + 1;
    }
    *column = number - 1;
    return length;
}

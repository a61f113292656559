/* The cell styles of an xlsx workbook, as far as they change what a cell means. */
#pragma once

#include "sheet/content.h"
#include "sheet/package.h"

typedef struct {
    NumberFormat format;
    bool greek;
} CellStyle;

/* Appends a CellStyle to `styles` for each that the part defines. The arena owns their suffixes. */
void xlsx_read_styles(Arena *arena, Package *package, const char *part, GArray *styles);

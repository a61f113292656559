/* One reader a file format. Each fills the grid, and reports its failure there. */
#pragma once

#include "sheet/grid.h"
#include "sheet/package.h"

#define XLSX_WORKBOOK_PART "xl/workbook.xml"
#define ODS_CONTENT_PART "content.xml"

/* `text` is UTF-8, and ends with a NUL. */
void csv_fill(Grid *grid, const char *text, size_t length);
/* `arena` is the grid's. */
void xlsx_fill(Grid *grid, Arena *arena, Package *package);
void ods_fill(Grid *grid, Arena *arena, Package *package);

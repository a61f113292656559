/* Turning a laboratory's spreadsheets into budget files: a file for each table of sources, and one for each
 * row of a scope. Every file is read back and evaluated before it is given out. */
#pragma once

#include "budget/lab.h"
#include "sheet/sheet.h"

typedef struct {
    const char *const *columns; /* "B=source" or "Heading=source"; ends with NULL, or is NULL */
    const char *sheet;          /* the only sheet to read; NULL for all */
    const char *unit;           /* of the measurand, where a budget does not tell it; may be NULL */
    const char *id;             /* for a budget that is the workbook's only table; may be NULL */
    const Lab *lab;             /* whose decimal mark is written; NULL to follow the sheet's */
} ImportOptions;

typedef struct {
    const char *id; /* unique in the import, as is its `file_name_from` */
    const char *xml;
} ImportedFile;

typedef struct {
    const ImportedFile *files;
    size_t file_count; /* at least 1 */
    bool has_scope;
} Import;

/* Appends to `account`, even after an error, how each column and row was read. Whatever had to be guessed is
 * a warning. The arena owns the result, which is NULL after an error. */
const Import *import_workbook(Arena *arena, const Workbook *workbook, const ImportOptions *options,
                              GString *account, Diagnostics *diagnostics);

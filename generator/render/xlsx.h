/* scope.xlsx: one formatted sheet, with its heads frozen. render/scope_grid.h describes the columns. */
#pragma once

#include "document/listing.h"

/* The workbook's bytes, which the caller frees, or NULL after an error. It is put together in the folder for
 * temporary files. */
GString *xlsx_render(const Listing *listing, Diagnostics *diagnostics);

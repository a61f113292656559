/* scope.csv, as Excel opens it in the listing's language: UTF-8 with a byte-order mark, and semicolons where
 * the decimal mark is a comma. render/scope_grid.h describes the columns. */
#pragma once

#include "document/listing.h"

/* The caller frees the text. */
GString *csv_render(const Listing *listing);

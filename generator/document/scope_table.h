/* The consolidated CMC table: by area, with each equipment named once and a line for each cell of a matrix.
 */
#pragma once

#include "document/document.h"
#include "document/listing.h"

/* The table, with its notes, for the caller to caption and add to a document. The arena owns it.
 *
 * `anchors` is NULL for clients. The review gives one for each row of the scope: entries then link to them,
 * and those with an unjustified error are flagged. */
Table *scope_table(Arena *arena, const Listing *listing, const char *const *anchors);

/* The laboratory's identity on a document. */
#pragma once

#include "budget/lab.h"
#include "document/document.h"

/* An empty document with this title, the laboratory's name, logo, colour, typeface and document code, the
 * year's edition and date, and the catalogue's page labels. The arena owns it. */
Document *identity_document(Arena *arena, const Lab *lab, const Year *year, const char *title,
                            const Catalog *catalog);

/* "RQ-07 · Edition 2"; NULL with neither a document code nor an edition. */
const char *identity_edition(Arena *arena, const Lab *lab, const Year *year, const Catalog *catalog);

/* The annual review: a year's method, CMC table, changes, findings and budgets, as one document. */
#pragma once

#include "document/document.h"
#include "document/publication.h"

/* The arena owns the result, which is NULL after an error in a template. */
const Document *review_compose(Arena *arena, const Publication *publication, Diagnostics *diagnostics);

/* scope.pdf: the CMC table for clients, in the manner of a technical annex to an accreditation. */
#pragma once

#include "document/document.h"
#include "document/listing.h"

/* The arena owns the result. */
const Document *scope_document_compose(Arena *arena, const Listing *listing);

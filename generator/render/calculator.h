/* What scope.js needs to give the same values as `cmc_at`, as JSON. The caller frees each text. */
#pragma once

#include "document/listing.h"

/* The decimal mark, the messages, and the units in which a value may be typed. */
char *calculator_settings(const Listing *listing);
/* The ranges of one of an entry's lines, and its CMC as steps for a stack. */
char *calculator_line(const Listing *listing, const ListingEntry *entry, size_t index);

/* The parts of scope.html that scope.css and scope.js know by name. The caller frees each. */
#pragma once

#include "document/listing.h"

GString *html_table(const Listing *listing);
/* The fields for the search and the calculator, hidden until the script shows them. */
GString *html_tools(const Listing *listing);

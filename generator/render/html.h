/* scope.html: one page that asks for no other file, from the templates scope.html, scope.css and scope.js. */
#pragma once

#include "document/listing.h"

/* The caller frees the page, which is NULL after an error in a template or the logo. */
GString *html_render(const Listing *listing, Diagnostics *diagnostics);

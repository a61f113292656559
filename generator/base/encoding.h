/* Text files as editors save them: with or without a byte-order mark, in UTF-8, UTF-16 or Windows-1252. */
#pragma once

#include "base/diagnostics.h"

typedef struct {
    char charset[32];
    bool has_mark;
} Encoding;

/* The bytes as UTF-8 with no mark and their line ends untouched, or NULL after an error. The caller frees
 * it. `encoding`, unless NULL, receives what was found. */
GString *encoding_decode(const char *bytes, size_t length, const char *path, Encoding *encoding,
                         Diagnostics *diagnostics);

/* Undoes `encoding_decode`. NULL when the charset cannot hold the text. The caller frees it. */
GString *encoding_encode(const GString *text, const Encoding *encoding);

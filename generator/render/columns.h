/* Plain text in aligned columns, for a terminal. */
#pragma once

#include <glib.h>

typedef struct Columns Columns;

/* `alignments` has a letter a column: l for left, r for right. */
Columns *columns_new(const char *alignments);
void columns_free(Columns *columns);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Columns, columns_free)

/* Copies one cell a column; NULL is an empty one. */
void columns_add(Columns *columns, const char *const *cells);
void columns_add_rule(Columns *columns);
/* Columns that are empty below the first rule are left out. */
void columns_write(const Columns *columns, GString *out);

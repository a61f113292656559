/* Results as plain text, for a terminal. */
#pragma once

#include "audit/audit.h"

/* A budget's table, totals, result and CMC. */
void text_append_budget(GString *out, const Row *row, const Catalog *catalog);
/* The scopes of an audit's two years, side by side. */
void text_append_changes(GString *out, const Audit *audit, const Catalog *catalog);

/* Results as JSON, in the one shape of `eval`, `check`, `diff` and results.json. The caller frees the text.
 */
#pragma once

#include "audit/audit.h"

GString *json_of_rows(const Row *rows, size_t row_count, Findings findings, const Catalog *catalog);
GString *json_of_audit(const Audit *audit, const Catalog *catalog);

/* One budget's part of an annex. Each function is in the file that its name starts with. */
#pragma once

#include "document/review/wording.h"

/* A share of the variance that is only the noise of arithmetic. */
#define NEGLIGIBLE_SHARE 1e-9

/* Everything about the budget, under a heading of this level. */
void sheet_add(const Composer *composer, Blocks *blocks, const Row *row, int level);

/* The inputs, the sources and the totals. */
void sources_add_table(const Composer *composer, Blocks *blocks, const Row *row);
/* What the table calls a source; empty for one that has only a symbol. */
Rich *sources_name(const Composer *composer, const Budget *budget, const Source *source);
/* The notes that the table's marks refer to. */
void sources_add_notes(const Composer *composer, Blocks *blocks, const Budget *budget);

/* Each of these adds nothing to a budget that has none. */
void details_add_correlations(const Composer *composer, Blocks *blocks, const Budget *budget);
void details_add_stated(const Composer *composer, Blocks *blocks, const Row *row);
void details_add_zones(const Composer *composer, Blocks *blocks, const Result *result);

void pictures_add(const Composer *composer, Blocks *blocks, const Row *row);

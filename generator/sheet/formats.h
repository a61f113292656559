/* One reader a file format. Each fills the grid, and reports its failure there. */
#pragma once

#include "sheet/grid.h"

/* `text` is UTF-8. */
void csv_fill(Grid *grid, const char *text, size_t length);

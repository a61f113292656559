/* Ranges and CMCs as a scope of accreditation writes them (NIT-DICLA-021, appendix F). The arena owns the
 * texts; `rich_plain` gives them without styles. */
#pragma once

#include "base/catalog.h"
#include "base/rich.h"
#include "budget/lab.h"
#include "scope/cmc.h"

/* "> 100 mm até 1000 mm", "até 100 kN", "1 g": the whole of `range`, or a cell of it. */
const char *notation_span(Arena *arena, const Range *range, Span span, const Catalog *catalog);
/* All of a budget's ranges, the parameters with their symbols: "1 V até 10 V; f: 50 Hz até 1 kHz". */
Rich *notation_ranges(Arena *arena, const Budget *budget, const Catalog *catalog);

/* "* (0,8 + L/500) µm, L em mm". A matrix gives its least and greatest cell: see `notation_term`. */
Rich *notation_cmc(Arena *arena, const Cmc *cmc, bool plus_minus, const Catalog *catalog);
/* One cell of a matrix, with the asterisk if it has one. Cells run row by row; a row is a cell of the first
 * range. */
Rich *notation_term(Arena *arena, const Cmc *cmc, size_t index, bool plus_minus, const Catalog *catalog);

/* The laboratory's name for an area, else the catalogue's for a usual one, else the id as written. */
const char *notation_area(const Lab *lab, const char *area, const Catalog *catalog);
